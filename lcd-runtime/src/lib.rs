//! A small `no_std` driver for HD44780-family character displays.
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod array;
pub mod bus;
pub mod controller;
mod driver;
mod focus;
mod frame;
mod instruction;
mod layout;
mod menu;
mod paint;
mod plan;
mod table;
mod text;

#[cfg(feature = "async")]
pub use driver::AsyncLcd;
pub use driver::{Lcd, PolledLcd, Progress};
pub use focus::{Blinking, Cursor, CursorStyle, Fields, WithCursor};
pub use frame::{DrawError, Frame};
pub use instruction::{Direction, Instruction};
pub use layout::{Layout, Screen};
pub use menu::{Menu, MenuItem};
pub use plan::sitronix::DoubleHeight;
pub use text::{Cgram, Text};

/// What generated code and the compiler use. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::layout::{Display, Supply, page_count};
    pub use crate::paint::{Canvas, Encoding, Field, Script, format, op, paint, uses};
    pub use crate::table::Table;
}

/// Gives a generated module its `AsyncLcd`.
#[cfg(feature = "async")]
#[doc(hidden)]
#[macro_export]
macro_rules! __async_alias {
    ($layout:ty) => {
        /// The async driver for this layout.
        #[allow(dead_code, unreachable_pub)]
        pub type AsyncLcd<B, D> = $crate::AsyncLcd<$layout, B, D>;
    };
}

/// Without the `async` feature, a generated module has no `AsyncLcd`.
#[cfg(not(feature = "async"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __async_alias {
    ($layout:ty) => {};
}
