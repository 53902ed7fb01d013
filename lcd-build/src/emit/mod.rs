//! The forms that build.rs and the macros need. `lcdc` has the others.

mod rust;

pub use rust::{rust_source, rust_tokens};
