//! Turns a compiled screen and its values into cells. Previews run this same code.

mod big;
mod encoding;
mod field;
mod graph;
mod number;
mod reader;
mod scroll;
mod text;

pub use encoding::{Encoding, format, op, uses};
pub use field::Field;
pub(crate) use reader::Cell;
use reader::Reader;

/// A table to read and cells to paint: a frame on the device, vectors in the compiler.
pub trait Canvas {
    /// How to read the table.
    fn encoding(&self) -> Encoding;
    /// One byte of the table.
    fn byte(&self, address: usize) -> u8;
    /// Whether the table has `count` bytes from `address` on. Asking first lets the optimiser drop
    /// the check of each read, which saves flash.
    fn holds(&self, _address: usize, _count: usize) -> bool {
        true
    }
    /// The cells, and the id of the pattern that each slot must hold.
    fn parts(&mut self) -> (&mut [u8], &mut [u16]);
}

/// Where a screen is in the table.
#[derive(Clone, Copy, Debug)]
pub struct Script {
    /// The address of its directory.
    pub directory: usize,
    /// For a screen with a page list, the page. One past the last shows the last.
    pub page: Option<u8>,
}

/// Paints a screen on a blank canvas, and calls `fill` at each field. Gives the address of the
/// script, which tells pages and languages apart too.
#[inline]
pub fn paint<C: Canvas>(
    canvas: &mut C,
    script: Script,
    language: usize,
    elapsed_ms: u32,
    mut fill: impl FnMut(&mut Field<'_, C>),
) -> usize {
    // This is compiled once a screen, so all that screens share is in `Run`.
    let mut run = Run::of_screen(canvas, script, language);
    let address = run.reader.0;
    while let Some(field) = &mut run.next_field(canvas, elapsed_ms) {
        fill(field);
    }
    address
}

pub(crate) fn page_count(canvas: &impl Canvas, directory: usize, language: usize) -> u8 {
    Reader(directory).entry(canvas, language).byte(canvas)
}

/// Paints a string or a glyph from `cell` on, and gives its width and height.
pub(crate) fn text(
    canvas: &mut impl Canvas,
    directory: usize,
    language: usize,
    cell: usize,
) -> (usize, usize) {
    let mut reader = Reader(directory).entry(canvas, language);
    // The top two bits hold the rows after the first.
    let size = usize::from(reader.byte(canvas));
    Run::new(reader, cell).until_field(canvas);
    (size & 0x3F, (size >> 6) + 1)
}

#[inline]
pub(crate) fn put(canvas: &mut impl Canvas, at: usize, cell: Cell) {
    let slot = canvas.encoding().slot_of(at, cell.code);
    let (cells, slots) = canvas.parts();
    if let Some(pattern) = slot.and_then(|slot| slots.get_mut(slot)) {
        *pattern = cell.pattern;
    }
    if let Some(code) = cells.get_mut(at) {
        *code = cell.code;
    }
}

/// A script under way.
struct Run {
    reader: Reader,
    cell: usize,
    /// Where the bytes of a `COPY` end, and where to go on from there.
    copy: Option<(usize, Reader)>,
}

impl Run {
    #[inline]
    fn new(reader: Reader, cell: usize) -> Self {
        Self { reader, cell, copy: None }
    }

    fn of_screen(canvas: &impl Canvas, script: Script, language: usize) -> Self {
        let mut start = Reader(script.directory).entry(canvas, language);
        if let Some(page) = script.page {
            let last = start.byte(canvas).saturating_sub(1);
            start = start.entry(canvas, page.min(last).into());
        }
        Self::new(start, 0)
    }

    /// Paints up to the next field, and steps over it.
    fn next_field<'a, C: Canvas>(
        &mut self,
        canvas: &'a mut C,
        elapsed_ms: u32,
    ) -> Option<Field<'a, C>> {
        if !self.until_field(canvas) || !canvas.holds(self.reader.0, 3) {
            return None;
        }
        let index = self.reader.byte(canvas);
        let width = usize::from(self.reader.byte(canvas));
        let length = usize::from(self.reader.byte(canvas));
        let field = Field::new(canvas, index, self.cell, width, self.reader, elapsed_ms);
        self.reader.0 = self.reader.0.wrapping_add(length);
        self.cell = self.cell.wrapping_add(width);
        Some(field)
    }

    /// Paints up to the next field. False at the end of the script.
    fn until_field(&mut self, canvas: &mut impl Canvas) -> bool {
        let encoding = canvas.encoding();
        loop {
            if encoding.uses(uses::COPY)
                && let Some((_, back)) = self.copy.take_if(|(end, _)| *end == self.reader.0)
            {
                self.reader = back;
            }
            // Only an `END` can be the last byte.
            if !canvas.holds(self.reader.0, 2) {
                return false;
            }
            match self.reader.byte(canvas) {
                op::END => return false,
                op::FIELD => return true,
                op::COPY if encoding.uses(uses::COPY) => {
                    let source = self.reader.follow(canvas);
                    let end = source.0.wrapping_add(self.reader.byte(canvas).into());
                    self.copy = Some((end, self.reader));
                    self.reader = source;
                }
                // `ROW + n`, where n is the low two bits. This form is the smallest in flash.
                code if (1..4).contains(&usize::from(code).wrapping_sub(op::ROW.into())) => {
                    self.cell = usize::from(code & 3) * usize::from(encoding.columns);
                }
                op::SKIP => self.cell = self.cell.wrapping_add(self.reader.byte(canvas).into()),
                code => {
                    let cell = self.reader.finish_cell(canvas, code);
                    put(canvas, self.cell, cell);
                    self.cell = self.cell.wrapping_add(1);
                }
            }
        }
    }
}

/// Quotient and remainder by shifting: a tenth of the size of the routine that `/` links on cores
/// with no divider, and with no panic. `divisor` must be below 2³¹.
pub(crate) fn divide(number: u32, divisor: u32) -> (u32, u32) {
    // The remainder grows in the upper half, and the quotient in the lower.
    let mut both = u64::from(number);
    for _ in 0..u32::BITS {
        both <<= 1;
        if (both >> 32) as u32 >= divisor {
            both = both - (u64::from(divisor) << 32) + 1;
        }
    }
    (both as u32, (both >> 32) as u32)
}
