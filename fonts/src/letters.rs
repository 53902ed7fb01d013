use crate::{Rom, art};
use std::sync::LazyLock;

static FONT: LazyLock<Vec<(char, [u8; 8])>> = LazyLock::new(|| {
    let glyphs = art::glyphs("latin.txt", include_str!("../letters/latin.txt"));
    glyphs.iter().flat_map(|&(label, dots)| label.chars().map(move |c| (c, dots))).collect()
});

/// Every character of the built-in font.
pub fn letters() -> impl Iterator<Item = (char, [u8; 8])> {
    FONT.iter().copied()
}

impl Rom {
    /// A character of the built-in font, as it should sit beside this ROM's letters.
    pub fn letter(self, letter: char) -> Option<[u8; 8]> {
        let (_, mut dots) = letters().find(|&(c, _)| c == letter)?;
        if self == Rom::A02 && dots[7] == 0 {
            dots.rotate_right(1);
        }
        Some(dots)
    }
}
