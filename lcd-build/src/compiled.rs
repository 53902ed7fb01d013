//! A compiled layout: what every output and preview is made from.

use std::collections::BTreeMap;

use lcd_runtime::__private::{Encoding, uses};

use crate::art::Pattern;
use crate::fit::Fitted;
use crate::language::Tag;
use crate::lay::{Code, FieldPlace, Fit, Page as LaidPage};
use crate::map::Mapper;
use crate::model::{self, Body, Display, Field, Kind, Layout, TextId};
use crate::source::Span;
use crate::table::{self, Entry, Form, Table};
use crate::translate::Translation;

/// Where the layout has errors, as much as could be drawn.
#[derive(Clone, Debug)]
pub struct Compiled {
    /// The module.
    pub display: Display,
    /// The default one first. Whatever is kept for each language is in this order.
    pub languages: Vec<Language>,
    /// In the order of the file.
    pub screens: Vec<Screen>,
    /// In the order of the file.
    pub strings: Vec<NamedText>,
    /// Those that can be drawn by hand, each with a single translation.
    pub glyphs: Vec<NamedText>,
    /// Every text in the source language, by `TextId`.
    pub texts: Vec<SourceText>,
    /// The patterns and the screens.
    pub table: Table,
    /// The strings and glyphs.
    pub text_table: Table,
    pub(crate) encoding: Encoding,
    /// By the tables' id, less one.
    pub(crate) patterns: Vec<Custom>,
}

/// A CGRAM pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Custom {
    /// Its dots.
    pub dots: Pattern,
    /// The character that it draws, if any.
    pub character: Option<char>,
}

/// One language of the build.
#[derive(Clone, Debug)]
pub struct Language {
    /// Its tag.
    pub tag: Tag,
    /// How many texts have words to translate.
    pub translatable: usize,
    /// Those that fell back, each with the language that stands in.
    pub missing: Vec<(TextId, Tag)>,
    /// How each text of one line and limited room fits.
    pub fits: Vec<Fit>,
}

/// A text as the layout has it.
#[derive(Clone, Debug)]
pub struct SourceText {
    /// Its `msgctxt`.
    pub path: String,
    /// Such as "row 1 of screen `home`".
    pub title: String,
    /// Its `msgid`.
    pub text: String,
    /// Its place in the layout.
    pub span: Span,
}

/// A screen.
#[derive(Clone, Debug)]
pub struct Screen {
    /// As the layout writes it.
    pub name: String,
    /// What kind it is.
    pub kind: ScreenKind,
    /// Its fields.
    pub fields: Vec<Field>,
    /// One for each language.
    pub translations: Vec<ScreenTranslation>,
    /// Its rows, its paragraph, or its heading and items.
    pub body_texts: Vec<TextId>,
    pub(crate) directory: usize,
}

/// What a screen is made of.
#[derive(Clone, Debug)]
pub enum ScreenKind {
    /// Fixed rows, on one page.
    Rows,
    /// Wrapped text.
    Paragraph,
    /// A list. Page n starts with item n.
    Menu {
        /// The items' names.
        items: Vec<String>,
        /// Items on the glass at once.
        window: usize,
        /// Whether the first item follows the last.
        wrap: bool,
    },
}

/// A screen in one language.
#[derive(Clone, Debug)]
pub struct ScreenTranslation {
    /// At least one.
    pub pages: Vec<Page>,
    /// For each field, its cells across.
    pub field_widths: Vec<usize>,
    /// For each field, its options or frames. 0 where it has none.
    pub field_alternatives: Vec<usize>,
}

/// The figures of one glassful.
#[derive(Clone, Debug)]
pub struct Page {
    /// The cells that each row needs. More than the display has: that row is too wide.
    pub used: Vec<usize>,
    /// The slots that it needs, on its fuller controller.
    pub slots: usize,
    /// The characters that got a stand-in.
    pub simplified: Vec<String>,
    /// Where its fields are.
    pub fields: Vec<FieldPlace>,
}

/// A string or a glyph.
#[derive(Clone, Debug)]
pub struct NamedText {
    /// As the layout writes it.
    pub name: String,
    /// One for each language.
    pub translations: Vec<Encoded>,
    pub(crate) directory: usize,
}

/// Character codes with the patterns that they need.
#[derive(Clone, Debug, Default)]
pub struct Encoded {
    /// One a cell, row after row.
    pub bytes: Vec<u8>,
    /// Cells in a row.
    pub columns: usize,
    /// By character code.
    pub cgram: BTreeMap<u8, Custom>,
    /// The characters that got a stand-in.
    pub simplified: Vec<String>,
}

/// The results of fitting, each for every language.
pub(crate) struct Parts {
    pub screens: Vec<Vec<Fitted>>,
    pub strings: Vec<Vec<Fitted>>,
    pub glyphs: Vec<(String, LaidPage)>,
    pub shares_slots: bool,
}

impl Compiled {
    /// None if the tables are too large to address.
    pub(crate) fn new(
        layout: Layout,
        translations: Vec<Translation>,
        parts: Parts,
        mapper: &Mapper,
    ) -> Option<Self> {
        let tables = write_tables(&layout, translations.len(), &parts, mapper)?;
        let display = layout.display;
        let language = |(index, translation): (usize, Translation)| Language {
            tag: translation.language.value,
            translatable: translation.translatable,
            missing: translation.missing,
            fits: parts
                .screens
                .iter()
                .chain(&parts.strings)
                .flat_map(|item| item[index].laid.fits.clone())
                .collect(),
        };
        let languages = translations.into_iter().enumerate().map(language).collect();

        let screens =
            layout.screens.into_iter().zip(parts.screens).zip(&tables.screens.directories);
        let screens = screens
            .map(|((screen, fitted), &at)| Screen::new(screen, fitted, at, &display))
            .collect();
        let mut directories = tables.texts.directories.iter().copied();
        let mut named = |name: String, translations: Vec<Encoded>| NamedText {
            name,
            translations,
            directory: directories.next().unwrap_or_default(),
        };
        let encoded = |mut fitted: Fitted| Encoded {
            simplified: fitted.simplified.swap_remove(0),
            ..Encoded::new(&fitted.laid.pages[0], mapper)
        };
        let strings = layout.strings.into_iter().zip(parts.strings);
        let strings = strings
            .map(|(string, all)| named(string.name.value, all.into_iter().map(encoded).collect()));
        let strings = strings.collect();
        let glyphs = parts
            .glyphs
            .into_iter()
            .map(|(name, page)| named(name, vec![Encoded::new(&page, mapper)]));
        let source = |text: model::Text| SourceText {
            text: text.source.text.clone(),
            span: text.source.span,
            path: text.path,
            title: text.title,
        };
        Some(Self {
            glyphs: glyphs.collect(),
            texts: layout.texts.into_iter().map(source).collect(),
            patterns: tables.patterns.iter().map(|&id| mapper.patterns[id]).collect(),
            encoding: tables.encoding,
            table: tables.screens,
            text_table: tables.texts,
            display,
            languages,
            screens,
            strings,
        })
    }
}

fn write_tables(
    layout: &Layout,
    languages: usize,
    parts: &Parts,
    mapper: &Mapper,
) -> Option<table::Tables> {
    fn entry(fitted: &[Fitted], form: Form) -> Entry<'_> {
        Entry {
            languages: fitted.iter().map(|fitted| fitted.laid.pages.as_slice()).collect(),
            form,
        }
    }
    let form = |screen: &model::Screen| {
        if matches!(screen.body, Body::Rows(_)) { Form::OnePage } else { Form::PageList }
    };
    let screens: Vec<Entry<'_>> = parts
        .screens
        .iter()
        .zip(&layout.screens)
        .map(|(fitted, screen)| entry(fitted, form(screen)))
        .collect();
    let glyphs = (parts.glyphs.iter()).map(|(_, page)| Entry {
        languages: vec![std::slice::from_ref(page); languages],
        form: Form::Text,
    });
    let texts: Vec<Entry<'_>> =
        parts.strings.iter().map(|fitted| entry(fitted, Form::Text)).chain(glyphs).collect();

    let mut features = if parts.shares_slots { uses::SHARED_SLOTS } else { 0 };
    for field in layout.screens.iter().flat_map(|screen| &screen.fields) {
        features |= match &field.kind {
            Kind::Number(number) => number.flags.into(),
            Kind::Text { pace: Some(_), .. } => uses::SCROLL,
            _ => 0,
        };
    }
    table::write(&screens, &texts, &layout.display, mapper, features)
}

impl Screen {
    fn new(
        screen: model::Screen,
        fitted: Vec<Fitted>,
        directory: usize,
        display: &Display,
    ) -> Self {
        let translation = |fitted: Fitted| {
            let pages = fitted.laid.pages.into_iter().zip(fitted.slots).zip(fitted.simplified);
            let page = |((page, slots), simplified): ((LaidPage, usize), Vec<String>)| Page {
                used: page.used,
                fields: page.fields,
                slots,
                simplified,
            };
            ScreenTranslation {
                pages: pages.map(page).collect(),
                field_widths: fitted.laid.widgets.iter().map(|widget| widget.width).collect(),
                field_alternatives: fitted
                    .laid
                    .widgets
                    .iter()
                    .map(|widget| widget.alternatives)
                    .collect(),
            }
        };
        let kind = match &screen.body {
            Body::Rows(_) => ScreenKind::Rows,
            Body::Paragraph(_) => ScreenKind::Paragraph,
            Body::Menu(menu) => ScreenKind::Menu {
                items: menu.items.iter().map(|(name, _)| name.value.clone()).collect(),
                window: menu.window(display),
                wrap: menu.wrap,
            },
        };
        Self {
            body_texts: screen.body_texts(),
            name: screen.name.value,
            fields: screen.fields,
            translations: fitted.into_iter().map(translation).collect(),
            kind,
            directory,
        }
    }
}

impl Encoded {
    fn new(page: &LaidPage, mapper: &Mapper) -> Self {
        let mut encoded = Self { columns: page.width(), ..Self::default() };
        for code in &page.codes {
            match code {
                Code::Rom(code) => encoded.bytes.push(*code),
                Code::Blank(cells) => encoded.bytes.resize(encoded.bytes.len() + cells, b' '),
                Code::Custom(custom) => {
                    encoded.bytes.push(custom.code.unwrap_or(b'?'));
                    encoded
                        .cgram
                        .extend(custom.code.map(|code| (code, mapper.patterns[custom.pattern])));
                }
                _ => {}
            }
        }
        encoded
    }
}
