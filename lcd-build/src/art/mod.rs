//! Reads dots from what designers have: PNG pictures, text art, the built-in icons and fonts.
//!
//! Nothing here touches a file or knows a layout. Bytes come in; cells or a [`Problem`] go out.

mod bitmap;
mod font;
#[cfg(feature = "png")]
mod icons;
#[cfg(feature = "png")]
mod picture;
mod sniff;
#[cfg(test)]
mod tests;
mod text;

pub use font::{Font, FontOptions};
pub use text::read_art;
#[cfg(feature = "png")]
pub use {icons::icon, picture::read_png};

/// Dots across a cell.
const CELL_WIDTH: usize = 5;
/// No display of the family has more columns.
const MAX_COLUMNS: usize = 40;
/// No display of the family has more rows.
const MAX_ROWS: usize = 4;
/// Of one PNG.
const MAX_PIXELS: u64 = 2048 * 2048;

/// One cell's dots: rows from the top, bit 4 leftmost. Unused rows are 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Pattern(pub [u8; 11]);

/// The controller's character size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellSize {
    /// Seven rows and the cursor row.
    Dots5x8,
    /// Ten rows and the cursor row.
    Dots5x10,
}

impl CellSize {
    /// Rows of dots, with the cursor row.
    pub fn rows(self) -> usize {
        match self {
            Self::Dots5x8 => 8,
            Self::Dots5x10 => 11,
        }
    }
}

/// Dots over one cell or several.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// Cells across.
    pub columns: usize,
    /// Cells down.
    pub rows: usize,
    /// The cells, row by row.
    pub cells: Vec<Pattern>,
}

/// An error or a warning, before it is tied to a file.
#[derive(Clone, Debug)]
pub struct Problem {
    /// The diagnostic's code.
    pub code: &'static str,
    /// What is wrong. It does not name the file.
    pub message: String,
    /// Further facts. A note may span lines, to show dots.
    pub notes: Vec<String>,
    /// What to do.
    pub help: String,
    /// The line of a BDF file or the row of art, from 1.
    pub line: Option<usize>,
}

impl Problem {
    fn new(code: &'static str, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { code, message: message.into(), notes: Vec::new(), help: help.into(), line: None }
    }

    fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    fn at(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    #[cfg(not(all(feature = "png", feature = "outline-fonts", feature = "legacy-charsets")))]
    fn feature_off(what: &str, feature: &str) -> Self {
        Self::new(
            "feature-off",
            format!("{what} need the `{feature}` feature, which is off"),
            format!("turn on the `{feature}` feature of lcd-build in Cargo.toml"),
        )
    }
}

/// Overrides for what [`read_png`] would guess.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct PngOptions {
    /// `true` if the light or clear parts are the dots, `false` if the dark or opaque parts are.
    pub invert: Option<bool>,
    /// Pixels whose lightness (0 to 255) is below this count as dark.
    pub threshold: Option<u8>,
    /// Pixels across a dot.
    pub scale: Option<u32>,
    /// Dots drawn between the cells of one picture.
    pub gap: u32,
    /// Set if the file holds many pictures.
    pub sheet: Option<Sheet>,
}

/// A grid of pictures in one file. All sizes are in dots.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sheet {
    /// Width and height of a tile.
    pub tile: (u32, u32),
    /// The border around all tiles.
    pub margin: u32,
    /// The distance between tiles.
    pub spacing: u32,
}

/// What reading a PNG takes, in pixels, by its header. Metadata counts too.
pub fn png_cost(bytes: &[u8]) -> usize {
    let side = |at: usize| Some(u64::from(u32::from_be_bytes(*bytes.get(at..)?.first_chunk()?)));
    let pixels = side(16).zip(side(20)).map(|(width, height)| width * height);
    // A larger one is refused unread.
    pixels.filter(|&pixels| pixels <= MAX_PIXELS).unwrap_or(0) as usize + bytes.len() / 8
}

/// Refuses: the `png` feature is off.
#[cfg(not(feature = "png"))]
pub fn read_png(_: &[u8], _: &PngOptions, _: CellSize) -> Result<Vec<Picture>, Problem> {
    Err(Problem::feature_off("PNG pictures", "png"))
}

/// Refuses every built-in icon's name: the `png` feature is off.
#[cfg(not(feature = "png"))]
pub fn icon(name: &str) -> Result<Option<Pattern>, Problem> {
    match lcd_fonts::icon_names().any(|known| known == name) {
        true => Err(Problem::feature_off("the built-in icons", "png")),
        false => Ok(None),
    }
}

/// Refuses a picture that no display could show.
fn check_cells(columns: usize, rows: usize, help: &str) -> Result<(), Problem> {
    if columns <= MAX_COLUMNS && rows <= MAX_ROWS {
        return Ok(());
    }
    let message =
        format!("this takes {columns}x{rows} cells; the limit is {MAX_COLUMNS}x{MAX_ROWS}");
    Err(Problem::new("too-large", message, help))
}
