//! A small `no_std` driver for HD44780-family character displays.
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

pub mod controller;
mod focus;
mod frame;
mod layout;
mod menu;
mod paint;
mod table;
mod text;

pub use focus::{Blinking, Cursor, CursorStyle, Fields, WithCursor};
pub use frame::{DrawError, Frame};
pub use layout::{Layout, Pages, Screen};
pub use menu::{Menu, MenuItem};
pub use text::{Cgram, Text};

/// What generated code and the compiler use. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::layout::{Array, Display, Supply};
    pub use crate::paint::{Canvas, Encoding, Field, Script, format, op, paint, uses};
    pub use crate::table::Table;
}
