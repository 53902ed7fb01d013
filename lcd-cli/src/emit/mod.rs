//! `lcdc build`: the compiled layout in one of its forms.

mod json;

use lcd_build::__private::rust_source;

use crate::args::{Build, Emit};
use crate::failure::{Result, accepted};
use crate::terminal;

pub fn run(args: &Build) -> Result {
    let outcome = args.layout.compile();
    let compiled = accepted(&outcome)?;
    let text = match args.emit {
        Emit::Rust => rust_source(compiled),
        Emit::Json => crate::json::to_text(&json::layout(compiled)),
    };
    terminal::deliver(text, args.output.as_deref(), &outcome.files)
}
