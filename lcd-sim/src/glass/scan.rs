//! From the controllers' memories to the cells.

use super::cell::Part;
use super::{Cell, Cursor, Glass, Names};
use crate::{Module, Ram, State, Supply};

impl Glass {
    pub(crate) fn scan(module: Module, states: &[&State], names: Names) -> Glass {
        let mut cells = Vec::with_capacity(module.columns * module.rows);
        for row in 0..module.rows {
            for column in 0..module.columns {
                let (controller, line, place) = module.wiring(column, row);
                let cell = scan_cell(&module, states[controller], line, place);
                cells.push(cell.unwrap_or_else(|| Cell::blank(&module)));
            }
        }
        Glass { module, cells, backlight: [255; 3], names }
    }
}

fn scan_cell(module: &Module, state: &State, line: usize, place: usize) -> Option<Cell> {
    let has_voltage = state.follower && (state.booster || module.supply == Supply::V5);
    if !state.display_on || (module.sheet.is_sitronix() && !has_voltage) {
        return None;
    }
    let (lines, length) = state.lines();
    let (line, part) = match (state.double_height, lines == 3 && !state.double_top, line) {
        (false, ..) | (true, true, 0) => (line, Part::Whole),
        (true, true, 1) => (1, Part::UpperHalf),
        (true, true, _) => (1, Part::LowerHalf),
        (true, false, 0) => (0, Part::UpperHalf),
        (true, false, 1) => (0, Part::LowerHalf),
        (true, false, _) => (1, Part::Whole),
    };
    if line >= lines {
        return None;
    }
    let index = line * length + (place + state.shifts) % length;
    let font_5x10 = state.font_5x10 && !state.two_lines;
    let mut cell = Cell::showing(module, state.ddram[index], &state.cgram, font_5x10);
    cell.part = part;
    // The chip also draws the cursor while the counter is in CGRAM, at a place that means nothing.
    if state.ram != Ram::Icon && state.index(state.address) == Some(index) {
        cell.cursor = match (state.cursor, state.blink) {
            (false, false) => None,
            (true, false) => Some(Cursor::Underline),
            (false, true) => Some(Cursor::Blink),
            (true, true) => Some(Cursor::Both),
        };
    }
    Some(cell)
}
