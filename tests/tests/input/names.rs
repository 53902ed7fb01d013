//! Names that Rust can't have get our own diagnostic. `compiles` covers those that it can.

use crate::folder::compile;

/// Each place that takes a name.
const PLACES: [&str; 6] = [
    "screens.@.rows = []",
    "strings.@ = 'a'",
    "glyphs.@.rom = 65",
    "screens.s.fields.@.type = 'u8'",
    "screens.s.items.@ = 'a'",
    "screens.s.fields.f.options.@ = 'a'",
];

pub fn layout_with(place: usize, names: &[&str]) -> String {
    let frame = match place {
        3 => "screens.s.rows = []\n",
        5 => "screens.s.rows = ['{f}']\nscreens.s.fields.f.type = 'choice'\n",
        _ => "",
    };
    let entries =
        names.iter().map(|name| PLACES[place].replace('@', &format!("\"{name}\"")) + "\n");
    entries.fold(frame.into(), |layout, entry| layout + &entry)
}

#[test]
fn a_name_that_is_no_identifier_is_refused_everywhere() {
    for place in 0..PLACES.len() {
        for name in ["ホーム", "café", "", "_", "a/b", "r#a", "a\\n", " a", "a\u{A0}b"] {
            let run = compile(&layout_with(place, &[name]));
            run.assert_refused("bad-name", &["use ASCII letters"]);
            assert!(!run.0.has_valid_names());
        }
    }
}

#[test]
fn names_that_would_be_one_are_refused_everywhere() {
    for place in 0..PLACES.len() {
        for pair in [["home", "Home"], ["main-menu", "main_menu"], ["mainMenu", "MAIN MENU"]] {
            let run = compile(&layout_with(place, &pair));
            run.assert_refused("name-clash", &[&format!("`{}` and `{}`", pair[0], pair[1])]);
            assert!(!run.0.has_valid_names());
        }
    }
}

#[test]
fn a_name_that_generated_code_needs_is_refused() {
    for name in ["Lcd", "language", "self", "layout", "frame", "async-lcd", "PolledLcd"] {
        compile(&layout_with(0, &[name])).assert_refused("name-clash", &["is taken"]);
    }
    for tables in [
        "glyphs.fill.rom = 65",
        "screens.a = { text = '{page}', fields.page.type = 'u8' }",
        "screens.a = { items.a = '{menu}', fields.menu.type = 'u8' }",
        "screens.a.items.a = 'a'\nscreens.a-item.rows = []",
        "screens.a = { rows = ['{field}'], fields.field = { type = 'choice', options.a = 'a' } }",
        "screens.a = { rows = ['{b}'], fields.b.type = 'u8' }\nglyphs.b.rom = 65",
    ] {
        compile(tables).assert_refused("name-clash", &["choose another name"]);
    }
}

#[test]
fn a_language_must_be_a_tag() {
    for name in ["type", "self", "2nd", "Option", "Language", "にほんご"] {
        compile(&format!("strings.a = {{ en = 'a', '{name}' = 'b' }}"))
            .assert_refused("bad-language", &["is not a language tag"]);
    }
    compile("strings.a = { en = 'a', de-x-a-1 = 'b', de-x-a1 = 'c' }")
        .assert_refused("bad-language", &["would both be `DeXA1`"]);
}
