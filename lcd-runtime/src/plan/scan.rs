//! Turns the difference between the shadow and a frame into steps.
//!
//! One position runs through everything. Below 0x40 it numbers the steps of the set-up. From there
//! on it is the instruction that sets an address, so it passes every CGRAM row and then every cell
//! in the order in which the controller's own counter does. The last two place the cursor.

use core::marker::PhantomData;

use super::geometry::{Geometry, LINE, SECOND_LINE};
use super::glass::CURSOR;
use super::setup::Setup;
use super::{Glass, Status, Step, code};
use crate::bus::Drives;
use crate::frame::Frame;
use crate::layout::{Layout, pattern_row};
use crate::paint::uses;

const CGRAM: usize = code::CGRAM as usize;
const DDRAM: usize = code::DDRAM as usize;
const FIRST_LINE_END: usize = DDRAM + LINE as usize;
const SECOND_LINE_START: usize = DDRAM + SECOND_LINE as usize;
const PLACE_CURSOR: usize = SECOND_LINE_START + LINE as usize;
const SHOW_CURSOR: usize = PLACE_CURSOR + 1;
const END: usize = SHOW_CURSOR + 1;

/// A scan under way. It keeps the shadow in step with the words that it has given out.
pub(crate) struct Scan<L, B> {
    position: usize,
    /// The controller's address counter, as a position; 0 if not known. It is not carried from one
    /// scan to the next, so a counter upset by noise spoils one update at most.
    counter: usize,
    /// The status at the start.
    status: Status,
    /// The most unchanged bytes that are cheaper to write again than to skip.
    gap: u8,
    /// On the pass before the uploads, which takes old glyphs off the glass.
    evicting: bool,
    /// On the second controller of a 40x4.
    second: bool,
    /// Whether the cursor needs its address again.
    moved: bool,
    /// Whether it needs its style again.
    restyled: bool,
    types: PhantomData<fn(L, B)>,
}

impl<L: Layout, B: Drives<L::Controller>> Scan<L, B> {
    const GLYPHS: bool = L::ENCODING.uses(uses::GLYPHS);
    const SHARED_SLOTS: bool = L::ENCODING.uses(uses::SHARED_SLOTS);

    /// Starts a scan. The glass is lost until the caller has sent all of it.
    #[inline(always)]
    pub fn new(glass: &mut Glass<L>, frame: &Frame<L>, bus: &B) -> Self {
        let status = core::mem::replace(&mut glass.status, Status::Lost);
        let cursor = core::mem::replace(&mut glass.shadow.cursor, frame.cursor);
        let restyled = status != Status::Ready || cursor != frame.cursor;
        Self {
            position: Setup::<L, B>::start(status, false).into(),
            counter: 0,
            status,
            gap: bus.gap(),
            evicting: Self::SHARED_SLOTS && status >= Status::Adjusted,
            second: false,
            moved: restyled,
            restyled,
            types: PhantomData,
        }
    }

    /// The next step towards `frame`, which must be the same at each call.
    #[inline]
    pub fn next(&mut self, glass: &mut Glass<L>, frame: &Frame<L>) -> Option<Step> {
        loop {
            let position = self.position;
            let step = match position {
                ..CGRAM => self.set_up(glass),
                CGRAM..PLACE_CURSOR => self.update(glass, frame),
                PLACE_CURSOR if self.evicting() => {
                    (self.position, self.counter, self.evicting) = (CGRAM, 0, false);
                    None
                }
                PLACE_CURSOR..END => self.cursor(glass),
                _ if Geometry::<L>::DUAL && !self.second => {
                    self.position = Setup::<L, B>::start(self.status, true).into();
                    self.evicting = !self.forced();
                    (self.counter, self.second, self.moved) = (0, true, self.restyled);
                    None
                }
                _ => return None,
            };
            if let Some(step) = step {
                return Some(step.on(self.second()));
            }
        }
    }

    /// Whether everything is sent, changed or not.
    #[inline(always)]
    fn forced(&self) -> bool {
        self.status < Status::Adjusted
    }

    #[inline(always)]
    fn evicting(&self) -> bool {
        Self::SHARED_SLOTS && self.evicting
    }

    #[inline(always)]
    fn second(&self) -> bool {
        Geometry::<L>::DUAL && self.second
    }

    #[inline(always)]
    fn set_up(&mut self, glass: &Glass<L>) -> Option<Step> {
        let number = self.position as u8;
        if number >= Setup::<L, B>::END {
            self.position = if self.evicting() || !Self::GLYPHS { DDRAM } else { CGRAM };
            return None;
        }
        self.position += 1;
        Setup::<L, B>::step(number, self.status, glass)
    }

    #[inline(always)]
    fn cursor(&mut self, glass: &Glass<L>) -> Option<Step> {
        let (control, address) = glass.cursor(self.second());
        self.position += 1;
        if self.position == SHOW_CURSOR {
            (self.moved && control & CURSOR != 0).then_some(Step::command(code::DDRAM | address))
        } else {
            self.restyled.then_some(Step::command(control))
        }
    }

    /// Writes the byte at the position if it differs, or takes the counter a step towards it.
    #[inline(always)]
    fn update(&mut self, glass: &mut Glass<L>, frame: &Frame<L>) -> Option<Step> {
        let position = self.position;
        let held = self.byte(&glass.shadow, position);
        let wanted = match self.evicting() {
            true => self.stand_in(&glass.shadow, frame).or(held),
            false => self.byte(frame, position),
        };
        let hidden = position >= DDRAM && glass.doubled() && !glass.reaches(position as u8 & 0x7F);
        let write = wanted.filter(|_| (self.forced() || wanted != held) && !hidden);

        if write.is_some() && self.counter != position {
            if self.distance() <= self.gap.into()
                && let Some(byte) = self.byte(&glass.shadow, self.counter)
            {
                return Some(self.write(byte));
            }
            (self.counter, self.moved) = (position, true);
            return Some(Step::command(position as u8));
        }

        self.record(&mut glass.shadow, frame, wanted);
        let step = write.map(|byte| self.write(byte));
        self.position += 1;
        if self.position == DDRAM {
            // The counter never runs from CGRAM into DDRAM.
            self.counter = 0;
        }
        step
    }

    #[inline(always)]
    fn write(&mut self, byte: u8) -> Step {
        self.counter += 1;
        if Geometry::<L>::LINES_JOIN && self.counter == FIRST_LINE_END {
            self.counter = SECOND_LINE_START;
        }
        Step::data(byte)
    }

    /// The writes that would take the counter to the position.
    #[inline(always)]
    fn distance(&self) -> usize {
        let crosses = self.counter < FIRST_LINE_END && self.position >= SECOND_LINE_START;
        let hole = Geometry::<L>::LINES_JOIN && crosses;
        self.position - self.counter - if hole { SECOND_LINE_START - FIRST_LINE_END } else { 0 }
    }

    /// The byte that a frame has at a position, if it has one.
    #[inline]
    fn byte(&self, frame: &Frame<L>, position: usize) -> Option<u8> {
        if position >= DDRAM {
            return frame.cells.as_ref().get(self.cell(position)?).copied();
        }
        if !Self::GLYPHS {
            return None;
        }
        let (slot, row) = self.slot_and_row(position.checked_sub(CGRAM)?);
        let pattern = *frame.slots.as_ref().get(slot)?;
        (pattern != 0 && row <= Self::LAST_ROW).then(|| pattern_row::<L>(pattern, row))
    }

    /// Notes in the shadow that the position is done.
    #[inline(always)]
    fn record(&self, shadow: &mut Frame<L>, frame: &Frame<L>, byte: Option<u8>) -> Option<()> {
        if self.position >= DDRAM {
            *shadow.cells.as_mut().get_mut(self.cell(self.position)?)? = byte?;
        } else if Self::GLYPHS {
            let (slot, row) = self.slot_and_row(self.position - CGRAM);
            // A slot that the frame does not need keeps its pattern, unless that is in doubt.
            if row == Self::LAST_ROW && (byte.is_some() || self.forced()) {
                *shadow.slots.as_mut().get_mut(slot)? = *frame.slots.as_ref().get(slot)?;
            }
        }
        Some(())
    }

    /// What the cell at the position must show during the uploads, so that it never has a glyph of
    /// neither screen: its new code if that is ready, or else a blank.
    fn stand_in(&self, shadow: &Frame<L>, frame: &Frame<L>) -> Option<u8> {
        let cell = self.cell(self.position)?;
        let (old, new) = (*shadow.cells.as_ref().get(cell)?, *frame.cells.as_ref().get(cell)?);
        let changes = |code: u8| {
            L::ENCODING.slot_of(cell, code).is_some_and(|slot| {
                let wanted = frame.slots.as_ref().get(slot);
                wanted != Some(&0) && wanted != shadow.slots.as_ref().get(slot)
            })
        };
        (old != new && changes(old)).then(|| if changes(new) { b' ' } else { new })
    }

    #[inline(always)]
    fn cell(&self, position: usize) -> Option<usize> {
        Geometry::<L>::cell(self.second(), (position - DDRAM) as u8)
    }

    const LAST_ROW: usize = if L::DISPLAY.tall_font { 10 } else { 7 };

    /// The index among a frame's slots, and the row, of a CGRAM address.
    #[inline(always)]
    fn slot_and_row(&self, address: usize) -> (usize, usize) {
        let row = address & if L::DISPLAY.tall_font { 15 } else { 7 };
        ((address - row) / 8 + if self.second() { 8 } else { 0 }, row)
    }
}

/// A whole scan. If it is cut short, the shadow still becomes the frame, so that a repair shows the
/// screen that was asked for rather than half of it.
pub(crate) struct Plan<'a, L: Layout, B: Drives<L::Controller>> {
    scan: Scan<L, B>,
    glass: &'a mut Glass<L>,
    frame: &'a Frame<L>,
}

impl<'a, L: Layout, B: Drives<L::Controller>> Plan<'a, L, B> {
    #[inline(always)]
    pub fn new(glass: &'a mut Glass<L>, frame: &'a Frame<L>, bus: &B) -> Self {
        Self { scan: Scan::new(glass, frame, bus), glass, frame }
    }
}

impl<L: Layout, B: Drives<L::Controller>> Iterator for Plan<'_, L, B> {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        self.scan.next(self.glass, self.frame)
    }
}

impl<L: Layout, B: Drives<L::Controller>> Drop for Plan<'_, L, B> {
    #[inline(always)]
    fn drop(&mut self) {
        while self.next().is_some() {}
    }
}
