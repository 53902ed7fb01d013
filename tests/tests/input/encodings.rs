//! Encodings, line ends and spellings.

use crate::folder::{CATALOG, FONT, Folder, LAYOUT, SHEET, changed, compile};

#[test]
fn the_sample_shows_what_it_says() {
    let run = Folder::new().compile();
    assert_eq!(run.rows("en"), ["▒Café     21.5°C", "Temp            "]);
    assert_eq!(run.rows("pl"), ["▒Kawę     21,5°C", "Gorąco          "]);
    assert_eq!(run.rows("ja"), ["▒ｶﾌｪ      21.5°C", "ｵﾝﾄﾞ ｶﾞ         "]);
}

#[test]
fn every_text_file_reads_the_same_however_it_is_saved() {
    let clean = Folder::new().compile().rust();
    for (name, text) in [("screens.toml", LAYOUT), ("pl.po", CATALOG), ("font.bdf", FONT)] {
        let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let decomposed =
            text.replace('é', "e\u{301}").replace('ę', "e\u{328}").replace('ガ', "カ\u{3099}");
        let forms: [Vec<u8>; 9] = [
            windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            windows.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
            windows.into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', " \t\n").into(),
            text.trim_end().into(),
            decomposed.into(),
        ];
        for (index, form) in forms.iter().enumerate() {
            let run = Folder::new().with(name, form).compile();
            assert_eq!(run.report(), "", "form {index} of {name}");
            assert_eq!(run.rust(), clean, "form {index} of {name}");
        }
    }
}

fn catalog(charset: &str, text: &[u8]) -> Folder {
    let header = format!("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset={charset}\\n\"\n");
    Folder::new()
        .with("de.po", [header.as_bytes(), b"msgid \"Hi\"\nmsgstr \"", text, b"\""].concat())
}

const WITH_CATALOG: &str = "text.catalogs = ['de.po']\nscreens.a.rows = ['Hi']";

#[test]
fn a_catalog_is_read_in_the_charset_that_it_declares() {
    // The bytes are those of Python's codecs. The second byte of ソ in Shift_JIS is a backslash.
    for (charset, bytes, shown) in [
        ("Shift_JIS", &b"\x83\x5C\x83\x74\x83\x67"[..], "ｿﾌﾄ"),
        ("EUC-JP", b"\xA5\xBD\xA5\xD5\xA5\xC8", "ｿﾌﾄ"),
        ("ISO-8859-2", b"\xB3\xB1ka", "łąka"),
        ("windows-1250", b"\xB3\xB9ka", "łąka"),
        ("windows-1251", b"\xC6\xE8\xEB", "Жил"),
        ("KOI8-R", b"\xF6\xC9\xCC", "Жил"),
    ] {
        let rows = catalog(charset, bytes).tables(WITH_CATALOG).rows("de");
        assert_eq!(rows[0].trim_end(), shown, "{charset}");
    }
}

#[test]
fn an_encoding_is_never_guessed() {
    let layout = b"display.size = '16x2'\nstrings.a = 'caf\xE9'";
    (Folder::new().with("screens.toml", layout).compile())
        .assert_refused("bad-encoding", &["legacy encoding", "screens.toml:2:17", "as UTF-8"]);
    for charset in ["UTF-8", "CHARSET"] {
        (catalog(charset, b"\xB3\xB1ka").tables(WITH_CATALOG))
            .assert_refused("bad-encoding", &["de.po:4:9", "name its encoding in the header"]);
    }
    (catalog("ISO-8859-2", "łąka".as_bytes()).tables(WITH_CATALOG))
        .assert_refused("bad-encoding", &["ISO-8859-2", "UTF-8"]);
}

#[test]
fn a_file_of_another_kind_is_named_for_what_it_is() {
    let run = |name: &str, contents: &[u8]| Folder::new().with(name, contents).compile();
    run("screens.toml", SHEET).assert_refused("bad-encoding", &["a PNG picture"]);
    run("pl.po", b"\xDE\x12\x04\x95\0\0\0\0").assert_refused("bad-encoding", &["(.mo)"]);
    run("sheet.png", b"\xFF\xD8\xFF\xE0").assert_refused("bad-picture", &["a JPEG"]);
    run("sheet.png", b"version https://git-lfs").assert_refused("bad-picture", &["git lfs pull"]);
    run("sheet.png", &SHEET[..SHEET.len() / 2]).assert_refused("bad-picture", &["cut short"]);
    run("font.bdf", b"").assert_refused("bad-font", &["the file is empty"]);
    run("screens.toml", b"").assert_refused("missing-key", &["no `[display]`"]);
}

#[test]
fn words_sizes_and_tags_may_be_spelled_in_any_usual_way() {
    for display in [
        "module = 'JH162A'",
        "module = 'ＪＨ１６２Ａ'",
        "module = 'Displaytech 162J'",
        "size = '16X2'\nrom = 'A00'",
        "size = '16×2'",
        "size = ' 16 x\u{A0}2'",
    ] {
        changed("module = \"jh162a\"", display).compile().assert_is_the_sample();
    }
    changed("i16", "I16").compile().assert_is_the_sample();
    for tag in ["pt_BR", "pt-br", "PT-BR", "'pt_BR.UTF-8'"] {
        let run = compile(&format!("screens.a.rows = [{{ en = 'Hi', {tag} = 'Oi' }}]"));
        assert_eq!(run.rows("pt-BR")[0].trim_end(), "Oi");
    }
    compile("strings.a = { en = 'a', pt_BR = 'b', pt-br = 'c' }")
        .assert_refused("bad-language", &["`pt-BR` stands twice"]);
}

#[test]
fn a_header_that_contradicts_the_name_of_its_catalog_is_a_warning() {
    let run = changed("pl.po", "cs.po").with("cs.po", CATALOG).compile();
    assert!(run.report().contains("`cs.po` says that it is in Polish"), "{}", run.report());
    assert_eq!(run.rows("pl")[1].trim_end(), "Gorąco");
    changed("pl.po", "app.po").with("app.po", CATALOG).compile().assert_is_the_sample();
}
