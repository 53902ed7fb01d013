//! A cursor as the controller takes it.

use super::geometry::{Geometry, Place};
use super::{Step, code};
use crate::focus::CursorStyle;
use crate::layout::Layout;

/// A place and a style, packed so that comparing two is one instruction.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Mark(u16);

impl Mark {
    /// No cursor, at the first cell.
    pub const NONE: Self = Self(0);

    /// A cursor on a cell of the glass.
    pub fn on_cell<L: Layout>(cell: usize, style: CursorStyle) -> Self {
        Self::NONE.at(Geometry::<L>::place_of(cell as u8)).styled(Some(style))
    }

    pub(super) fn at(self, place: Place) -> Self {
        Self(self.0 & 0xFF00 | u16::from(place.0))
    }

    pub(super) fn styled(self, style: Option<CursorStyle>) -> Self {
        Self(self.0 & 0xFF | style.map_or(0, |style| style as u16) << 8)
    }

    #[inline(always)]
    pub(super) fn place(self) -> Place {
        Place(self.0 as u8)
    }

    /// Its bits of the display control instruction.
    #[inline(always)]
    pub(super) fn style_bits(self) -> u8 {
        (self.0 >> 8) as u8
    }

    #[inline(always)]
    pub(super) fn is_visible(self) -> bool {
        self.style_bits() != 0
    }

    /// 0 if they are equal. Less code than a `bool`.
    #[inline(always)]
    pub(super) fn difference(self, other: Self) -> usize {
        (self.0 ^ other.0).into()
    }

    /// The instruction that puts the cursor in its place.
    #[inline(always)]
    pub(super) fn placing(self) -> Step {
        Step::command(code::DDRAM | self.place().address())
    }
}
