//! What a test can ask of a [`Sim`].

use crate::{Backlight, Executed, Glass, Sim, State, Traffic, Violation};

impl Sim {
    /// What the glass shows now.
    pub fn glass(&self) -> Glass {
        self.board().glass()
    }

    /// The glass as text. See [`Glass::rows`].
    pub fn rows(&self) -> Vec<String> {
        self.glass().rows()
    }

    /// The code in each cell. See [`Glass::codes`].
    pub fn codes(&self) -> Vec<Vec<u8>> {
        self.glass().codes()
    }

    /// Asserts that the glass shows `rows`. See [`Glass::shows`] for what matches.
    ///
    /// # Panics
    /// If it does not, with both screens and the first violations in the message.
    #[track_caller]
    pub fn assert_rows(&self, rows: impl IntoIterator<Item = impl AsRef<str>>) {
        if let Some(difference) = self.glass().difference(rows) {
            panic!("{difference}{}", describe(&self.violations()));
        }
    }

    /// Lets a character stand for a glyph of your own, in [`rows`](Sim::rows) and in assertions.
    pub fn name_glyph(&self, name: char, dots: impl AsRef<[u8]>) {
        self.board().names.add(name, dots.as_ref());
    }

    /// The registers and memories of the (first) controller.
    pub fn state(&self) -> State {
        self.board().chips[0].state.clone()
    }

    /// The registers and memories of each controller. A 40x4 has two.
    pub fn states(&self) -> Vec<State> {
        self.board().chips.iter().map(|chip| chip.state.clone()).collect()
    }

    /// The backlight. One that nothing switches is on.
    pub fn backlight(&self) -> Backlight {
        self.board().backlight()
    }

    /// A register of the RGB backlight's chip, if there is one.
    pub fn rgb_register(&self, register: u8) -> Option<u8> {
        self.board().rgb.as_ref()?.registers.get(usize::from(register)).copied()
    }

    /// Every breach of the datasheet so far.
    pub fn violations(&self) -> Vec<Violation> {
        self.board().journal.violations.clone()
    }

    /// Returns the violations and forgets them, such as those that follow from a fault.
    pub fn take_violations(&self) -> Vec<Violation> {
        std::mem::take(&mut self.board().journal.violations)
    }

    /// Asserts that the datasheet was kept.
    ///
    /// # Panics
    /// If it was not, with the first violations in the message.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        let violations = self.violations();
        assert!(violations.is_empty(), "the datasheet was not kept\n{}", describe(&violations));
    }

    /// The instructions executed so far, without busy-flag reads and injected ones.
    pub fn log(&self) -> Vec<Executed> {
        self.board().journal.log.clone()
    }

    /// Returns the log and empties it.
    pub fn take_log(&self) -> Vec<Executed> {
        std::mem::take(&mut self.board().journal.log)
    }

    /// How much has crossed the wires so far.
    pub fn traffic(&self) -> Traffic {
        self.board().journal.traffic
    }

    /// Returns the traffic and sets its counts to zero.
    pub fn take_traffic(&self) -> Traffic {
        std::mem::take(&mut self.board().journal.traffic)
    }

    /// Keeps the glass after every instruction from now on, to check that nothing wrong flashes up.
    pub fn record_frames(&self) {
        self.board().frames = Some(Vec::new());
    }

    /// Returns what [`record_frames`](Sim::record_frames) kept, and stops recording.
    pub fn take_frames(&self) -> Vec<Glass> {
        self.board().frames.take().unwrap_or_default()
    }
}

fn describe(violations: &[Violation]) -> String {
    const LISTED: usize = 10;
    let mut lines: Vec<_> =
        violations.iter().take(LISTED).map(|v| format!("violation {v}\n")).collect();
    if violations.len() > LISTED {
        lines.push(format!("and {} more\n", violations.len() - LISTED));
    }
    lines.concat()
}
