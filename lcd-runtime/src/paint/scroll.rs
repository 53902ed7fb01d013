//! A window on text that may be longer than its field.

use super::reader::Cluster;
use super::{Canvas, Field, divide};

impl<C: Canvas> Field<'_, C> {
    /// Fixed text that scrolls. Operands: the address of its clusters, then the pace.
    pub fn marquee(&mut self) {
        let mut clusters = self.operands.follow(self.canvas);
        let next = move |canvas: &C| clusters.cluster(canvas);
        let hidden = self.scrolled(next);
        self.window(hidden, next);
    }

    /// How many cells have left on the left. Operands: the time of a step and of the pause that is
    /// added at each end, two bytes each. A step of 0 stands still.
    pub(super) fn scrolled(&mut self, mut next: impl FnMut(&C) -> Option<Cluster>) -> usize {
        let step_ms = self.operands.number(self.canvas, 2);
        let pause_ms = self.operands.number(self.canvas, 2);
        let mut cells: usize = 0;
        while let Some(cluster) = next(self.canvas) {
            cells = cells.saturating_add(1 + usize::from(cluster.1.is_some()));
        }
        // The cap keeps a whole round below 2³¹ ms.
        let steps = cells.saturating_sub(self.width).min(30_000) as u32;
        if step_ms == 0 || steps == 0 {
            return 0;
        }
        let (_, in_round) = divide(self.elapsed_ms, (steps + 1) * step_ms + 2 * pause_ms);
        divide(in_round.saturating_sub(pause_ms), step_ms).0.min(steps) as usize
    }

    /// Paints the clusters that lie wholly in the field once `hidden` cells have left it.
    pub(super) fn window(&mut self, hidden: usize, mut next: impl FnMut(&C) -> Option<Cluster>) {
        let mut position = 0;
        while let Some(Cluster(first, second)) = next(self.canvas) {
            let end = position + 1 + usize::from(second.is_some());
            if end > hidden + self.width {
                break;
            }
            if let Some(offset) = position.checked_sub(hidden) {
                self.put(offset, first);
                if let Some(second) = second {
                    self.put(offset + 1, second);
                }
            }
            position = end;
        }
    }
}
