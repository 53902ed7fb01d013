//! Rows, patterns and strings as consts, for code that draws by hand or uses another driver.
//! A const that is never used takes no flash.

use std::collections::BTreeMap;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{allow, doc, ident, number};
use crate::compiled::{Compiled, Custom, NamedText, Screen, ScreenKind};
use crate::names;
use crate::preview::Painted;

/// A fenced picture. Each line starts with a bar, so no text can close the fence.
pub(super) fn picture(rows: impl Iterator<Item = String>) -> String {
    rows.fold(String::from("```text\n"), |picture, row| format!("{picture}|{row}|\n")) + "```"
}

fn cgram(compiled: &Compiled, patterns: impl Iterator<Item = (u8, Custom)>) -> TokenStream {
    let entries = patterns.map(|(code, custom)| {
        let code = Literal::u8_unsuffixed(code);
        let dots = Literal::byte_string(&custom.dots.0[..compiled.display.cell.rows()]);
        quote!((#code, #dots))
    });
    quote!(&[#(#entries),*])
}

fn entries(patterns: &BTreeMap<u8, Custom>, offset: u8) -> impl Iterator<Item = (u8, Custom)> {
    patterns.iter().map(move |(code, custom)| (code + offset, *custom))
}

/// `ROWS` and `CGRAM`.
pub(super) fn of_screen(compiled: &Compiled, screen: &Screen) -> TokenStream {
    let rows = |painted: &Painted| {
        let rows = painted.rows.iter().map(|row| Literal::byte_string(row));
        quote!([#(#rows),*])
    };
    let patterns = |painted: &Painted| {
        cgram(
            compiled,
            painted
                .cgram
                .iter()
                .zip([0, 8])
                .flat_map(|(patterns, offset)| entries(patterns, offset)),
        )
    };
    let is_paged = !matches!(screen.kind, ScreenKind::Rows);
    let (mut all_rows, mut all_patterns) = (Vec::new(), Vec::new());
    for (language, translation) in screen.translations.iter().enumerate() {
        let pages = (0..translation.pages.len())
            .map(|page| compiled.paint(screen, &screen.background(language, page)));
        let (rows, patterns): (Vec<_>, Vec<_>) =
            pages.map(|painted| (rows(&painted), patterns(&painted))).unzip();
        for (all, mut pages) in [(&mut all_rows, rows), (&mut all_patterns, patterns)] {
            all.push(if is_paged { quote!(&[#(#pages),*]) } else { pages.swap_remove(0) });
        }
    }

    let [columns, height, languages] =
        [compiled.display.columns, compiled.display.rows, all_rows.len()].map(number);
    let [rows_type, cgram_type] =
        [quote!([&'static [u8; #columns]; #height]), quote!(::lcd_runtime::Cgram)]
            .map(|of_page| if is_paged { quote!(&'static [#of_page]) } else { of_page });
    let by =
        if is_paged { "By `Language as usize`, then by page" } else { "By `Language as usize`" };
    let lower_half = if compiled.display.is_dual() {
        " The lower controller's codes are given plus 8."
    } else {
        ""
    };
    let rows_doc = doc(&format!("{by}: the character codes of each row, with the fields blank."));
    let cgram_doc = doc(&format!("{by}: the patterns that `ROWS` needs.{lower_half}"));
    quote! {
        #rows_doc
        pub const ROWS: [#rows_type; #languages] = [#(#all_rows),*];
        #cgram_doc
        pub const CGRAM: [#cgram_type; #languages] = [#(#all_patterns),*];
    }
}

/// The modules `strings` and `glyphs`.
pub(super) fn texts(compiled: &Compiled) -> TokenStream {
    let [strings, glyphs] = [&compiled.strings, &compiled.glyphs]
        .map(|texts| texts.iter().map(|named| text(compiled, named)));
    let allow = allow();
    quote! {
        #[doc = " The layout's `[strings]`."]
        #allow
        pub mod strings { #(#strings)* }

        #[doc = " The layout's `[glyphs]`, but for sheets and pictures that need more slots than there are."]
        #allow
        pub mod glyphs { #(#glyphs)* }
    }
}

fn text(compiled: &Compiled, text: &NamedText) -> TokenStream {
    let first = &text.translations[0];
    let rows = first.bytes.chunks(first.columns.max(1)).map(|row| compiled.read(row, &first.cgram));
    let summary = doc(&format!("`{}`\n\n{}", text.name, picture(rows)));
    let (name, directory) = (ident(&names::shouted(&text.name)), number(text.directory));
    let translations = text.translations.iter().map(|encoded| {
        let (bytes, cgram) =
            (Literal::byte_string(&encoded.bytes), cgram(compiled, entries(&encoded.cgram, 0)));
        quote!((#bytes, #cgram))
    });
    quote! {
        #summary
        pub const #name: ::lcd_runtime::Text<super::Layout> = ::lcd_runtime::Text::new(#directory, &[#(#translations),*]);
    }
}
