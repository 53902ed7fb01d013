use std::sync::OnceLock;

/// A character ROM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rom {
    /// Japanese and English.
    #[default]
    A00,
    /// Hitachi's European set.
    A02,
    /// Sitronix ST7036-0A and ST7032-0D.
    St7036,
}

/// One code of a ROM.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RomChar {
    /// The byte that shows it.
    pub code: u8,
    /// Ten rows. A 5x8 display shows the first eight.
    pub dots: [u8; 10],
    /// What it means, then what else has the same shape. Empty for a blank or a CGRAM code.
    pub texts: Vec<String>,
    /// Whether text may be mapped to it. A second copy of a character is only ever read.
    pub encodes: bool,
}

impl Rom {
    /// Every ROM.
    pub const ALL: &[Rom] = &[Rom::A00, Rom::A02, Rom::St7036];

    /// Its name in a layout.
    pub fn name(self) -> &'static str {
        match self {
            Rom::A00 => "a00",
            Rom::A02 => "a02",
            Rom::St7036 => "st7036-0a",
        }
    }

    /// All 256 codes in order. On the ST7036, CGRAM may hide those below 0x10.
    pub fn chars(self) -> &'static [RomChar] {
        static PARSED: [OnceLock<Vec<RomChar>>; 3] = [const { OnceLock::new() }; 3];
        let table = match self {
            Rom::A00 => include_str!("../rom/a00.tsv"),
            Rom::A02 => include_str!("../rom/a02.tsv"),
            Rom::St7036 => include_str!("../rom/st7036-0a.tsv"),
        };
        PARSED[self as usize].get_or_init(|| {
            let lines = table.lines().filter(|line| !line.starts_with('#'));
            lines.map(|line| parse(line).expect("the ROM tables are tested")).collect()
        })
    }

    /// One code.
    pub fn char(self, code: u8) -> &'static RomChar {
        &self.chars()[usize::from(code)]
    }
}

fn parse(line: &str) -> Option<RomChar> {
    let mut columns = line.split('\t');
    let code = u8::from_str_radix(columns.next()?, 16).ok()?;
    let hex = columns.next()?;
    let mut dots = [0; 10];
    for (row, at) in dots.iter_mut().zip((0..hex.len()).step_by(2)) {
        *row = u8::from_str_radix(hex.get(at..at + 2)?, 16).ok()?;
    }
    let encodes = columns.next()? == "text";
    let code_point = |hex: &str| char::from_u32(u32::from_str_radix(hex, 16).ok()?);
    let texts = (columns.next()?.split(' ').filter(|text| *text != "-"))
        .map(|text| text.split('+').map(code_point).collect())
        .collect::<Option<_>>()?;
    Some(RomChar { code, dots, texts, encodes })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_rom_has_its_codes_in_order_and_one_code_a_text() {
        for rom in Rom::ALL {
            assert!(rom.chars().iter().map(|char| char.code).eq(0..=255));
            let mut seen = std::collections::HashSet::new();
            for text in rom.chars().iter().filter(|c| c.encodes).flat_map(|c| &c.texts) {
                assert!(seen.insert(text), "{text} stands twice in {rom:?}");
            }
        }
    }

    #[test]
    fn a00_has_a_yen_sign_where_ascii_has_a_backslash() {
        assert_eq!(Rom::A00.char(0x5C).texts[0], "¥");
        assert_eq!(Rom::A02.char(0x5C).texts[0], "\\");
    }
}
