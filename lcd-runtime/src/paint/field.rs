//! A field's place on the canvas, and the fields that only pick among compiled texts.

use super::{Canvas, Cell, Reader, Run, divide, put};

/// How long a blinking field is on, and then off. The glass needs up to 250 ms to follow.
const BLINK_MS: u32 = 500;

/// One row of one field. Each method paints a value, reading its own operands.
pub struct Field<'a, C> {
    pub(crate) canvas: &'a mut C,
    index: u8,
    pub(super) start: usize,
    pub(super) width: usize,
    pub(super) operands: Reader,
    pub(super) elapsed_ms: u32,
    /// Set by a big number, whose digits are four cells apart.
    pub(super) big: bool,
}

impl<'a, C: Canvas> Field<'a, C> {
    #[inline(always)]
    pub(super) fn new(
        canvas: &'a mut C,
        index: u8,
        start: usize,
        width: usize,
        operands: Reader,
        elapsed_ms: u32,
    ) -> Self {
        Self { canvas, index, start, width, operands, elapsed_ms, big: false }
    }

    /// Which of its screen's fields this is.
    #[inline(always)]
    pub fn index(&self) -> u8 {
        self.index
    }

    /// Paints this field as at another time, for a preview of one frame.
    pub fn set_time(&mut self, elapsed_ms: u32) {
        self.elapsed_ms = elapsed_ms;
    }

    /// Operands: the address of one address an option.
    pub fn choice(&mut self, option: usize) {
        let script = self.operands.follow(self.canvas).entry(self.canvas, option);
        Run::new(script, self.start).until_field(self.canvas);
    }

    /// Operands: the number of frames, the time of one in two bytes, then those of a choice.
    pub fn animation(&mut self) {
        let frames = self.operand().into();
        let frame_ms = self.operands.number(self.canvas, 2);
        let (_, frame) = divide(divide(self.elapsed_ms, frame_ms).0, frames);
        self.choice(frame as usize);
    }

    /// A menu's marker, `row` rows further down. Operands: one cell a row.
    pub fn marker(&mut self, row: u8) {
        let cell = self.operands.nth_cell(self.canvas, row.into());
        let columns = usize::from(self.canvas.encoding().columns);
        put(self.canvas, self.start + usize::from(row) * columns, cell);
    }

    /// Blanks what was painted, half of the time.
    pub fn blink(&mut self) {
        if divide(self.elapsed_ms, BLINK_MS).0 & 1 != 0 {
            self.fill(b' ');
        }
    }

    /// The cell that is `offset` from the left, or the last one.
    pub(crate) fn cell(&self, offset: usize) -> usize {
        self.start + offset.min(self.width.saturating_sub(1))
    }

    /// The cell of the `place`th digit from the right of what `paint` paints, or the first cell.
    /// It is painted as at time 0, when blinking hides nothing, and then blanked again.
    pub(crate) fn digit(&mut self, place: usize, paint: impl FnOnce(&mut Field<'_, C>)) -> usize {
        let mut trial = Field { canvas: &mut *self.canvas, elapsed_ms: 0, ..*self };
        paint(&mut trial);
        let cell = trial.painted_digit(place);
        trial.fill(b' ');
        cell
    }

    fn painted_digit(&mut self, place: usize) -> usize {
        if self.big {
            // In the lower row, which is painted last, every digit reaches its third cell.
            let last = self.cells().iter().rposition(|code| *code != b' ');
            let last = last.unwrap_or(self.width.saturating_sub(1));
            return self.cell(last.saturating_sub(1 + 4 * place));
        }
        let cells = self.cells().iter().enumerate().rev();
        let mut digits = cells
            .skip_while(|(_, code)| **code == b' ')
            .filter(|(_, code)| code.is_ascii_hexdigit() || b" +-#".contains(code));
        let offset = digits.nth(place).map_or(0, |(offset, _)| offset);
        self.cell(offset)
    }

    #[inline]
    pub(super) fn operand(&mut self) -> u8 {
        self.operands.byte(self.canvas)
    }

    #[inline]
    pub(super) fn cells(&mut self) -> &mut [u8] {
        let cells = self.canvas.parts().0;
        let end = self.start.wrapping_add(self.width).min(cells.len());
        cells.get_mut(self.start.min(end)..end).unwrap_or_default()
    }

    pub(super) fn fill(&mut self, code: u8) {
        crate::array::fill(self.cells(), code);
    }

    /// Paints one cell, unless it lies outside the field.
    pub(super) fn put(&mut self, offset: usize, cell: Cell) {
        if offset < self.width {
            put(self.canvas, self.start + offset, cell);
        }
    }
}
