//! The driver's model of the display.

use super::code;
use super::geometry::{Geometry, Place};
use super::sitronix::DoubleHeight;
use crate::controller::sealed::Sealed;
use crate::frame::Frame;
use crate::layout::Layout;

/// How far the model can be trusted, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    /// Nothing was ever sent.
    Cold,
    /// The controller may be in any state. This is also the status while words are on their way,
    /// so that an error or a dropped future needs no handling of its own.
    Lost,
    /// A Sitronix setting has changed in the model only.
    Retuned,
    /// The user's shift or entry mode is in force.
    Adjusted,
    Ready,
}

pub(crate) struct Glass<L: Layout> {
    /// What the display holds, or will once it is repaired. Pattern id 0 is a slot not known.
    pub shadow: Frame<L>,
    pub status: Status,
    /// The user's display control instruction.
    pub(super) control: u8,
    /// The user's entry mode instruction.
    pub(super) entry: u8,
    /// The user's cursor.
    pub(super) place: Place,
    /// Shifts to the left, on each controller.
    pub(super) shifts: [u8; 2],
    /// Whether the user has written beside the glass, where the shadow does not reach.
    pub(super) wrote_beside: bool,
    pub(super) settings: <L::Controller as Sealed>::Settings,
}

impl<L: Layout> Glass<L> {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            shadow: Frame::new(L::Language::default()),
            status: Status::Cold,
            control: code::CONTROL | code::DISPLAY_ON,
            entry: code::PLAIN_ENTRY,
            place: Place::HOME,
            shifts: [0; 2],
            wrote_beside: false,
            settings: L::Controller::SETTINGS,
        }
    }

    /// Lowers the status to `status`, unless it is lower already.
    #[inline]
    pub fn distrust(&mut self, status: Status) {
        self.status = self.status.min(status);
    }

    /// The settings, for a change that the next scan sends.
    pub fn retune(&mut self) -> &mut <L::Controller as Sealed>::Settings {
        self.distrust(Status::Retuned);
        &mut self.settings
    }

    /// Forgets the user's shift, which a screen undoes.
    #[inline(always)]
    pub fn unshift(&mut self) {
        self.shifts = [0; 2];
    }

    /// Whether the address can be written in the present line mode.
    #[inline(always)]
    pub(super) fn reaches(&self, address: u8) -> bool {
        Geometry::<L>::exists(address, self.doubled())
    }

    #[inline(always)]
    pub(super) fn doubled(&self) -> bool {
        L::Controller::sitronix(&self.settings).is_some_and(|set| set.height != DoubleHeight::Off)
    }

    /// One controller's display control instruction, and the address of the cursor. A screen's
    /// cursor comes before the user's.
    #[inline]
    pub(super) fn cursor(&self, second: bool) -> (u8, u8) {
        let plain = self.control & !CURSOR;
        let (control, place) = match self.shadow.cursor {
            Some((cell, style)) => (plain | style as u8, Geometry::<L>::place_of(cell)),
            None => (self.control, self.place),
        };
        let elsewhere = Geometry::<L>::DUAL && place.second() != second;
        if elsewhere || self.doubled() && !self.reaches(place.address()) {
            return (plain, 0);
        }
        (control, place.address())
    }
}

/// The bits of the display control instruction that show a cursor.
pub(super) const CURSOR: u8 = code::UNDERLINE | code::BLINK;
