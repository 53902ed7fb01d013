//! Compiles screen layouts, translations and glyphs for HD44780-family displays.
//!
//! Call [`compile()`] from `build.rs`:
//!
//! ```no_run
//! lcd_build::compile("screens.toml");
//! ```
//!
//! The firmware then has `mod ui { include!(concat!(env!("OUT_DIR"), "/screens.rs")); }`, and
//! depends on `lcd-runtime`.
//!
//! # Features
//!
//! All are on by default. What needs one that is off gets an error that names it.
//!
//! | Feature | Gives |
//! |---|---|
//! | `png` | PNG glyphs and the built-in icons |
//! | `outline-fonts` | TTF and OTF fonts |
//! | `legacy-charsets` | Catalogs and BDF fonts that are not in Unicode |
//! | `transliterate` | The last resort of `when_full = "simplify"` |
//! | `pretty` | Formatting of the generated Rust |

mod allocate;
mod art;
mod assemble;
mod builder;
mod compile;
mod compiled;
mod decode;
mod diagnostic;
mod emit;
mod files;
mod fit;
mod glyphs;
mod language;
mod lay;
mod limits;
mod map;
mod model;
mod names;
mod output;
mod parse;
mod po;
mod preview;
mod single;
mod size;
mod slots;
mod source;
mod table;
mod template;
mod translate;

pub use builder::{Builder, Error};

/// Compiles the layout at `path` to a file of the same name, with `.rs`, in `OUT_DIR`.
///
/// Cargo shows the warnings, and runs the build script again when a file that was read changes.
/// On an error this prints the diagnostics and ends the build script; [`Builder`] returns them.
pub fn compile(path: impl AsRef<std::path::Path>) {
    if let Err(error) = Builder::new(path).compile() {
        eprintln!("{error}");
        std::process::exit(1);
    }
}

/// What `lcd-macros` and `lcdc` use. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::art::{CellSize, Pattern, Picture};
    pub use crate::compile::{Options, Outcome, compile_bytes, compile_file};
    pub use crate::compiled::*;
    pub use crate::diagnostic::{
        Diagnostic, Diagnostics, Severity, Subject, count, did_you_mean, list, printable, render,
    };
    pub use crate::emit::{rust_source, rust_tokens};
    pub use crate::language::Tag;
    pub use crate::lay::{FieldPlace, Fit};
    pub use crate::model::{
        Align, Controller, Display, Field, Kind, Number, NumberType, Pace, Scale, TextId, Value,
    };
    pub use crate::names::{camel, shouted, snake};
    pub use crate::output::write_output;
    pub use crate::parse::keys;
    pub use crate::po::{Message, template as po_template};
    pub use crate::preview::{Painted, View};
    pub use crate::single::{encode, encode_for_rom_alone, read_glyph, toml_string};
    pub use crate::source::{Located, Source, Span};
    pub use crate::table::Table;
    pub use crate::template::placeholders;
}
