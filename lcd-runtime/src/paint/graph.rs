//! Bars, levels and charts. Operands: the least value in four bytes, the range in three, the steps
//! in a cell, then one cell for each step from the first to the full cell.

use super::{Canvas, Field, divide};

struct Scale {
    min: i32,
    range: u32,
    steps: usize,
}

impl Scale {
    /// How many of `steps` are lit. Rounds down, so only the maximum looks full.
    fn lit(&self, value: i32, steps: usize) -> usize {
        let above = value.max(self.min).abs_diff(self.min).min(self.range);
        divide(above.wrapping_mul(steps as u32), self.range).0 as usize
    }
}

impl<C: Canvas> Field<'_, C> {
    /// A bar that grows to the right; or, with one cell of other steps, a level.
    pub fn bar(&mut self, value: i32) {
        let scale = self.scale();
        let mut lit = scale.lit(value, scale.steps * self.width);
        for offset in 0..self.width {
            let steps = lit.min(scale.steps);
            self.put_steps(offset, steps);
            lit -= steps;
        }
    }

    /// One column a sample, from the left. Of too many samples, the last ones show.
    pub fn chart(&mut self, samples: &[i16]) {
        let scale = self.scale();
        let shown = samples.iter().skip(samples.len().saturating_sub(self.width));
        for (offset, &sample) in shown.enumerate() {
            self.put_steps(offset, scale.lit(sample.into(), scale.steps));
        }
    }

    fn scale(&mut self) -> Scale {
        let min = self.operands.number(self.canvas, 4) as i32;
        Scale { min, range: self.operands.number(self.canvas, 3), steps: self.operand().into() }
    }

    fn put_steps(&mut self, offset: usize, steps: usize) {
        if let Some(index) = steps.checked_sub(1) {
            self.put(offset, self.operands.nth_cell(self.canvas, index));
        }
    }
}
