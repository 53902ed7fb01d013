//! Layouts from seeds. Every row fits, but a screen may want more slots than there are.

use fastrand::Rng;

use crate::model::*;

const DISPLAYS: [(usize, usize, &str); 8] = [
    (16, 2, "a00"),
    (20, 4, "a00"),
    (20, 4, "a02"),
    (40, 4, "a00"),
    (16, 2, "st7036-0a"),
    (16, 1, "a00"),
    (40, 2, "a00"),
    (16, 3, "st7036-0a"),
];

fn alphabet(language: &str) -> &'static str {
    match language {
        "cs" => "aeiknostzěščřžýůŽ",
        "de" => "aeghinrstäöüßÄÖ",
        "ru" => "аеорсухНАТдзжияБЛ",
        "ja" => "アイカスハンガズパポどの",
        _ => "abcdefgjpqyHMOSW",
    }
}

pub fn pick<T: Copy>(rng: &mut Rng, among: &[T]) -> T {
    among[rng.usize(..among.len())]
}

/// A layout with a screen for each of `screen_seeds`.
pub fn layout(seed: u64, screen_seeds: &[u64]) -> Layout {
    let mut rng = Rng::with_seed(seed);
    let (columns, rows, rom) = DISPLAYS[seed as usize % DISPLAYS.len()];
    let mut languages = vec!["cs", "de", "ru", "ja"];
    languages.retain(|&language| rng.u8(..3) > 0 && (language, rom) != ("ja", "a02"));
    languages.insert(0, "en");
    let mut glyph = |columns: usize, rows: usize| -> Vec<Vec<[u8; 8]>> {
        let mut cell = || std::array::from_fn(|_| rng.u8(..32));
        (0..rows).map(|_| (0..columns).map(|_| cell()).collect()).collect()
    };
    let mut glyphs: Vec<_> = (0..WIDE_GLYPH).map(|_| glyph(1, 1)).collect();
    if rows > 1 {
        glyphs.extend([glyph(2, 1), glyph(2, 2)]);
    }
    let display = Display { columns, rows, rom, tall: rows == 1 };
    let mut layout = Layout { display, languages, glyphs, screens: Vec::new() };
    let screen = |&seed: &u64| {
        Generator { rng: Rng::with_seed(seed), layout: &layout, fields: Vec::new() }.screen()
    };
    layout.screens = screen_seeds.iter().map(screen).collect();
    layout
}

/// The glyphs before this are one cell.
const WIDE_GLYPH: usize = 6;
const TALL_GLYPH: usize = 7;

struct Generator<'a> {
    rng: Rng,
    layout: &'a Layout,
    fields: Vec<Field>,
}

impl Generator<'_> {
    fn screen(mut self) -> Screen {
        let Display { columns, rows, .. } = self.layout.display;
        let mut align = self.align();
        let body = match self.rng.u8(..8) {
            0 => Body::Paragraph(self.by_language(Self::paragraph)),
            1 | 2 => Body::Menu {
                heading: (0..self.rng.usize(..rows)).map(|_| self.row(columns)).collect(),
                items: (0..self.rng.usize(1..8)).map(|_| self.row(columns - 1)).collect(),
                marker: pick(&mut self.rng, &[Piece::Letter('>'), Piece::Glyph(0, 0)]),
                wrap: self.rng.bool(),
            },
            3 | 4 if rows > 1 => {
                align = "left";
                Body::Rows(self.rows_with_something_tall())
            }
            _ => Body::Rows((0..self.rng.usize(1..=rows)).map(|_| self.row(columns)).collect()),
        };
        Screen { body, align, fields: self.fields }
    }

    fn align(&mut self) -> &'static str {
        pick(&mut self.rng, &["left", "left", "center", "right"])
    }

    fn by_language(&mut self, mut make: impl FnMut(&mut Self, usize) -> Vec<Piece>) -> Text {
        (0..self.layout.languages.len()).map(|language| make(self, language)).collect()
    }

    fn letter(&mut self, language: usize) -> char {
        let letters: Vec<char> = alphabet(self.layout.languages[language]).chars().collect();
        pick(&mut self.rng, &letters)
    }

    fn paragraph(&mut self, language: usize) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for word in 0..self.rng.usize(1..30) {
            if word > 0 && self.layout.languages[language] != "ja" {
                pieces.push(Piece::Letter(' '));
            }
            pieces.extend((0..self.rng.usize(1..8)).map(|_| Piece::Letter(self.letter(language))));
        }
        pieces
    }

    /// Adds letters and glyphs to `pieces`, in up to `room` cells, and shuffles them.
    fn mix(&mut self, mut pieces: Vec<Piece>, room: usize, language: usize) -> Vec<Piece> {
        for _ in 0..self.rng.usize(1..=room.min(12)) {
            pieces.push(match self.rng.u8(..16) {
                0 => Piece::Glyph(self.rng.usize(..self.layout.glyphs.len().min(TALL_GLYPH)), 0),
                1 | 2 => Piece::Letter(pick(&mut self.rng, &[' ', '°', '%', '\\', '→'])),
                _ => Piece::Letter(self.letter(language)),
            });
            if self.layout.width(&pieces, &self.fields, language) > room {
                pieces.pop();
            }
        }
        self.rng.shuffle(&mut pieces);
        pieces
    }

    /// Adds a field if it fits, and gives its index and its greatest width.
    fn add(&mut self, kind: Kind, room: usize) -> Option<(usize, usize)> {
        let languages = 0..self.layout.languages.len();
        let width = languages.map(|language| self.layout.field_width(&kind, language)).max()?;
        (width <= room).then(|| {
            self.fields.push(Field { kind, blink: self.rng.u8(..8) == 0 });
            (self.fields.len() - 1, width)
        })
    }

    fn row(&mut self, room: usize) -> Text {
        let (mut pieces, mut spare) = (vec![Piece::Fill; self.rng.usize(..3)], room);
        for _ in 0..self.rng.usize(..3) {
            let kind = self.kind();
            if let Some((field, width)) = self.add(kind, spare) {
                pieces.push(Piece::Field(field, 0));
                spare -= width;
            }
        }
        self.by_language(|this, language| this.mix(pieces.clone(), room, language))
    }

    fn rows_with_something_tall(&mut self) -> Vec<Text> {
        let Display { columns, rows, .. } = self.layout.display;
        let number = self.number(true);
        let big = if self.rng.u8(..4) > 0 { self.add(number, columns - 1) } else { None };
        let top = self.rng.usize(..rows - 1);
        let row = |row: usize| {
            let (piece, width) = match (row.wrapping_sub(top), big) {
                (2.., _) => return self.row(columns),
                (part, Some((field, width))) => (Piece::Field(field, part), width),
                (part, None) => (Piece::Glyph(TALL_GLYPH, part), 2),
            };
            let mut text = self.row(columns - width);
            text.iter_mut().for_each(|pieces| pieces.insert(0, piece));
            text
        };
        (0..rows).map(row).collect()
    }

    fn kind(&mut self) -> Kind {
        let width = self.rng.usize(1..10);
        let pace = Pace { step_ms: self.rng.u32(1..400), pause_ms: self.rng.u32(..1000) };
        let names = ["choice", "bool", "animation", "bar", "level", "chart", "text", "marquee"];
        match if self.rng.u8(..4) == 0 { "number" } else { pick(&mut self.rng, &names) } {
            "number" => self.number(false),
            name @ ("choice" | "bool" | "animation") => {
                let count = if name == "bool" { 2 } else { self.rng.usize(1..5) };
                let option = |this: &mut Self, language| this.mix(Vec::new(), width + 1, language);
                let texts = (0..count).map(|_| self.by_language(option)).collect();
                Kind::Options { name, texts, align: self.align(), frame_ms: pace.step_ms }
            }
            "text" => {
                let chars = "ěÖд\\".chars().filter(|_| self.rng.u8(..3) == 0).collect();
                Kind::Text { width, chars, pace: self.rng.bool().then_some(pace) }
            }
            "marquee" => {
                let text = self.by_language(|this, language| this.mix(Vec::new(), 20, language));
                Kind::Marquee { width, text, pace }
            }
            name => {
                let (min, span) = (self.rng.i64(-100..100), pick(&mut self.rng, &[9, 200, 99_999]));
                Kind::Graph {
                    name,
                    width: if name == "level" { 1 } else { width },
                    min,
                    max: min + self.rng.i64(1..span),
                    levels: if name == "chart" { self.rng.i64(1..=8) } else { 8 },
                }
            }
        }
    }

    fn number(&mut self, big: bool) -> Kind {
        let rng = &mut self.rng;
        let name = pick(rng, &["u8", "i8", "u16", "i16", "u32", "i32", "f32", "f32", "time"]);
        let (left, optional) = (rng.u8(..3) == 0, rng.u8(..3) == 0);
        let mut number = Number { name, big, left, optional, ..Number::default() };
        if name == "time" {
            number.time_format = pick(rng, &["hh:mm", "mm:ss", "hh:mm:ss"]);
            number.width = number.time_format.len() + rng.usize(..3);
            return Kind::Number(number);
        }
        number.zeros = rng.u8(..3) == 0;
        number.hex = name.starts_with('u') && !big && rng.u8(..3) == 0;
        if !number.hex {
            (number.decimals, number.sign) = (rng.usize(..3), rng.u8(..3) == 0);
        }
        let least = 1 + usize::from(number.sign) + number.decimals + number.decimals.min(1);
        number.width = least + rng.usize(..if big { 3 } else { 7 });
        Kind::Number(number)
    }
}
