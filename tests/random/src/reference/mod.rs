//! Draws a screen straight into dots, as the manual describes it. It knows of no slots or tables.

mod fields;
mod numbers;

use lcd_fonts::Rom;

use crate::model::*;
use crate::step::Step;

/// A cell's rows, from the top.
pub type Dots = [u8; 11];
pub const BLANK: Dots = [0; 11];

pub fn dots(rows: &[u8]) -> Dots {
    std::array::from_fn(|row| rows.get(row).copied().unwrap_or(0))
}

/// The cells of the whole glass, row after row.
pub fn draw(layout: &Layout, step: &Step) -> Vec<Dots> {
    let Display { columns, rows, rom, .. } = layout.display;
    let screen = &layout.screens[step.screen];
    let rom = *Rom::ALL.iter().find(|known| known.name() == rom).unwrap();
    let painter = Painter { layout, screen, step, rom };
    let line = |pieces: &[Piece]| painter.line(pieces, columns, screen.align);
    let lines: Vec<Vec<Dots>> = match &screen.body {
        Body::Rows(texts) => texts.iter().map(|text| line(&text[step.language])).collect(),
        Body::Paragraph(text) => {
            let lines = painter.wrap(&text[step.language]);
            let page = lines.chunks(rows).take(usize::from(step.page) + 1).next_back().unwrap();
            page.iter().map(|pieces| line(pieces)).collect()
        }
        Body::Menu { heading, items, marker, wrap } => {
            let window = rows - heading.len();
            let (selected, top) = steer(&step.keys, items.len(), window, *wrap);
            let shown = items.iter().enumerate().skip(top).take(window).map(|(index, item)| {
                let marker = if index == selected { painter.piece(*marker) } else { vec![BLANK] };
                [marker, painter.line(&item[step.language], columns - 1, screen.align)].concat()
            });
            heading.iter().map(|text| line(&text[step.language])).chain(shown).collect()
        }
    };
    let mut cells = lines.concat();
    cells.resize(columns * rows, BLANK);
    cells
}

/// The selected item, and the first on the glass.
fn steer(keys: &[bool], items: usize, window: usize, wrap: bool) -> (usize, usize) {
    let (mut selected, mut top) = (0, 0);
    for &down in keys {
        let wanted = selected as isize + if down { 1 } else { -1 };
        let end = items as isize;
        selected = if wrap { wanted.rem_euclid(end) } else { wanted.clamp(0, end - 1) } as usize;
        while !(top..top + window).contains(&selected) {
            top = if selected < top { top - 1 } else { top + 1 };
        }
    }
    (selected, top)
}

struct Painter<'a> {
    layout: &'a Layout,
    screen: &'a Screen,
    step: &'a Step,
    rom: Rom,
}

impl Painter<'_> {
    /// The rows of dots that a letter can have.
    fn height(&self) -> usize {
        if self.layout.display.tall { 10 } else { 8 }
    }

    fn in_rom(&self, letter: char) -> Option<Dots> {
        // Below 0x10 is CGRAM.
        let mut usable = self.rom.chars()[0x10..].iter().filter(|known| known.encodes);
        let found = usable.find(|known| known.texts.iter().any(|text| text.chars().eq([letter])));
        found.map(|known| dots(&known.dots[..self.height()]))
    }

    fn letter(&self, letter: char) -> Dots {
        self.in_rom(letter).unwrap_or_else(|| dots(&self.rom.letter(letter).unwrap()))
    }

    fn piece(&self, piece: Piece) -> Vec<Dots> {
        match piece {
            Piece::Letter(letter) => spelling(letter).iter().map(|&c| self.letter(c)).collect(),
            Piece::Glyph(glyph, row) => {
                self.layout.glyphs[glyph][row].iter().map(|cell| dots(cell)).collect()
            }
            Piece::Field(field, row) => self.field(field, row),
            Piece::Fill => Vec::new(),
        }
    }

    fn width(&self, pieces: &[Piece]) -> usize {
        self.layout.width(pieces, &self.screen.fields, self.step.language)
    }

    fn line(&self, pieces: &[Piece], room: usize, align: &str) -> Vec<Dots> {
        let spare = room - self.width(pieces);
        let (indent, mut fills) =
            match (pieces.iter().filter(|&&piece| piece == Piece::Fill).count(), align) {
                (0, "center") => (spare / 2, vec![]),
                (0, "right") => (spare, vec![]),
                (2, _) => (0, vec![spare / 2, spare.div_ceil(2)]),
                _ => (0, vec![spare]),
            };
        let mut cells = vec![BLANK; indent];
        for &piece in pieces {
            let fill = if piece == Piece::Fill { fills.remove(0) } else { 0 };
            cells.extend(self.piece(piece).into_iter().chain(vec![BLANK; fill]));
        }
        cells.resize(room, BLANK);
        cells
    }

    /// Lines break at spaces, and between any two kana.
    fn wrap(&self, text: &[Piece]) -> Vec<Vec<Piece>> {
        const SPACE: Piece = Piece::Letter(' ');
        let (words, between): (Vec<&[Piece]>, &[Piece]) =
            match self.layout.languages[self.step.language] {
                "ja" => (text.chunks(1).collect(), &[]),
                _ => (text.split(|&piece| piece == SPACE).collect(), &[SPACE]),
            };
        let mut lines = vec![words[0].to_vec()];
        for &word in &words[1..] {
            let longer = [lines.last().unwrap(), between, word].concat();
            if self.width(&longer) <= self.layout.display.columns {
                *lines.last_mut().unwrap() = longer;
            } else {
                lines.push(word.to_vec());
            }
        }
        lines
    }
}
