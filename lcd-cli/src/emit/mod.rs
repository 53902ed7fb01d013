//! `lcdc build`: the compiled layout in one of its forms.

mod c;
mod json;

use lcd_build::__private::rust_source;

use crate::args::{Build, Emit};
use crate::failure::{Failure, Result, accepted};
use crate::terminal;

pub fn run(args: &Build) -> Result {
    if args.prefix.is_some() && !matches!(args.emit, Emit::C) {
        return Err(Failure::usage("`--prefix` goes only with `--emit c`"));
    }
    let prefix = c::Prefix::new(args.prefix.as_deref().unwrap_or("ui"))?;
    let outcome = args.layout.compile();
    let compiled = accepted(&outcome)?;
    let text = match args.emit {
        Emit::Rust => rust_source(compiled),
        Emit::Json => crate::json::to_text(&json::layout(compiled)),
        Emit::C => c::header(compiled, &prefix)?,
    };
    terminal::deliver(text, args.output.path.as_deref(), &outcome.files)
}
