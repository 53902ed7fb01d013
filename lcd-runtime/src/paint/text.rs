//! Text that is mapped on the device.

use core::str::Chars;

use super::reader::Cluster;
use super::{Canvas, Cell, Field, Reader, uses};

/// The ROMs that have katakana keep them where JIS X 0201 does.
const FIRST_HALF_WIDTH_CODE: u32 = 0xA1;
const DAKUTEN: u8 = 0xDE;
const HANDAKUTEN: u8 = 0xDF;

impl<C: Canvas> Field<'_, C> {
    /// Operands: the address of the character list, the address of the kana list (0 where the ROM
    /// has none), then the pace.
    ///
    /// The character list is the replacement cell, a count, and for each a code point in three
    /// bytes with its cluster. The kana list is a cluster for each of U+30A1 to U+30FC.
    pub fn text(&mut self, text: &str) {
        let listed = self.operands.follow(self.canvas);
        let kana = Some(self.operands.follow(self.canvas)).filter(|kana| kana.0 != 0);
        let mut mapper = Mapper { characters: text.chars(), listed, kana };
        let next = move |canvas: &C| mapper.next(canvas);
        let scrolls = self.canvas.encoding().uses(uses::SCROLL);
        let hidden = if scrolls { self.scrolled(next.clone()) } else { 0 };
        self.window(hidden, next);
    }
}

#[derive(Clone)]
struct Mapper<'a> {
    characters: Chars<'a>,
    listed: Reader,
    kana: Option<Reader>,
}

impl Mapper<'_> {
    fn next(&mut self, canvas: &impl Canvas) -> Option<Cluster> {
        let character = self.characters.next()?;
        let mut cluster = self.map(canvas, character);
        let mut ahead = self.characters.clone();
        if let (Some(mark), None) = (self.mark(ahead.next()), cluster.1) {
            cluster.1 = Some(Cell::rom(mark));
            self.characters = ahead;
        }
        Some(cluster)
    }

    fn mark(&self, character: Option<char>) -> Option<u8> {
        match self.kana.and(character)? {
            '\u{3099}' | '゛' | 'ﾞ' => Some(DAKUTEN),
            '\u{309A}' | '゜' | 'ﾟ' => Some(HANDAKUTEN),
            _ => None,
        }
    }

    fn map(&self, canvas: &impl Canvas, character: char) -> Cluster {
        let code_point = match u32::from(character) {
            full_width @ 0xFF01..=0xFF5E => full_width - 0xFEE0,
            hiragana @ 0x3041..=0x3096 => hiragana + 0x60,
            0xA0 | 0x3000 => 0x20,
            other => other,
        };
        let mut listed = self.listed;
        let replacement = Cluster(listed.cell(canvas), None);
        for _ in 0..listed.byte(canvas) {
            let (candidate, cluster) = (listed.number(canvas, 3), listed.cluster(canvas));
            if candidate == code_point {
                return cluster.unwrap_or(replacement);
            }
        }
        let single = |code: u8| Cluster(Cell::rom(code), None);
        let mapped = match (code_point, self.kana) {
            (0x20..=0x7E, _) => Some(single(code_point as u8)),
            (0xFF61..=0xFF9F, Some(_)) => {
                Some(single((code_point - 0xFF61 + FIRST_HALF_WIDTH_CODE) as u8))
            }
            (0x30A1..=0x30FC, Some(mut kana)) => {
                for _ in 0x30A1..code_point {
                    kana.cluster(canvas);
                }
                kana.cluster(canvas)
            }
            _ => self.mark(Some(character)).map(single),
        };
        mapped.unwrap_or(replacement)
    }
}
