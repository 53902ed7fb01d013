//! Bounds on the input, set far above real use. The layout reference lists them.

/// A layout or a catalog.
pub const TEXT_FILE_BYTES: u64 = 8 << 20;
/// A picture or a font. CJK fonts reach 20 MiB.
pub const BINARY_FILE_BYTES: u64 = 64 << 20;
/// All the files of one layout together.
pub const TOTAL_FILE_BYTES: u64 = 256 << 20;
/// One text in one language.
pub const TEXT_BYTES: usize = 16 << 10;
/// One name.
pub const NAME_BYTES: usize = 100;
/// Screens, strings, glyphs or replacements, each.
pub const ITEMS: usize = 10_000;
/// The fields of a screen, and the options, frames, menu items or pages of one. Each is counted in
/// a byte on the device, and one index is kept for a menu's marker.
pub const PARTS: usize = 250;
/// Languages, catalogs or fonts.
pub const LANGUAGES: usize = 100;
/// Cells laid out and operands written in all languages together, which bounds time and memory.
/// The build-time benchmark takes about 5 million, and must stay well within it.
pub const WORK: usize = 10_000_000;
/// Errors that are kept, and as many warnings. The rest are only counted.
pub const DIAGNOSTICS_KEPT: usize = 1000;
/// Errors that are printed, and as many warnings.
pub const DIAGNOSTICS_SHOWN: usize = 100;
/// The cells of all glyphs and sheets together. With the fonts, patterns stay countable in 16 bits.
pub const GLYPH_CELLS: usize = 50_000;
