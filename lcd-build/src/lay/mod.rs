//! Puts letters, glyphs and fields in their cells, and finds what does not fit.

mod code;
mod line;
mod screen;
mod shapes;
mod tall;
mod text_fields;
mod widgets;
mod wrap;

use code::count_codes;
pub(crate) use code::{Code, Origin, Place, visit_custom};
pub use screen::MARKER;

use crate::diagnostic::Diagnostic;
use crate::language::Tag;
use crate::map::{Glyphs, Mapper, Phrase};
use crate::model::{Layout, TextId};

/// One glassful, or one string.
#[derive(Clone, Default)]
pub(crate) struct Page {
    pub codes: Vec<Code>,
    /// The cells that each row needs, which in a faulty layout may be more than it has.
    pub used: Vec<usize>,
    pub fields: Vec<FieldPlace>,
    /// The phrases that show on it, wholly or in part.
    pub phrases: Vec<(usize, std::ops::Range<usize>)>,
}

/// Where one row of a field is.
#[derive(Clone, Copy, Debug)]
pub struct FieldPlace {
    /// Its index in the screen.
    pub field: usize,
    /// From 0.
    pub row: usize,
    /// From 0.
    pub column: usize,
    /// Cells.
    pub width: usize,
}

/// How a text of one line fits.
#[derive(Clone, Copy, Debug)]
pub struct Fit {
    /// Which text.
    pub text: TextId,
    /// The cells that it takes.
    pub used: usize,
    /// The cells that it may take.
    pub room: usize,
}

/// A field in one language.
#[derive(Default)]
pub(crate) struct Widget {
    pub width: usize,
    /// The operands of each of its rows.
    pub rows: Vec<Vec<Code>>,
    /// Its options, frames or scrolling positions.
    pub alternatives: usize,
    pub phrases: Vec<usize>,
    /// The phrase of the option that sets its width.
    pub widest: Option<usize>,
}

/// One screen or string in one language.
#[derive(Default)]
pub(crate) struct Laid {
    pub pages: Vec<Page>,
    pub widgets: Vec<Widget>,
    pub fits: Vec<Fit>,
    /// Held back, because simplifying lays the screen out again.
    pub problems: Vec<Diagnostic>,
}

/// Lays out one screen or string in one language.
pub(crate) struct Composer<'a> {
    layout: &'a Layout,
    glyphs: &'a Glyphs,
    mapper: &'a mut Mapper,
    language: &'a Tag,
    /// Ordered by their `TextId`.
    phrases: &'a [Phrase],
    field_names: Vec<&'a str>,
    laid: Laid,
    /// Counts operands as they are made and copied, which is what a huge layout multiplies.
    work: &'a mut usize,
}

impl<'a> Composer<'a> {
    pub fn new(
        layout: &'a Layout,
        glyphs: &'a Glyphs,
        mapper: &'a mut Mapper,
        language: &'a Tag,
        phrases: &'a [Phrase],
        work: &'a mut usize,
    ) -> Self {
        Self {
            layout,
            glyphs,
            mapper,
            language,
            phrases,
            field_names: Vec::new(),
            laid: Laid::default(),
            work,
        }
    }

    fn phrase_of(&self, text: TextId) -> usize {
        self.phrases.partition_point(|phrase| phrase.id < text)
    }

    fn title(&self, phrase: usize) -> &'a str {
        &self.layout.texts[self.phrases[phrase].id].title
    }
}

impl Page {
    /// The cells in a row of a string or a glyph.
    pub fn width(&self) -> usize {
        let cells = self.codes.iter().map(|code| match code {
            Code::Blank(cells) => *cells,
            Code::OnRow(_) => 0,
            _ => 1,
        });
        cells.sum::<usize>() / self.used.len().max(1)
    }
}
