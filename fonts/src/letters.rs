use crate::{Rom, art};
use std::collections::BTreeMap;
use std::sync::LazyLock;

type Font = BTreeMap<char, [u8; 8]>;

static FONT: LazyLock<Font> = LazyLock::new(|| {
    parse(&[
        ("latin.txt", include_str!("../letters/latin.txt")),
        ("greek.txt", include_str!("../letters/greek.txt")),
        ("cyrillic.txt", include_str!("../letters/cyrillic.txt")),
        ("signs.txt", include_str!("../letters/signs.txt")),
        ("kanji.txt", include_str!("../letters/kanji.txt")),
    ])
});

static A02_FORMS: LazyLock<Font> =
    LazyLock::new(|| parse(&[("a02.txt", include_str!("../letters/a02.txt"))]));

/// Every character of the built-in font in code point order, on the baseline of A00.
pub fn letters() -> impl Iterator<Item = (char, [u8; 8])> {
    FONT.iter().map(|(&letter, &dots)| (letter, dots))
}

impl Rom {
    /// A character of the built-in font, as it should sit beside this ROM's letters.
    ///
    /// The font also draws some characters that the ROM has: look in [`Rom::chars`] first.
    ///
    /// ```
    /// use lcd_fonts::Rom;
    ///
    /// assert_eq!(Rom::A00.letter('г'), Some([0, 0, 31, 16, 16, 16, 16, 0]));
    /// assert_eq!(Rom::A02.letter('г'), Some([0, 0, 0, 31, 16, 16, 16, 16]));
    /// assert_eq!(Rom::A00.letter('温'), None);
    /// ```
    pub fn letter(self, letter: char) -> Option<[u8; 8]> {
        let dots = *FONT.get(&letter)?;
        Some(match self {
            Rom::A02 => A02_FORMS.get(&letter).copied().unwrap_or_else(|| lowered(letter, dots)),
            Rom::A00 | Rom::St7036 => dots,
        })
    }
}

fn lowered(letter: char, mut dots: [u8; 8]) -> [u8; 8] {
    // Box lines and blocks have to meet those in the next cell.
    let joins_neighbours = matches!(letter, '\u{2500}'..='\u{259F}' | '⌠' | '⌡');
    if dots[7] == 0 && !joins_neighbours {
        dots.rotate_right(1);
    }
    dots
}

fn parse(files: &[(&str, &str)]) -> Font {
    let mut font = Font::new();
    for (file, text) in files {
        for (label, dots) in art::glyphs(file, text) {
            for letter in label.chars() {
                assert!(font.insert(letter, dots).is_none(), "{file}: `{letter}` is drawn twice");
            }
        }
    }
    font
}
