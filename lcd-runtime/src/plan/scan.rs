//! Turns the difference between the shadow and a frame into steps.
//!
//! One position runs through everything. Below 0x40 it numbers the steps of the set-up. From there
//! on it is the instruction that sets an address, so it passes every CGRAM row and then every cell
//! in the order in which the controller's own counter does. The last two place the cursor.

use core::marker::PhantomData;

use super::geometry::{Geometry, LINE, SECOND_LINE};
use super::setup::{self, Setup};
use super::{Glass, Status, Step, Steps, code};
use crate::array::{Array, copy};
use crate::bus::Drives;
use crate::frame::Frame;
use crate::layout::{Layout, pattern_row};
use crate::paint::uses;

const CGRAM: usize = code::CGRAM as usize;
const DDRAM: usize = code::DDRAM as usize;
const FIRST_LINE_END: usize = DDRAM + LINE as usize;
const SECOND_LINE_START: usize = DDRAM + SECOND_LINE as usize;
const PLACE_CURSOR: usize = SECOND_LINE_START + LINE as usize;
const END: usize = PLACE_CURSOR + 2;

/// A counter that is far from every address. Unlike 0, it says that something was written.
const UNKNOWN: usize = 1;

/// In place of a byte: the frame has none at this position. Smaller in flash than an `Option`.
const NONE: usize = 0x100;

/// A scan under way.
pub(crate) struct Scan<L, B> {
    position: usize,
    /// The controller's address counter, as a position; at first 0. It is not carried from one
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
    types: PhantomData<fn(L, B)>,
}

impl<L: Layout, B: Drives<L::Controller>> Scan<L, B> {
    const GLYPHS: bool = L::ENCODING.uses(uses::GLYPHS);
    const SHARED_SLOTS: bool = L::ENCODING.uses(uses::SHARED_SLOTS);

    /// Starts a scan. The glass is lost until the caller has sent all of it.
    #[inline(always)]
    pub fn new(glass: &mut Glass<L>, bus: &B) -> Self {
        let status = core::mem::replace(&mut glass.status, Status::Lost);
        Self {
            position: status as usize,
            counter: 0,
            status,
            // A longer one could span a slot that the frame does not have.
            gap: bus.gap().min(7),
            evicting: Self::SHARED_SLOTS && status >= Status::Adjusted,
            second: false,
            types: PhantomData,
        }
    }

    /// The next step towards `frame`, which must be the same at each call.
    #[inline(always)]
    pub fn next(&mut self, glass: &Glass<L>, frame: &Frame<L>) -> Step {
        loop {
            if self.evicting() {
                match self.position {
                    CGRAM => self.position = DDRAM,
                    PLACE_CURSOR => {
                        (self.position, self.evicting) = (CGRAM, false);
                        self.counter = self.counter.min(UNKNOWN);
                    }
                    _ => {}
                }
            }
            let position = self.position;
            self.position += 1;
            let step = match position {
                ..CGRAM => Setup::<L, B>::step(position, self.status, glass),
                CGRAM..PLACE_CURSOR => self.update(position, glass, frame),
                PLACE_CURSOR..END => self.cursor(position, glass, frame),
                _ if Geometry::<L>::DUAL && !self.second => {
                    self.position = (self.status as usize).max(setup::AFTER_BEGIN);
                    self.evicting = !self.forced();
                    (self.counter, self.second) = (0, true);
                    None
                }
                _ => return Step::END,
            };
            if let Some(step) = step {
                return step.on(self.second());
            }
        }
    }

    /// Makes the frame the shadow. Also due when a scan is cut short, so that a repair shows the
    /// screen that was asked for.
    #[inline]
    pub fn finish(&self, glass: &mut Glass<L>, frame: &Frame<L>) {
        let shadow = &mut glass.shadow;
        shadow.cursor = frame.cursor;
        if Self::SHARED_SLOTS {
            shadow.page = frame.page;
        }
        copy(shadow.cells.items_mut(), frame.cells.items());
        if Self::GLYPHS {
            for (held, wanted) in shadow.slots.items_mut().iter_mut().zip(frame.slots.items()) {
                // A slot that the frame does not need keeps its pattern, unless that is in doubt.
                if *wanted != 0 || self.forced() {
                    *held = *wanted;
                }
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
    fn cursor(&mut self, position: usize, glass: &Glass<L>, frame: &Frame<L>) -> Option<Step> {
        let cursor = glass.cursor(frame, self.second());
        if position != PLACE_CURSOR {
            return Some(glass.control(cursor));
        }
        // Not 0 if the status is in doubt, the cursor is new, or a write has moved one that shows.
        let stale = (self.status as usize ^ Status::Ready as usize)
            | frame.cursor.difference(glass.shadow.cursor)
            | (self.counter * usize::from(cursor.style_bits()));
        if stale != 0 {
            return Some(cursor.placing());
        }
        self.position = END;
        None
    }

    /// Writes the byte at a position if it differs, or takes the counter a step towards it.
    #[inline(always)]
    fn update(&mut self, position: usize, glass: &Glass<L>, frame: &Frame<L>) -> Option<Step> {
        let wanted = self.wanted(glass, frame, position);
        if wanted >= NONE || !self.forced() && wanted == self.held(glass, frame, position) {
            return None;
        }
        let counter = self.counter;
        if counter != position {
            self.position = position;
        }
        // Only narrow three-line glass has gaps this short with no cell in them.
        let holed = Geometry::<L>::THREE_LINES && self.wanted(glass, frame, counter) == NONE;
        if Self::distance(counter, position) > self.gap.into() || holed {
            self.counter = position;
            return Some(Step::command(position as u8));
        }
        let joins = Geometry::<L>::LINES_JOIN && counter + 1 == FIRST_LINE_END;
        self.counter = if joins { SECOND_LINE_START } else { counter + 1 };
        if self.counter == DDRAM {
            // It has left CGRAM, and does not run on into DDRAM.
            self.counter = UNKNOWN;
        }
        Some(Step::data(self.wanted(glass, frame, counter) as u8))
    }

    /// The writes that take the counter to a position.
    #[inline(always)]
    fn distance(counter: usize, position: usize) -> usize {
        let crosses = counter < FIRST_LINE_END && position >= SECOND_LINE_START;
        let hole = Geometry::<L>::LINES_JOIN && crosses;
        // From CGRAM to DDRAM is always too far.
        position - counter + ((position ^ counter) & DDRAM)
            - if hole { SECOND_LINE_START - FIRST_LINE_END } else { 0 }
    }

    /// The byte at a position before this pass.
    #[inline(always)]
    fn held(&self, glass: &Glass<L>, frame: &Frame<L>, position: usize) -> usize {
        match Self::SHARED_SLOTS && !self.evicting {
            true => self.during_uploads(&glass.shadow, frame, position),
            false => Self::byte(&glass.shadow, self.second(), position),
        }
    }

    /// The byte at a position after this pass.
    #[inline(always)]
    fn wanted(&self, glass: &Glass<L>, frame: &Frame<L>, position: usize) -> usize {
        if position >= DDRAM && glass.doubled() && !glass.reaches((position - DDRAM) as u8) {
            return NONE;
        }
        match self.evicting() {
            true => self.during_uploads(&glass.shadow, frame, position),
            false => Self::byte(frame, self.second(), position),
        }
    }

    /// The byte at a position between the two passes. No cell may show a glyph of neither screen,
    /// so one that leaves a changing slot has its new code by then if that is ready, or a blank.
    /// Only within a page does a cell change with its slot, as in an animation.
    fn during_uploads(&self, shadow: &Frame<L>, frame: &Frame<L>, position: usize) -> usize {
        let old = Self::byte(shadow, self.second(), position);
        let changes = |code: usize| {
            let slot = code + if self.second() { 8 } else { 0 };
            let wanted = frame.slots.items().get(slot);
            code < 8 && wanted != Some(&0) && wanted != shadow.slots.items().get(slot)
        };
        if position < DDRAM || !changes(old) {
            return old;
        }
        let new = Self::byte(frame, self.second(), position);
        let in_place = new == old && frame.page == shadow.page;
        if !in_place && changes(new) { b' '.into() } else { new }
    }

    /// The byte that a frame has at a position, or `NONE`.
    #[inline(never)]
    fn byte(frame: &Frame<L>, second: bool, position: usize) -> usize {
        let byte = if position >= DDRAM {
            let cell = Geometry::<L>::cell(second, position - DDRAM);
            cell.and_then(|cell| frame.cells.items().get(cell)).copied()
        } else if Self::GLYPHS {
            let row = position % if L::DISPLAY.tall_font { 16 } else { 8 };
            let slot = (position - row) % CGRAM / 8 + if second { 8 } else { 0 };
            let pattern = frame.slots.items().get(slot).filter(|id| **id != 0 && row < 11);
            pattern.map(|id| pattern_row::<L>(*id, row))
        } else {
            None
        };
        byte.map_or(NONE, usize::from)
    }
}

/// A whole scan, which finishes however it ends.
pub(crate) struct Plan<'a, L: Layout, B: Drives<L::Controller>> {
    scan: Scan<L, B>,
    glass: &'a mut Glass<L>,
    frame: &'a Frame<L>,
}

impl<'a, L: Layout, B: Drives<L::Controller>> Plan<'a, L, B> {
    #[inline(always)]
    pub fn new(glass: &'a mut Glass<L>, frame: &'a Frame<L>, bus: &B) -> Self {
        Self { scan: Scan::new(glass, bus), glass, frame }
    }
}

impl<L: Layout, B: Drives<L::Controller>> Steps for Plan<'_, L, B> {
    #[inline(always)]
    fn next_step(&mut self) -> Step {
        self.scan.next(self.glass, self.frame)
    }
}

impl<L: Layout, B: Drives<L::Controller>> Drop for Plan<'_, L, B> {
    #[inline(always)]
    fn drop(&mut self) {
        self.scan.finish(self.glass, self.frame);
    }
}
