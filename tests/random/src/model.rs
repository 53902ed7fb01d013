//! A layout as plain data. The build script writes it as TOML, and the reference draws it.

#[derive(Clone, Copy, Debug)]
pub struct Display {
    pub columns: usize,
    pub rows: usize,
    pub rom: &'static str,
    /// The 5x10 font.
    pub tall: bool,
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub display: Display,
    pub languages: Vec<&'static str>,
    /// For each glyph, its rows of cells.
    pub glyphs: Vec<Vec<Vec<[u8; 8]>>>,
    pub screens: Vec<Screen>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    Letter(char),
    /// Which glyph, and which of its rows.
    Glyph(usize, usize),
    /// Which field, and which of its rows.
    Field(usize, usize),
    Fill,
}

/// By language.
pub type Text = Vec<Vec<Piece>>;

#[derive(Clone, Debug)]
pub struct Screen {
    pub body: Body,
    pub align: &'static str,
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug)]
pub enum Body {
    Rows(Vec<Text>),
    Paragraph(Text),
    Menu { heading: Vec<Text>, items: Vec<Text>, marker: Piece, wrap: bool },
}

#[derive(Clone, Debug)]
pub struct Field {
    pub kind: Kind,
    pub blink: bool,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Number(Number),
    /// A `choice`, a `bool` or an `animation`.
    Options {
        name: &'static str,
        texts: Vec<Text>,
        align: &'static str,
        frame_ms: u32,
    },
    /// A `bar`, a `level` or a `chart`.
    Graph {
        name: &'static str,
        width: usize,
        min: i64,
        max: i64,
        levels: i64,
    },
    Text {
        width: usize,
        chars: Vec<char>,
        pace: Option<Pace>,
    },
    Marquee {
        width: usize,
        text: Text,
        pace: Pace,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Number {
    /// An integer type, `f32` or `time`.
    pub name: &'static str,
    pub time_format: &'static str,
    pub width: usize,
    pub decimals: usize,
    pub zeros: bool,
    pub sign: bool,
    pub hex: bool,
    pub left: bool,
    pub optional: bool,
    pub big: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Pace {
    pub step_ms: u32,
    pub pause_ms: u32,
}

/// Kana that are not written as the ROM has them, with the characters of their cells.
pub const SPELLINGS: [(char, &str); 6] =
    [('ガ', "カ゛"), ('ズ', "ス゛"), ('パ', "ハ゜"), ('ポ', "ホ゜"), ('ど', "ト゛"), ('の', "ノ")];

pub fn spelling(letter: char) -> Vec<char> {
    let found = SPELLINGS.iter().find(|(written, _)| *written == letter);
    found.map_or(vec![letter], |(_, cells)| cells.chars().collect())
}

impl Layout {
    pub fn width(&self, pieces: &[Piece], fields: &[Field], language: usize) -> usize {
        let width = |piece: &Piece| match *piece {
            Piece::Letter(letter) => spelling(letter).len(),
            Piece::Glyph(glyph, _) => self.glyphs[glyph][0].len(),
            Piece::Field(field, _) => self.field_width(&fields[field].kind, language),
            Piece::Fill => 0,
        };
        pieces.iter().map(width).sum()
    }

    pub fn field_width(&self, kind: &Kind, language: usize) -> usize {
        match kind {
            Kind::Number(number) if number.big => {
                let colons = number.time_format.matches(':').count();
                4 * (number.width - colons - usize::from(number.decimals > 0)) - 1
            }
            Kind::Options { texts, .. } => {
                texts.iter().map(|text| self.width(&text[language], &[], language)).max().unwrap()
            }
            Kind::Number(Number { width, .. })
            | Kind::Graph { width, .. }
            | Kind::Text { width, .. }
            | Kind::Marquee { width, .. } => *width,
        }
    }
}

impl Kind {
    /// Its `type`.
    pub fn name(&self) -> &'static str {
        match self {
            Kind::Number(Number { name, .. })
            | Kind::Options { name, .. }
            | Kind::Graph { name, .. } => name,
            Kind::Text { .. } => "text",
            Kind::Marquee { .. } => "marquee",
        }
    }
}
