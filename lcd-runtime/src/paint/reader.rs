//! Reading numbers and cells from a table.

use super::{Canvas, op, uses};

/// A character code, and the id of the pattern that it needs, or 0.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub code: u8,
    pub pattern: u16,
}

impl Cell {
    pub const fn rom(code: u8) -> Self {
        Self { code, pattern: 0 }
    }
}

/// One or two cells that are shown together or not at all, such as a kana and its dakuten.
#[derive(Clone, Copy)]
pub(crate) struct Cluster(pub Cell, pub Option<Cell>);

/// A place in a table.
#[derive(Clone, Copy)]
pub(crate) struct Reader(pub usize);

impl Reader {
    #[inline]
    pub fn byte(&mut self, canvas: &impl Canvas) -> u8 {
        let byte = canvas.byte(self.0);
        self.0 = self.0.wrapping_add(1);
        byte
    }

    #[inline(always)]
    pub fn number(&mut self, canvas: &impl Canvas, bytes: u8) -> u32 {
        // `bytes` is at least 1, and often just that: a loop from 0 would be kept as a loop.
        let mut number = u32::from(self.byte(canvas));
        for _ in 1..bytes {
            number = number << 8 | u32::from(self.byte(canvas));
        }
        number
    }

    /// Reads an address, and gives a reader there.
    #[inline]
    pub fn follow(&mut self, canvas: &impl Canvas) -> Self {
        Self(self.number(canvas, canvas.encoding().address_bytes) as usize)
    }

    /// Follows the `index`th of the addresses that start here.
    #[inline]
    pub fn entry(self, canvas: &impl Canvas, index: usize) -> Self {
        let offset = index.wrapping_mul(canvas.encoding().address_bytes.into());
        Self(self.0.wrapping_add(offset)).follow(canvas)
    }

    /// Reads the rest of the cell that starts with `code`.
    #[inline]
    pub fn finish_cell(&mut self, canvas: &impl Canvas, code: u8) -> Cell {
        let encoding = canvas.encoding();
        if encoding.uses(uses::GLYPHS) && code < op::END {
            Cell { code, pattern: self.number(canvas, encoding.pattern_bytes) as u16 }
        } else if encoding.uses(uses::ESCAPE) && code == op::ESCAPE {
            Cell::rom(self.byte(canvas))
        } else {
            Cell::rom(code)
        }
    }

    pub fn cell(&mut self, canvas: &impl Canvas) -> Cell {
        let code = self.byte(canvas);
        self.finish_cell(canvas, code)
    }

    /// The `index`th of the cells that start here.
    pub fn nth_cell(mut self, canvas: &impl Canvas, index: usize) -> Cell {
        for _ in 0..index {
            self.cell(canvas);
        }
        self.cell(canvas)
    }

    /// Reads a cluster, or the `END` that stands for none.
    pub fn cluster(&mut self, canvas: &impl Canvas) -> Option<Cluster> {
        match self.byte(canvas) {
            op::END => None,
            op::JOIN => Some(Cluster(self.cell(canvas), Some(self.cell(canvas)))),
            code => Some(Cluster(self.finish_cell(canvas, code), None)),
        }
    }
}
