//! Digits of two rows. Each is three cells wide, and a separator stands in the gap between two.

use super::number::{Format, OVERFLOW};
use super::{Canvas, Field};

impl<C: Canvas> Field<'_, C> {
    /// Operands: the address of this row's shapes (three palette indices for each of `0` to `9`,
    /// `-` and `+`), then the palette, whose first cell is this row's part of the separator.
    pub(super) fn enlarge(&mut self, characters: &[u8], style: Format) {
        self.big = true;
        if characters.first() == Some(&OVERFLOW) {
            return self.fill(OVERFLOW);
        }
        let shapes = self.operands.follow(self.canvas).0;
        let palette = self.operands;
        let mut gap = self.width;
        for &character in characters.iter().rev() {
            if character == style.separator {
                self.put(gap, palette.nth_cell(self.canvas, 0));
                continue;
            }
            gap = gap.wrapping_sub(4);
            let shape = match character {
                b'0'..=b'9' => usize::from(character - b'0'),
                b'-' => 10,
                b'+' => 11,
                _ => continue,
            };
            for column in 0..3 {
                let part = self.canvas.byte(shapes + shape * 3 + column);
                self.put(gap.wrapping_add(1 + column), palette.nth_cell(self.canvas, part.into()));
            }
        }
    }
}
