//! The steps that bring a controller from any state to a known one.

use core::marker::PhantomData;

use super::geometry::Geometry;
use super::{Glass, Status, Step, Timing, code};
use crate::bus::Drives;
use crate::controller::sealed::Sealed;
use crate::layout::Layout;

/// Over 40 ms from 2.7 V. A repair waits too, as the supply may only just have come back.
pub(super) const POWER_ON: Step = Step::pause(41);

// The positions of a scan at which the parts of the set-up begin. It ends at 0x40.
const FIRST: usize = 0x30;
pub(super) const AFTER_BEGIN: usize = FIRST + 3;
const CLEAR: usize = FIRST + 10;
pub(super) const HOME: usize = CLEAR + 3;

/// The set-up of layout `L` on bus `B`.
pub(super) struct Setup<L, B>(PhantomData<(L, B)>);

impl<L: Layout, B: Drives<L::Controller>> Setup<L, B> {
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

    /// The step at a position, if there is one and a display of this status needs it.
    #[inline(always)]
    pub fn step(position: usize, status: Status, glass: &Glass<L>) -> Option<Step> {
        if status != Status::Cold && (CLEAR..HOME).contains(&position) {
            return None;
        }
        match L::Controller::sitronix(&glass.settings) {
            Some(settings) if position < CLEAR => settings.step::<L>(position as u8, status),
            _ => const { &Self::STEPS }.get(position.wrapping_sub(FIRST)).copied(),
        }
    }
}
