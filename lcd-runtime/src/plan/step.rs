//! What a plan is made of, and how long each part takes.

use core::marker::PhantomData;

use crate::bus::Word;
use crate::controller::sealed::Sealed;
use crate::layout::Layout;

/// A word, a pause, or a call of the bus's `begin`. Packed, so that a list of them is small.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Step(u16);

const PAUSE: u16 = 0x8000;

impl Step {
    pub const BEGIN: Self = Self(PAUSE);
    const END: Self = Self(u16::MAX);

    /// `ms` is at least 1.
    pub const fn pause(ms: u8) -> Self {
        Self(PAUSE | ms as u16)
    }

    pub const fn command(byte: u8) -> Self {
        Self(byte as u16)
    }

    pub const fn data(byte: u8) -> Self {
        Self(Word::DATA | byte as u16)
    }

    pub const fn wake(byte: u8) -> Self {
        Self(Word::WAKE | byte as u16)
    }

    /// The same step, for the second controller if `second`.
    #[inline(always)]
    pub const fn on(self, second: bool) -> Self {
        if second && self.0 < PAUSE { Self(self.0 | Word::SECOND) } else { self }
    }
}

/// Why a burst of words ended.
pub(crate) enum Stop {
    /// The bus has not taken every word yet.
    Early,
    Begin,
    Pause {
        ms: u8,
    },
    End,
}

/// The words of a plan, up to its next step of another kind.
pub(crate) struct Burst<S> {
    steps: S,
    /// The last step that was taken from `steps`.
    last: Step,
}

impl<S> Burst<S> {
    #[inline(always)]
    pub fn new(steps: S) -> Self {
        Self { steps, last: Step(0) }
    }

    /// Says why the words ended, and lets the next ones through.
    #[inline(always)]
    pub fn resume(&mut self) -> Stop {
        match core::mem::replace(&mut self.last, Step(0)) {
            Step::END => Stop::End,
            Step::BEGIN => Stop::Begin,
            Step(bits @ PAUSE..) => Stop::Pause { ms: bits as u8 },
            _ => Stop::Early,
        }
    }
}

impl<S: Iterator<Item = Step>> Iterator for Burst<S> {
    type Item = Word;

    #[inline(always)]
    fn next(&mut self) -> Option<Word> {
        if self.last.0 < PAUSE {
            self.last = self.steps.next().unwrap_or(Step::END);
        }
        (self.last.0 < PAUSE).then_some(Word(self.last.0))
    }
}

/// A layout's waits. They hold for the slowest oscillator that the datasheets allow.
pub(crate) struct Timing<L>(PhantomData<L>);

impl<L: Layout> Timing<L> {
    const PERCENT: u32 = L::DISPLAY.wait_percent as u32;

    /// A write: 43 µs at 270 kHz, scaled to 190 kHz; Sitronix, 26.3 µs at 380 kHz, to 350 kHz.
    pub const BUSY_NS: u32 = Self::PERCENT * if L::Controller::SITRONIX { 290 } else { 620 };

    /// One millisecond of a pause.
    pub const MILLISECOND_NS: u32 = Self::PERCENT * 10_000;

    /// Clear and home, scaled in the same way: 2.2 ms, or 1.2 ms.
    pub const HOME: Step = Step::pause(if L::Controller::SITRONIX { 2 } else { 3 });
}
