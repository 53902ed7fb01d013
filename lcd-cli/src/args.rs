//! The commands and their flags.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use lcd_build::__private::{Options, Outcome, compile_file};
use lcd_fonts::Rom;

use crate::{glyph, new};

/// The end of a help page.
macro_rules! examples {
    ($($line:literal),+) => { concat!("Examples:" $(, "\n  lcdc ", $line)+) };
}

/// Checks, builds and previews screens for HD44780-family character displays.
///
/// The exit status is 0 on success, even with warnings; 1 for errors in the input; and 2 for
/// wrong usage.
#[derive(Parser)]
#[command(name = "lcdc", version, max_term_width = 100)]
#[command(after_help = examples!("new thermostat", "check screens.toml", "preview screens.toml --lang de"))]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Start a project that runs on the simulator
    #[command(after_help = examples!("new thermostat", "new badge --module jhg1202a"))]
    New(New),
    /// Report every problem in a layout
    #[command(after_help = examples!("check screens.toml", "check screens.toml --deny-warnings --github"))]
    Check(Check),
    /// Compile a layout to Rust, JSON or C
    #[command(after_help = examples!("build screens.toml --emit json", "build screens.toml --emit c -o ui.h"))]
    Build(Build),
    /// Show the screens in the terminal, or as PNG or HTML
    #[command(after_help = examples!("preview screens.toml --screen home --lang de", "preview screens.toml -o gallery.html"))]
    Preview(Preview),
    /// Serve the HTML preview on this computer, redrawn on every save
    #[command(after_help = examples!("serve screens.toml", "serve screens.toml --port 8080"))]
    Serve(Serve),
    /// Write a gettext template for translators
    #[command(after_help = examples!("extract screens.toml -o screens.pot"))]
    Extract(Extract),
    /// List, for each language, missing texts, tight rows, slots and table bytes
    #[command(after_help = examples!("report screens.toml", "report screens.toml --languages de"))]
    Report(Layout),
    /// Give the bytes and patterns of one text
    #[command(after_help = examples!("encode コンニチハ", "encode '-5°C' --rom a02"))]
    Encode(Encode),
    /// Show how a picture or a font is read, with its bytes
    #[command(after_help = examples!("glyph bell.png", "glyph icons.png --tile 5x8 --spacing 1", "glyph kanji.bdf --text 温 --cells 2x2"))]
    Glyph(Glyph),
    /// Chart a character ROM
    #[command(after_help = examples!("rom", "rom a02 --dots"))]
    Rom(Chart),
    /// Print the JSON Schema of a layout, for editors
    #[command(after_help = examples!("schema -o lcdc.schema.json"))]
    Schema(Output),
    /// Print a shell's completion script
    #[command(after_help = examples!("completions fish > ~/.config/fish/completions/lcdc.fish"))]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Output {
    /// Write to this file, not to stdout
    #[arg(short = 'o', long = "output", value_name = "PATH")]
    pub path: Option<PathBuf>,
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
    /// What every name in a C header starts with [default: ui]
    #[arg(long, value_name = "NAME")]
    pub prefix: Option<String>,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Emit {
    Rust,
    Json,
    C,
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

#[derive(Args)]
pub struct Preview {
    #[command(flatten)]
    pub layout: Layout,
    /// Only this screen
    #[arg(long, value_name = "NAME")]
    pub screen: Option<String>,
    /// Only this language
    #[arg(long, value_name = "TAG")]
    pub lang: Option<String>,
    /// Write a .png or an .html file
    #[arg(short, long, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// A PNG's pixels to the millimetre [default: 20 for one glass, 10 for several]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=60))]
    pub scale: Option<u32>,
}

#[derive(Args)]
pub struct Serve {
    #[command(flatten)]
    pub layout: Layout,
    /// The port on 127.0.0.1. With 0, any free one
    #[arg(long)]
    pub port: Option<u16>,
}

#[derive(Args)]
pub struct Extract {
    /// The layout, such as screens.toml
    pub file: PathBuf,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
pub struct Glyph {
    /// A PNG; or a BDF, TTF or OTF font, with --text
    pub file: PathBuf,
    #[command(flatten)]
    pub options: glyph::Options,
}

#[derive(Args)]
pub struct Chart {
    /// The character ROM
    #[arg(default_value = "a00", ignore_case = true, value_parser = rom())]
    pub rom: Rom,
    /// Draw each character's dots
    #[arg(long)]
    pub dots: bool,
}

#[derive(Args)]
pub struct New {
    /// The project's folder. No file in it is ever replaced
    #[arg(value_name = "DIR")]
    pub folder: PathBuf,
    /// The display
    #[arg(long, default_value = "jh162a", ignore_case = true)]
    #[arg(value_parser = PossibleValuesParser::new(new::modules()))]
    pub module: String,
    /// Take the crates from this repository, not from where lcdc was built
    #[arg(long, value_name = "URL", conflicts_with = "path")]
    pub git: Option<String>,
    /// The commit to take with --git
    #[arg(long, value_name = "COMMIT", requires = "git", conflicts_with = "path")]
    pub rev: Option<String>,
    /// Take the crates from this checkout, not from where lcdc was built
    #[arg(long, value_name = "DIR")]
    pub path: Option<PathBuf>,
}

fn rom() -> impl TypedValueParser<Value = Rom> {
    PossibleValuesParser::new(Rom::ALL.iter().map(|rom| rom.name())).map(|name| {
        let mut all = Rom::ALL.iter().copied();
        all.find(|rom| rom.name().eq_ignore_ascii_case(&name)).unwrap_or_default()
    })
}
