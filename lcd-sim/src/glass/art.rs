//! The dots in a terminal.

use super::{Cell, Glass};

/// A way to draw dots with characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Art {
    /// Two dots to a character: 6 terminal columns for each cell.
    HalfBlocks,
    /// Eight dots to a character: 3 terminal columns for each cell.
    Braille,
}

impl Glass {
    /// The larger [`Art`] if it fits a terminal of this many columns, else the smaller.
    pub fn art_for(&self, terminal_columns: usize) -> Art {
        if 6 * self.module.columns + 3 <= terminal_columns { Art::HalfBlocks } else { Art::Braille }
    }

    /// Draws the dots and the cursor as lines of text: in the module's colours with 24-bit ANSI
    /// codes if `color` is set, else in a frame.
    pub fn to_terminal(&self, art: Art, color: bool) -> String {
        let (across, down) = if art == Art::Braille { (2, 4) } else { (1, 2) };
        let grid = self.dot_grid(down, color);
        let look = self.look();
        let shade = |dot: Option<bool>| {
            dot.map_or(look.ground, |set| if set { look.ink } else { look.faint })
        };
        let width = grid[0].len().div_ceil(across);

        let mut lines = Vec::new();
        for band in grid.chunks(down) {
            let dot = |x: usize, y: usize| *band.get(y)?.get(x)?;
            let is_set = |x, y| dot(x, y) == Some(true);
            let (mut line, mut pen) = (String::new(), None);
            for x in (0..width).map(|x| x * across) {
                let (char, colors) = match art {
                    Art::Braille => (braille(|dx, y| is_set(x + dx, y)), (look.ink, look.ground)),
                    Art::HalfBlocks => {
                        let block = usize::from(is_set(x, 0)) + 2 * usize::from(is_set(x, 1));
                        // The characters alone carry the dots, for terminals without such colours.
                        let behind = shade(dot(x, usize::from(is_set(x, 0))));
                        ([' ', '▀', '▄', '█'][block], (look.ink, behind))
                    }
                };
                if color && pen.replace(colors) != Some(colors) {
                    let ([r, g, b], [br, bg, bb]) = colors;
                    line += &format!("\x1b[38;2;{r};{g};{b};48;2;{br};{bg};{bb}m");
                }
                line.push(char);
            }
            lines.push(if color { format!("{line}\x1b[0m\n") } else { format!("│{line}│\n") });
        }
        let edge = "─".repeat(width);
        if color {
            lines.concat()
        } else {
            format!("┌{edge}┐\n{}└{edge}┘\n", lines.concat())
        }
    }

    /// Every dot, with `None` for the gaps. Each row of cells starts on a band of `down` dots.
    fn dot_grid(&self, down: usize, with_border: bool) -> Vec<Vec<Option<bool>>> {
        let empty = vec![None; 6 * self.module.columns + 1];
        let mut grid = Vec::new();
        for cells in self.cells() {
            if with_border || !grid.is_empty() {
                grid.resize(grid.len().next_multiple_of(down) + down, empty.clone());
            }
            let cells: Vec<_> = cells.iter().map(Cell::dots_with_cursor).collect();
            for y in 0..cells[0].len() {
                let dots = cells.iter().flat_map(|cell| {
                    (0..6).map(move |x| (x > 0).then(|| cell[y] & (0x20 >> x) != 0))
                });
                grid.push(dots.chain([None]).collect());
            }
        }
        if with_border {
            grid.resize(grid.len().next_multiple_of(down) + down, empty);
        }
        grid
    }
}

fn braille(is_set: impl Fn(usize, usize) -> bool) -> char {
    /// Unicode's order of the dots.
    const DOTS: [(usize, usize); 8] =
        [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    let bits = DOTS.iter().rev().fold(0, |bits, &(x, y)| bits << 1 | u32::from(is_set(x, y)));
    char::from_u32(0x2800 + bits).unwrap_or(' ')
}
