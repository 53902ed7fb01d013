use crate::art;
use std::sync::LazyLock;

/// The icon sheet: black on white, one pixel a dot, 5x8 tiles with a margin and spacing of 1.
pub const ICONS_PNG: &[u8] = include_bytes!("../icons.png");

/// The names of the tiles of [`ICONS_PNG`], row by row.
pub fn icon_names() -> impl Iterator<Item = &'static str> {
    static ICONS: LazyLock<Vec<(&str, [u8; 8])>> =
        LazyLock::new(|| art::glyphs("icons.txt", include_str!("../icons.txt")));
    ICONS.iter().map(|&(name, _)| name)
}
