//! What should be on the glass.

use crate::array::{Array, ByteArray, copy};
use crate::layout::{Layout, Screen};
use crate::paint::{self, Canvas, Encoding, uses};
use crate::plan::Mark;
use crate::text::Text;

/// A whole glass of cells with the patterns they need, for what a layout can't say.
///
/// Start blank or from a screen, [`draw`](Self::draw) strings and glyphs where you like, and give
/// the result to the driver's `show_frame`.
pub struct Frame<L: Layout> {
    pub(crate) cells: <L::Cells as ByteArray>::Held,
    /// Id 0: no cell needs this slot.
    pub(crate) slots: L::Slots,
    /// The cell that a screen puts the cursor on.
    pub(crate) cursor: Mark,
    /// Tells one page from another, where the layout shares slots. 0 if no screen was painted.
    pub(crate) page: u16,
    pub(crate) language: L::Language,
}

/// Why a text was not drawn. The frame is as it was before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DrawError {
    /// Part of it would lie beyond the glass.
    OffGlass,
    /// It needs a CGRAM slot that shows another glyph in this frame.
    SlotClash {
        /// The slot's character code.
        slot: u8,
    },
}

impl core::fmt::Display for DrawError {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::OffGlass => f.write_str("the text does not fit on the glass there"),
            Self::SlotClash { slot } => write!(f, "CGRAM slot {slot} shows another glyph"),
        }
    }
}

impl core::error::Error for DrawError {}

impl<L: Layout> Frame<L> {
    /// A blank frame, in which texts are drawn in `language`.
    // Never inlined, so that the frame is made in place and not copied.
    #[inline(never)]
    pub fn new(language: L::Language) -> Self {
        let cells = Array::filled(b' ');
        Self { cells, slots: Array::filled(0), cursor: Mark::NONE, page: 0, language }
    }

    /// A screen as it looks `elapsed_ms` after it appeared.
    pub fn of(screen: &(impl Screen<L> + ?Sized), language: L::Language, elapsed_ms: u32) -> Self {
        let mut frame = Self::new(language);
        frame.paint(screen, elapsed_ms);
        frame
    }

    /// Paints a screen on this blank frame. In place, because moving a frame links `memcpy`.
    #[inline]
    pub(crate) fn paint(&mut self, screen: &(impl Screen<L> + ?Sized), elapsed_ms: u32) {
        let language = L::language_index(self.language);
        let page =
            paint::paint(self, screen.script(), language, elapsed_ms, |field| screen.fill(field));
        if L::ENCODING.uses(uses::SHARED_SLOTS) {
            self.page = page as u16;
        }
    }

    /// Draws a string or a glyph with its top left cell at `column` and `row`, counted from 0.
    // Inlined so that only the address is kept, and the text's other consts stay out of AVR RAM.
    #[inline(always)]
    pub fn draw(&mut self, column: u8, row: u8, text: Text<L>) -> Result<(), DrawError> {
        self.draw_entry(column.into(), row.into(), text.directory)
    }

    fn draw_entry(&mut self, column: usize, row: usize, directory: usize) -> Result<(), DrawError> {
        let columns = usize::from(L::DISPLAY.columns);
        let mut drawn = TextCanvas(Self::new(self.language));
        let language = L::language_index(self.language);
        let (width, height) = paint::text(&mut drawn, directory, language, row * columns + column);
        if column + width > columns || row + height > usize::from(L::DISPLAY.rows) {
            return Err(DrawError::OffGlass);
        }

        // Cells that the text does not cover stay, and with them their slots.
        let TextCanvas(mut merged) = drawn;
        let (mut x, mut y) = (0, 0);
        for (cell, &code) in self.cells.items().iter().enumerate() {
            if !((column..column + width).contains(&x) && (row..row + height).contains(&y)) {
                let slot = L::ENCODING.slot_of(cell, code);
                let kept = slot.and_then(|slot| self.slots.items().get(slot)).copied();
                let needed = slot.and_then(|slot| merged.slots.items().get(slot)).copied();
                if needed.is_some_and(|needed| needed != 0 && Some(needed) != kept) {
                    return Err(DrawError::SlotClash { slot: code });
                }
                paint::put(&mut merged, cell, paint::Cell { code, pattern: kept.unwrap_or(0) });
            }
            (x, y) = if x + 1 == columns { (0, y + 1) } else { (x + 1, y) };
        }
        *self = Self { cursor: self.cursor, page: self.page, ..merged };
        Ok(())
    }
}

impl<L: Layout> Clone for Frame<L> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }

    /// With loops, as a plain copy links `memcpy`.
    fn clone_from(&mut self, source: &Self) {
        (self.cursor, self.page, self.language) = (source.cursor, source.page, source.language);
        copy(self.cells.items_mut(), source.cells.items());
        copy(self.slots.items_mut(), source.slots.items());
    }
}

impl<L: Layout> Canvas for Frame<L> {
    #[inline(always)]
    fn encoding(&self) -> Encoding {
        L::ENCODING
    }

    #[inline]
    fn byte(&self, address: usize) -> u8 {
        L::table().byte(address)
    }

    #[inline(always)]
    fn holds(&self, address: usize, count: usize) -> bool {
        address < (L::table().len() + 1).saturating_sub(count)
    }

    #[inline(always)]
    fn parts(&mut self) -> (&mut [u8], &mut [u16]) {
        (self.cells.items_mut(), self.slots.items_mut())
    }
}

/// A frame that reads the table of strings and glyphs.
struct TextCanvas<L: Layout>(Frame<L>);

impl<L: Layout> Canvas for TextCanvas<L> {
    fn encoding(&self) -> Encoding {
        Encoding { address_bytes: L::ENCODING.text_address_bytes, uses: u16::MAX, ..L::ENCODING }
    }

    fn byte(&self, address: usize) -> u8 {
        L::text_table().byte(address)
    }

    fn parts(&mut self) -> (&mut [u8], &mut [u16]) {
        self.0.parts()
    }
}
