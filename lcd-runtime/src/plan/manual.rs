//! The steps for the user's own instructions, and for restoring their modes after a repair.

use core::iter::repeat_n;

use super::geometry::{Geometry, Place};
use super::{Glass, Mark, Status, Step, Timing, code};
use crate::array::Array;
use crate::instruction::{Direction, Instruction};
use crate::layout::Layout;

/// After this many shifts every kind of line is back where it began: they have 16, 40 or 80 cells.
const FULL_TURN: u8 = 80;

/// Where a read starts.
#[derive(Clone, Copy)]
pub(crate) enum Memory {
    Cells { column: u8, row: u8 },
    Glyph { code: u8 },
}

impl<L: Layout> Glass<L> {
    /// Notes an instruction in the model, and gives the steps that carry it out.
    pub fn apply<'a>(&'a mut self, instruction: Instruction<'a>) -> impl Iterator<Item = Step> {
        let (start, was_beside) = (self.cursor.place(), self.shows_beside());
        self.note(instruction);
        let glass = &*self;
        let blank = !was_beside && glass.shows_beside();
        let own_entry = glass.entry != code::PLAIN_ENTRY;

        Self::controllers().flat_map(move |second| {
            let (mut before, mut rows, mut text) = ([None; 2], &[][..], &[][..]);
            match instruction {
                Instruction::Clear => before = [command(code::CLEAR), Some(Timing::<L>::HOME)],
                Instruction::Home => before = [command(code::HOME), Some(Timing::<L>::HOME)],
                Instruction::Shift(Direction::Left) => before[0] = command(code::SHIFT_LEFT),
                Instruction::Shift(Direction::Right) => before[0] = command(code::SHIFT_RIGHT),
                Instruction::Write(bytes) if start.second() == second => {
                    before[0] = command(glass.entry).filter(|_| own_entry);
                    text = bytes;
                }
                Instruction::Glyph { code, rows: given } => {
                    before[0] = command(code::PLAIN_ENTRY).filter(|_| own_entry);
                    before[1] = command(Self::glyph_address(code));
                    rows = given;
                }
                _ => {}
            }
            let cursor = glass.cursor(&glass.shadow, second);
            let sets_entry = matches!(instruction, Instruction::EntryMode { .. });
            let sets_control = Geometry::<L>::DUAL
                || glass.doubled()
                || matches!(
                    instruction,
                    Instruction::Clear | Instruction::Display(_) | Instruction::Cursor(_)
                );
            let after = [
                command(glass.entry).filter(|_| own_entry || sets_entry),
                Some(cursor.placing()).filter(|_| text.is_empty() || cursor.is_visible()),
                Some(glass.control(cursor)).filter(|_| sets_control),
            ];
            glass
                .blank_beside(blank)
                .chain(before.into_iter().flatten())
                .chain(rows.iter().take(Self::GLYPH_ROWS).map(|row| Step::data(*row)))
                .chain(glass.write(start, text))
                .chain(after.into_iter().flatten())
                .map(move |step| step.on(second))
        })
    }

    /// Puts back the user's shift, entry mode and cursor, after a scan or a read has changed them.
    pub fn restore(&self, shift: bool) -> impl Iterator<Item = Step> {
        Self::controllers().flat_map(move |second| {
            let left = if shift { self.shifts[usize::from(second)] } else { 0 };
            let shifts = match left {
                ..=40 => repeat_n(Step::command(code::SHIFT_LEFT), left.into()),
                _ => repeat_n(Step::command(code::SHIFT_RIGHT), (FULL_TURN - left).into()),
            };
            self.blank_beside(left != 0 && !self.wrote_beside)
                .chain(shifts)
                .chain([Step::command(self.entry), self.cursor(&self.shadow, second).placing()])
                .map(move |step| step.on(second))
        })
    }

    /// The steps that aim a read, and whether it is of the second controller.
    pub fn aim(&self, memory: Memory) -> ([Step; 2], bool) {
        let (address, second) = match memory {
            Memory::Cells { column, row } => {
                let place = Geometry::<L>::place_at(column, row);
                (code::DDRAM | place.address(), place.second())
            }
            Memory::Glyph { code } => (Self::glyph_address(code), Geometry::<L>::DUAL && code >= 8),
        };
        ([code::PLAIN_ENTRY, address].map(|byte| Step::command(byte).on(second)), second)
    }

    /// Whether the user's cursor is on the second controller.
    pub fn on_second(&self) -> bool {
        self.cursor.place().second()
    }

    /// Notes that every step of `apply` or `restore` was sent.
    pub fn settle(&mut self) {
        let plain = self.entry == code::PLAIN_ENTRY && self.shifts == [0; 2];
        self.status = if plain { Status::Ready } else { Status::Adjusted };
    }

    fn note(&mut self, instruction: Instruction<'_>) {
        match instruction {
            Instruction::Clear => {
                (self.shadow.cells, self.shadow.cursor) = (Array::filled(b' '), Mark::NONE);
                (self.cursor, self.shifts, self.wrote_beside) =
                    (self.cursor.at(Place::HOME), [0; 2], false);
                self.entry |= code::INCREMENT;
            }
            Instruction::Home => (self.cursor, self.shifts) = (self.cursor.at(Place::HOME), [0; 2]),
            Instruction::Display(true) => self.display |= code::DISPLAY_ON,
            Instruction::Display(false) => self.display &= !code::DISPLAY_ON,
            Instruction::Cursor(style) => self.cursor = self.cursor.styled(style),
            Instruction::MoveTo { column, row } => {
                self.cursor = self.cursor.at(Geometry::<L>::place_at(column, row))
            }
            Instruction::MoveCursor(direction) => {
                self.cursor = self
                    .cursor
                    .at(Geometry::<L>::beside(self.cursor.place(), direction == Direction::Right));
            }
            Instruction::Shift(direction) => {
                for second in Self::controllers() {
                    self.note_shift(second, direction == Direction::Left);
                }
            }
            Instruction::EntryMode { direction, shift } => {
                let increment = if direction == Direction::Right { code::INCREMENT } else { 0 };
                self.entry = code::ENTRY_MODE | increment | u8::from(shift);
            }
            Instruction::Write(bytes) => bytes.iter().for_each(|byte| self.note_write(*byte)),
            Instruction::Glyph { code, .. } => {
                let slots = self.shadow.slots.items_mut().iter_mut().enumerate();
                let code = usize::from(code & Self::GLYPH_CODES);
                slots.filter(|(slot, _)| slot % 8 == code).for_each(|(_, pattern)| *pattern = 0);
            }
        }
    }

    fn note_write(&mut self, byte: u8) {
        let (second, address) = (self.cursor.place().second(), self.cursor.place().address());
        let cell = Geometry::<L>::cell(second, address.into());
        match cell.and_then(|cell| self.shadow.cells.items_mut().get_mut(cell)) {
            Some(code) => *code = byte,
            None => self.wrote_beside = true,
        }
        if self.entry & code::SHIFT_ON_WRITE != 0 && self.reaches(address) {
            self.note_shift(second, self.forward());
        }
        self.cursor = self.cursor.at(Geometry::<L>::beside(self.cursor.place(), self.forward()));
    }

    fn note_shift(&mut self, second: bool, left: bool) {
        let shift = &mut self.shifts[usize::from(second)];
        let turned = *shift + if left { 1 } else { FULL_TURN - 1 };
        *shift = turned.checked_sub(FULL_TURN).unwrap_or(turned);
    }

    /// Writes from `place` on. Sets the address at each jump, as the datasheets don't promise them.
    fn write(&self, mut place: Place, bytes: &[u8]) -> impl Iterator<Item = Step> {
        let mut previous = None;
        let pairs = bytes.iter().map(move |byte| {
            let address = place.address();
            place = Geometry::<L>::beside(place, self.forward());
            if !self.reaches(address) {
                return [None; 2];
            }
            let follows = previous.replace(address).is_some_and(|last| address.abs_diff(last) == 1);
            [command(code::DDRAM | address).filter(|_| !follows), Some(Step::data(*byte))]
        });
        pairs.flatten().flatten()
    }

    /// Blanks the cells beside the glass, if `needed`. Scans leave them alone, so noise may have
    /// filled them.
    fn blank_beside(&self, needed: bool) -> impl Iterator<Item = Step> {
        let beside = |address: u8| {
            self.reaches(address) && Geometry::<L>::cell(false, address.into()).is_none()
        };
        let blanks = (1..if needed { 0x80 } else { 0 }).filter(move |address| beside(*address));
        command(code::PLAIN_ENTRY).filter(|_| needed).into_iter().chain(blanks.flat_map(
            move |at| {
                command(code::DDRAM | at)
                    .filter(|_| !beside(at - 1))
                    .into_iter()
                    .chain([Step::data(b' ')])
            },
        ))
    }

    /// Whether the cells beside the glass matter.
    fn shows_beside(&self) -> bool {
        self.wrote_beside || self.shifts != [0; 2]
    }

    fn forward(&self) -> bool {
        self.entry & code::INCREMENT != 0
    }

    fn controllers() -> impl Iterator<Item = bool> {
        (0..1 + u8::from(Geometry::<L>::DUAL)).map(|index| index == 1)
    }

    const GLYPH_CODES: u8 = if L::DISPLAY.tall_font { 6 } else { 7 };
    const GLYPH_ROWS: usize = if L::DISPLAY.tall_font { 11 } else { 8 };

    fn glyph_address(code: u8) -> u8 {
        code::CGRAM | (code & Self::GLYPH_CODES) << 3
    }
}

fn command(byte: u8) -> Option<Step> {
    Some(Step::command(byte))
}
