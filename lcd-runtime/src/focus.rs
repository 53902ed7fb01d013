//! Drawing the eye to one field, for editing.

use crate::frame::Frame;
use crate::layout::{Layout, Screen};
use crate::paint::{Field, Script};
use crate::plan::Mark;

/// A screen that has fields. The compiler implements this, and gives each such screen the methods
/// `blinking` and `with_cursor`.
pub trait Fields {
    /// The enum of its fields.
    type Field: Copy;

    #[doc(hidden)]
    fn field_index(field: Self::Field) -> u8;
}

/// How the cursor looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CursorStyle {
    /// A line under the cell.
    #[default]
    Underline = 0b10,
    /// The whole cell blinks.
    Block = 0b01,
    /// A line under a blinking cell.
    Both = 0b11,
}

/// Where in a field the cursor stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cursor {
    position: u8,
    counts_digits: bool,
    style: CursorStyle,
}

impl Cursor {
    /// On the cell that is `offset` from the field's left, or on its last cell.
    pub const fn cell(offset: u8) -> Self {
        Self { position: offset, counts_digits: false, style: CursorStyle::Underline }
    }

    /// On a digit of a number or a time: 0 is the last, and separators are not counted.
    pub const fn digit(place: u8) -> Self {
        Self { counts_digits: true, ..Self::cell(place) }
    }

    /// With another look than an underline.
    pub const fn style(self, style: CursorStyle) -> Self {
        Self { style, ..self }
    }
}

/// A screen with one field blinking, made by the screen's `blinking`. Show it with `show_at`.
#[derive(Clone, Copy)]
pub struct Blinking<S> {
    screen: S,
    field: Option<u8>,
}

impl<S: Fields> Blinking<S> {
    #[doc(hidden)]
    pub fn new(screen: S, field: Option<S::Field>) -> Self {
        Self { screen, field: field.map(S::field_index) }
    }

    /// Also puts the cursor on `field`, unless that is `None`.
    pub fn with_cursor(self, field: impl Into<Option<S::Field>>, at: Cursor) -> WithCursor<Self> {
        WithCursor::new(self, field.into(), at)
    }
}

impl<S: Fields> Fields for Blinking<S> {
    type Field = S::Field;

    fn field_index(field: S::Field) -> u8 {
        S::field_index(field)
    }
}

impl<L: Layout, S: Screen<L>> Screen<L> for Blinking<S> {
    fn script(&self) -> Script {
        self.screen.script()
    }

    fn fill(&self, field: &mut Field<'_, Frame<L>>) {
        self.screen.fill(field);
        if self.field == Some(field.index()) {
            field.blink();
        }
    }
}

/// A screen with the cursor on one field, made by the screen's `with_cursor`.
#[derive(Clone, Copy)]
pub struct WithCursor<S> {
    screen: S,
    field: Option<u8>,
    at: Cursor,
}

impl<S: Fields> WithCursor<S> {
    #[doc(hidden)]
    pub fn new(screen: S, field: Option<S::Field>, at: Cursor) -> Self {
        Self { screen, field: field.map(S::field_index), at }
    }
}

impl<L: Layout, S: Screen<L>> Screen<L> for WithCursor<S> {
    fn script(&self) -> Script {
        self.screen.script()
    }

    fn fill(&self, field: &mut Field<'_, Frame<L>>) {
        if self.field == Some(field.index()) {
            let position = usize::from(self.at.position);
            let cell = match self.at.counts_digits {
                true => field.digit(position, |trial| self.screen.fill(trial)),
                false => field.cell(position),
            };
            field.canvas.cursor = Mark::on_cell::<L>(cell, self.at.style);
        }
        self.screen.fill(field);
    }
}
