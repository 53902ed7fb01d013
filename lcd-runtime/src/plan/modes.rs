//! What the user's instructions have switched on, in one byte of the driver's state.

use super::code;

/// Each flag has the bit that it has in its instruction.
#[derive(Clone, Copy)]
pub(super) struct Modes(u8);

/// The user has written beside the glass, where the shadow does not reach.
pub(super) const WROTE_BESIDE: u8 = 0x80;

impl Modes {
    pub const PLAIN: Self = Self(code::DISPLAY_ON | code::INCREMENT);

    #[inline(always)]
    pub fn has(self, flag: u8) -> bool {
        self.0 & flag != 0
    }

    #[inline(always)]
    pub fn set(&mut self, flag: u8, on: bool) {
        self.0 = self.0 & !flag | if on { flag } else { 0 };
    }

    /// The display control instruction, without the cursor.
    #[inline(always)]
    pub fn control(self) -> u8 {
        code::CONTROL | self.0 & code::DISPLAY_ON
    }

    /// The entry mode instruction.
    #[inline(always)]
    pub fn entry(self) -> u8 {
        code::ENTRY_MODE | self.0 & (code::INCREMENT | code::SHIFT_ON_WRITE)
    }
}
