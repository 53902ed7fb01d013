//! The Grove RGB module: an AiP31068 and one of two backlight chips.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use super::{Backlight, Bus, Drives, I2cSpeed, NativeI2c, Word};
use crate::controller::Aip31068;
use crate::paint::divide;

/// The Grove RGB module (JHD1313), of any version. The backlight starts white.
///
/// The driver's `set_backlight`, `set_backlight_color` and `set_backlight_blink` work the light, and
/// a repair restores it. For a lookalike with another backlight chip, or none, use [`NativeI2c`].
pub struct Grove<I> {
    pub(super) lcd: NativeI2c<I>,
    /// `None` until a chip has taken a whole setting.
    pub(super) chip: Option<Chip>,
    pub(crate) light: Light,
}

/// How a Grove backlight blinks. The chip keeps the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Blink {
    /// The time of one cycle. It is rounded and limited to what the chip can do: 42 ms to 10.7 s,
    /// or 384 ms to 16.5 s on the v5 board.
    pub period_ms: u16,
    /// The part of the cycle that is lit, in 256ths.
    pub duty: u8,
}

pub(crate) struct Light {
    pub on: bool,
    pub color: [u8; 3],
    pub blink: Option<Blink>,
}

/// A backlight chip, by its address.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Chip {
    /// Up to v4.
    Pca9632 = 0x62,
    /// On v5.
    Sgm31323 = 0x30,
}

/// Turns an SGM31323's channels off. It is asked first, because 0x62 is also a common sensor's.
pub(super) const PROBE: [u8; 2] = [0x04, 0x00];
/// Resets an SGM31323, which may do so before it acknowledges.
pub(super) const RESET: [u8; 2] = [0x00, 0x07];
/// Clears a PCA9632's sleep bit.
pub(super) const WAKE: [u8; 2] = [0x00, 0x00];
/// The PCA9632's oscillator starts in 500 µs. The SGM31323's reset takes 200 µs.
pub(super) const START_NS: u32 = 500_000;

impl Light {
    /// Each register with its value, the one that turns the channels on last.
    pub(super) fn registers(&self, chip: Chip) -> impl Iterator<Item = [u8; 2]> + use<> {
        let [red, green, blue] = if self.on { self.color } else { [0; 3] };
        let Blink { period_ms, duty } = self.blink.unwrap_or(Blink { period_ms: 0, duty: 0xFF });
        let (period_ms, blinks) = (u32::from(period_ms), self.blink.is_some());
        let writes = match chip {
            Chip::Pca9632 => {
                // The period is (n + 1) / 24 s.
                let period = divide(period_ms * 24 + 500, 1000).0.clamp(1, 256) - 1;
                // MODE2 makes the group blink. LEDOUT puts the channels in the group, or not.
                let (mode, channels) = if blinks { (0x20, 0xFF) } else { (0x00, 0xAA) };
                let period = period as u8;
                [[1, mode], [2, blue], [3, green], [4, red], [6, duty], [7, period], [8, channels]]
            }
            Chip::Sgm31323 => {
                // The period is (n + 2) * 128 ms.
                let period = (((period_ms + 64) / 128).clamp(3, 129) - 2) as u8;
                // A current of 0 is dim, so a dark channel is switched off. The most is 191.
                let mode = |level: u8| u8::from(level != 0) << u8::from(blinks);
                let channels = mode(red) | mode(green) << 2 | mode(blue) << 4;
                let [r, g, b] = [red, green, blue].map(|level| (u16::from(level) * 3 / 4) as u8);
                [[1, period], [2, duty], [5, 0], [6, r], [7, g], [8, b], [4, channels]]
            }
        };
        writes.into_iter()
    }
}

impl<I> Grove<I> {
    /// The module at its fixed addresses: 0x3E, and 0x62 or 0x30.
    pub fn new(i2c: I, speed: I2cSpeed) -> Self {
        let light = Light { on: true, color: [0xFF; 3], blink: None };
        Self { lcd: NativeI2c::new(i2c, 0x3E, speed), chip: None, light }
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.lcd.release()
    }
}

impl<I> Drives<Aip31068> for Grove<I> {
    const FOUR_BIT: bool = false;

    fn gap(&self) -> u8 {
        Drives::<Aip31068>::gap(&self.lcd)
    }
}

impl<I: I2c> Bus for Grove<I> {
    type Error = I::Error;

    /// Finds the backlight chip if need be, and sets all of it.
    fn begin(&mut self, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        let i2c = &mut self.lcd.i2c;
        let chip = match self.chip {
            Some(chip) => chip,
            None if i2c.write(Chip::Sgm31323 as u8, &PROBE).is_ok() => {
                let _ = i2c.write(Chip::Sgm31323 as u8, &RESET);
                Chip::Sgm31323
            }
            None => Chip::Pca9632,
        };
        if chip == Chip::Pca9632 {
            i2c.write(chip as u8, &WAKE)?;
        }
        delay.delay_ns(START_NS);
        for write in self.light.registers(chip) {
            i2c.write(chip as u8, &write)?;
        }
        self.chip = Some(chip);
        Ok(())
    }

    fn send(
        &mut self,
        words: impl Iterator<Item = Word>,
        busy_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        self.lcd.send(words, busy_ns, delay)
    }
}

impl<I: I2c> Backlight for Grove<I> {
    type Error = I::Error;

    fn set_backlight(&mut self, on: bool, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        self.light.on = on;
        self.begin(delay)
    }
}
