//! The steps that bring a controller from any state to a known one.

use core::marker::PhantomData;

use super::geometry::Geometry;
use super::{Glass, Status, Step, Timing, code, sitronix};
use crate::bus::Drives;
use crate::controller::sealed::Sealed;
use crate::layout::Layout;

/// Over 40 ms from 2.7 V. A repair waits too, as the supply may only just have come back.
pub(super) const POWER_ON: Step = Step::pause(41);

/// The set-up of layout `L` on bus `B`, as steps numbered from 0 up to `END`.
pub(super) struct Setup<L, B>(PhantomData<(L, B)>);

impl<L: Layout, B: Drives<L::Controller>> Setup<L, B> {
    /// The steps up to and including the function set.
    const WAKE: u8 = if L::Controller::SITRONIX { sitronix::STEPS } else { 10 };
    const CLEAR: u8 = Self::WAKE;
    const HOME: u8 = Self::CLEAR + 3;
    pub const END: u8 = Self::HOME + 3;

    const FUNCTION: u8 = code::FUNCTION
        | if B::FOUR_BIT { 0 } else { code::EIGHT_BIT }
        | if Geometry::<L>::ONE_LINE { 0 } else { code::TWO_LINES }
        | if L::DISPLAY.tall_font { code::TALL } else { 0 };

    /// With the final line mode where the bus can send it, so that a repair does not flicker.
    const EIGHT_BIT: Step = Step::wake(Self::FUNCTION | code::EIGHT_BIT);

    /// "Initializing by instruction". Three wake-ups reach 8-bit mode from either nibble phase.
    const STEPS: [Step; 16] = [
        POWER_ON,
        Step::BEGIN,
        // Lowering E may have finished a stray clear.
        Timing::<L>::HOME,
        Self::EIGHT_BIT,
        // Over 4.1 ms, which also covers the home that a held nibble can make of it.
        Step::pause(5),
        Self::EIGHT_BIT,
        // Over 100 µs.
        Step::pause(1),
        Self::EIGHT_BIT,
        Step::wake(Self::FUNCTION),
        Step::command(Self::FUNCTION),
        Step::command(code::CONTROL),
        Step::command(code::CLEAR),
        Timing::<L>::HOME,
        Step::command(code::HOME),
        Timing::<L>::HOME,
        Step::command(code::PLAIN_ENTRY),
    ];

    /// The first step that a display of this status needs.
    #[inline(always)]
    pub fn start(status: Status, second: bool) -> u8 {
        match status {
            Status::Ready => Self::END,
            Status::Adjusted => Self::HOME,
            Status::Retuned if L::Controller::SITRONIX => sitronix::RETUNE,
            // The power is up and the bus has begun.
            _ if second => 3,
            _ => 0,
        }
    }

    /// The step with this number, if a display of this status needs it.
    #[inline(always)]
    pub fn step(number: u8, status: Status, glass: &Glass<L>) -> Option<Step> {
        if status != Status::Cold && (Self::CLEAR..Self::HOME).contains(&number) {
            return None;
        }
        match L::Controller::sitronix(&glass.settings) {
            Some(settings) if number < Self::WAKE => settings.step::<L>(number, status),
            _ => {
                let steps: &'static [Step] = const { &Self::STEPS };
                steps.get(usize::from(number + 10 - Self::WAKE)).copied()
            }
        }
    }
}
