//! From TOML to the model. Afterwards every key is known and every value is of its type and range.

mod display;
mod fields;
mod glyphs;
pub mod keys;
mod numbers;
mod quote;
mod reader;
mod screens;
mod texts;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

pub(crate) use reader::within_text_limit;
use reader::{Node, Reader};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::limits;
use crate::model::Layout;
use crate::source::Span;

/// Parses the layout, which is source 0. None where it is not TOML.
pub(crate) fn layout(source: &str, diagnostics: &mut Diagnostics) -> Option<Layout> {
    let document = document(source, diagnostics)?;
    let mut reader = Reader { source, diagnostics, texts: Vec::new(), languages: Vec::new() };
    let root = reader.table(Node::root(&document), keys::LAYOUT)?;
    let display = reader.display(&root);
    let settings = reader.settings(root.get("text"));

    let mut section = |key: &str| {
        root.get(key).and_then(|node| reader.entries(node, limits::ITEMS)).unwrap_or_default()
    };
    let (glyphs, screens, strings) = (section("glyphs"), section("screens"), section("strings"));
    let glyphs = glyphs.into_iter().map(|node| reader.glyph(node)).collect();
    let screens =
        screens.into_iter().filter_map(|node| reader.screen(node, &display, &settings)).collect();
    let strings = strings.into_iter().filter_map(|node| reader.named_string(node)).collect();
    let Reader { texts, languages, .. } = reader;
    Some(Layout { display, settings, glyphs, screens, strings, texts, languages })
}

fn document<'a>(source: &'a str, diagnostics: &mut Diagnostics) -> Option<Spanned<DeValue<'a>>> {
    let (table, errors) = DeTable::parse_recoverable(source);
    let mut reported_up_to = None;
    for error in &errors {
        let range = error.span().unwrap_or_default();
        // One slip often raises several errors on its line.
        let line_end = source.get(range.start..).and_then(|rest| rest.find('\n'));
        let line_end = Some(line_end.map_or(source.len(), |length| range.start + length));
        if std::mem::replace(&mut reported_up_to, line_end) == line_end {
            continue;
        }
        let problem = Diagnostic::error("bad-toml", error.message());
        let help = syntax_help(source, range.start, error.message());
        diagnostics.push(problem.at(Span::new(0, range), "").help(help));
        if diagnostics.errors() > limits::DIAGNOSTICS_KEPT {
            break;
        }
    }
    errors.is_empty().then(|| Spanned::new(table.span(), DeValue::Table(table.into_inner())))
}

fn syntax_help(source: &str, at: usize, message: &str) -> &'static str {
    let (before, after) = source.split_at_checked(at).unwrap_or((source, ""));
    let (before, after) = (before.rsplit('\n').next(), after.split('\n').next());
    let line = [before.unwrap_or_default(), after.unwrap_or_default()].concat();
    if message.contains("duplicate") {
        "each key and each table may stand only once; rename or remove one"
    } else if message.contains("escape") || message.contains("unicode") {
        "for a backslash write `\\\\`, or put the string in single quotes"
    } else if line.contains(['“', '”', '‘', '’', '„']) {
        "a string needs straight quotes around it: replace the curly ones with \""
    } else if line.contains(['\u{A0}', '\u{3000}', '\u{200B}', '＝', '，']) {
        "this line has a non-breaking, zero-width or full-width character; retype it in ASCII"
    } else if message.contains("key") && !line.is_ascii() {
        "put a key that is not plain ASCII in quotes"
    } else {
        "correct the TOML here: strings need quotes, and lists need commas"
    }
}
