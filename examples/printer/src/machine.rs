//! A pretend printer, so that there is something to show.

/// A minute of printing takes a second.
const SPEED_UP: u32 = 60;
const PRINT_SECONDS: u32 = 90 * 60;
/// The heaters move by a degree in this time.
const DEGREE_MS: u32 = 50;

#[derive(Clone, Copy)]
pub struct Settings {
    pub nozzle: u16,
    pub bed: u16,
    pub fan: u16,
    /// In hundredths of a millimetre.
    pub layer: u16,
    pub sound: bool,
}

pub struct Machine {
    pub settings: Settings,
    pub file: &'static str,
    pub nozzle: u16,
    pub bed: u16,
    printed_seconds: u32,
    now_ms: u32,
}

impl Machine {
    pub fn new() -> Self {
        Self {
            settings: Settings { nozzle: 215, bed: 60, fan: 80, layer: 20, sound: true },
            file: "ギア_gearbox_v2.gcode",
            nozzle: 20,
            bed: 20,
            printed_seconds: 0,
            now_ms: 0,
        }
    }

    pub fn run_until(&mut self, now_ms: u32) {
        let toward = |now: u16, target: u16| target.clamp(now.saturating_sub(1), now + 1);
        while now_ms.wrapping_sub(self.now_ms) >= DEGREE_MS {
            self.now_ms = self.now_ms.wrapping_add(DEGREE_MS);
            if !self.is_heating() {
                let printed = self.printed_seconds + DEGREE_MS * SPEED_UP / 1000;
                self.printed_seconds = printed.min(PRINT_SECONDS);
            }
            self.nozzle = toward(self.nozzle, self.settings.nozzle);
            self.bed = toward(self.bed, self.settings.bed);
        }
    }

    pub fn is_heating(&self) -> bool {
        self.nozzle < self.settings.nozzle || self.bed < self.settings.bed
    }

    pub fn per_mille(&self) -> u16 {
        (self.printed_seconds * 1000 / PRINT_SECONDS) as u16
    }

    /// Unknown while it heats.
    pub fn seconds_left(&self) -> Option<u32> {
        (!self.is_heating()).then_some(PRINT_SECONDS - self.printed_seconds)
    }
}
