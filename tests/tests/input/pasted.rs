//! What word processors, web pages and input methods put in a text.

use crate::folder::{Run, compile};

fn string(text: &str) -> Run {
    compile(&format!("strings.a = '''{text}'''"))
}

#[test]
fn pasted_characters_show_as_what_was_meant() {
    for (pasted, codes) in [
        ("a\u{A0}b\u{202F}c\u{2009}d\u{3000}e", &b"a b c d e"[..]),
        ("\u{FEFF}a\u{200B}b\u{200C}c\u{200D}d\u{2060}e\u{200E}", b"abcde"),
        ("Tem\u{AD}pe", b"Tempe"),
        ("1\u{FE0F}→\u{FE0E}", b"1\x7E"),
        ("“it’s” ‘a’", b"\"it's\" 'a'"),
        ("1–2—3−4‑5", b"1-2-3-4-5"),
        ("ＡＢ１ ﬁ", b"AB1 fi"),
    ] {
        assert_eq!(string(pasted).bytes(), codes, "{pasted:?}");
    }
}

#[test]
fn in_a_paragraph_they_steer_the_wrapping() {
    let rows = |text: &str| compile(&format!("screens.a.text = '{text}'")).rows("en");
    assert_eq!(rows("The limit is 20\u{A0}kg"), ["The limit is    ", "20 kg           "]);
    assert_eq!(rows("Outside tempe\u{AD}rature"), ["Outside tempe-  ", "rature          "]);
    assert_eq!(rows("Outside tempe\u{200B}rature"), ["Outside tempe   ", "rature          "]);
}

#[test]
fn what_can_not_be_seen_does_not_upset_a_glyph() {
    let sheet = "glyphs.s = { png = 'sheet.png', chars = '\u{200B}☂' }\nstrings.a = '☂'";
    let cgram = compile(sheet).valid().strings[0].translations[0].cgram.clone();
    assert_eq!(cgram[&0].dots.0[..8], [0, 0, 0b00100, 0, 0, 0, 0b10000, 0]);
    for (declared, used) in [("☂\u{FE0F}", "☂"), ("☂", "☂\u{FE0F}"), ("☂\u{FE0F}", "☂\u{FE0F}")]
    {
        let glyph = format!("glyphs.g = {{ art = ['#...#'], char = '{declared}' }}");
        assert_eq!(compile(&format!("{glyph}\nstrings.a = '{used}'")).bytes(), [0]);
    }
}

#[test]
fn an_ambiguous_text_is_refused_with_its_cause() {
    string("a\tb").assert_refused("control-character", &["a tab", "`{fill}`"]);
    string("a\nb").assert_refused("control-character", &["a line break"]);
    string("caf\u{FFFD}").assert_refused("no-glyph", &["wrong encoding"]);
    string("a\u{202E}b").assert_refused("no-glyph", &["U+202E"]);
    string("a｛fill｝").assert_refused("bad-placeholder", &["full-width braces", "`{fill}`"]);
    string("{ｆｉｌｌ}").assert_refused("unknown-placeholder", &["`ｆｉｌｌ`"]);
    string("{fi\u{200B}ll}")
        .assert_refused("unknown-placeholder", &[r"`fi\u{200b}ll`", "`{fill}`?"]);
    for mixed in ["{fill｝", "｛fill}"] {
        string(mixed).assert_refused("bad-placeholder", &["has no partner"]);
    }
}

#[test]
fn pasted_syntax_is_refused_with_its_cause() {
    for (line, cause) in [
        ("strings.a = “Hi”", "straight quotes"),
        ("strings.a\u{A0}= 'Hi'", "non-breaking"),
        ("strings.a ＝ 'Hi'", "full-width"),
        ("［strings］", "full-width"),
        ("```toml", "code fence"),
        ("<<<<<<< HEAD", "merge conflict"),
        ("# \u{1A}", "control character"),
    ] {
        compile(line).assert_refused("bad-toml", &["screens.toml:2:", cause]);
    }
}
