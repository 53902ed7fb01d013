//! The commands and their flags.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use lcd_build::__private::{Options, Outcome, compile_file};
use lcd_fonts::Rom;

/// Checks, builds and previews screens for HD44780-family character displays.
#[derive(Parser)]
#[command(name = "lcdc", version, max_term_width = 100)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report every problem in a layout
    Check(Check),
    /// Compile a layout
    Build(Build),
    /// Give the bytes and patterns of one text
    Encode(Encode),
}

#[derive(Args)]
pub struct Layout {
    /// The layout, such as screens.toml
    pub file: PathBuf,
    /// Compile only these languages, such as en,de
    #[arg(long, value_name = "TAGS", value_delimiter = ',')]
    pub languages: Option<Vec<String>>,
    /// Make every warning an error
    #[arg(long)]
    pub deny_warnings: bool,
}

impl Layout {
    pub fn options(&self) -> Options {
        let (languages, deny_warnings) = (self.languages.clone(), self.deny_warnings);
        Options { languages, deny_warnings, ..Options::default() }
    }

    pub fn compile(&self) -> Outcome {
        compile_file(&self.file, &self.options())
    }
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub layout: Layout,
    /// Print the diagnostics on stdout, as a JSON array
    #[arg(long)]
    pub json: bool,
    /// Also print them on stdout, as GitHub Actions annotations
    #[arg(long, conflicts_with = "json")]
    pub github: bool,
}

#[derive(Args)]
pub struct Build {
    #[command(flatten)]
    pub layout: Layout,
    /// What to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub emit: Emit,
    /// Write to this file, not to stdout
    #[arg(short, long, value_name = "PATH")]
    pub output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Emit {
    Rust,
    Json,
}

#[derive(Args)]
pub struct Encode {
    /// Taken as it is: braces are no placeholders
    #[arg(allow_hyphen_values = true)]
    pub text: String,
    /// The character ROM
    #[arg(long, default_value = "a00", ignore_case = true, value_parser = rom())]
    pub rom: Rom,
}

fn rom() -> impl TypedValueParser<Value = Rom> {
    PossibleValuesParser::new(Rom::ALL.iter().map(|rom| rom.name())).map(|name| {
        let mut all = Rom::ALL.iter().copied();
        all.find(|rom| rom.name().eq_ignore_ascii_case(&name)).unwrap_or_default()
    })
}
