use crate::project::compile;

#[test]
fn fill_sets_text_left_and_right_or_centres_it() {
    let project = compile(
        "screens.a.rows = ['L{fill}R', '{fill}odd{fill}']
         screens.b.rows = ['a{fill}b{fill}c', '{{x}}{fill}0123456789abc']
         screens.c = { rows = ['ガス', 'own{fill}'], align = 'right' }",
    );
    project.glass("a", "en").assert_rows(["L              R", "      odd"]);
    project.glass("b", "en").assert_rows(["a      b       c", "{x}0123456789abc"]);
    project.glass("c", "en").assert_rows(["             ガス", "own"]);
}

#[test]
fn width_is_counted_in_cells_and_the_error_marks_what_does_not_fit() {
    compile("screens.a.rows = ['ガガガガガガガガ']")
        .glass("a", "en")
        .assert_rows(["ガガガガガガガガ"]);
    let project =
        compile(r#"screens.a.rows = [{ en = "ok", ja = "メディアガ\u30BDウニュウサレマシタ。" }]"#);
    project.assert_says(
        &["too-wide"],
        &[
            "row 1 of screen `a` is 18 cells in Japanese; the display has 16",
            "デ and ガ take two cells each",
        ],
    );
    assert_eq!(project.marked(), "タ。");
}

#[test]
fn a_text_that_several_languages_fall_back_to_is_reported_once() {
    let project =
        compile("screens.a.rows = ['12345678901234567', { en = 'a', de = 'b', fr = 'c' }]");
    project.assert_says(&["too-wide"], &["in English"]);
}

#[test]
fn a_translation_may_move_fields_but_not_lose_or_invent_them() {
    let with = |first: &str, second: &str| {
        compile(&format!(
            "[screens.a]
             rows = [{{ en = '{{x}}/{{y}}', de = '{first}' }}, {{ en = '-', de = '{second}' }}]
             fields.x = {{ type = 'u8', sample = 1 }}
             fields.y = {{ type = 'i8', decimals = 1, sample = -5 }}"
        ))
    };
    with("{y}/{x}", "-").glass("a", "de").assert_rows([" -0,5/  1", "-"]);
    with("{y}", "{x}").glass("a", "de").assert_rows([" -0,5", "  1"]);
    with("{y}", "-").assert_says(&["lost-field"], &["lacks `{x}` in German"]);
    with("{x}{y}", "{x}").assert_says(&["invented-field"], &["row 2"]);
}

#[test]
fn the_decimal_separator_follows_the_language_unless_it_is_set() {
    let screen = "screens.a.rows = [{ en = '{x}', de = '{x}', de-CH = '{x}', fr = '{x}' }]
                  screens.a.fields.x = { type = 'u8', decimals = 1, sample = 215 }";
    let by_language = compile(screen);
    let for_french = compile(&format!("text.decimal = {{ fr = '.' }}\n{screen}"));
    for (language, usual, set) in [
        ("en", "21.5", "21.5"),
        ("de", "21,5", "21,5"),
        ("de-CH", "21.5", "21.5"),
        ("fr", "21,5", "21.5"),
    ] {
        by_language.glass("a", language).assert_rows([usual]);
        for_french.glass("a", language).assert_rows([set]);
    }
    compile(&format!("text.decimal = '5'\n{screen}"))
        .assert_says(&["bad-value"], &["decimal separator"]);
}

#[test]
fn a_string_is_not_padded_and_has_no_limit_without_a_width() {
    let long = "x".repeat(300);
    let project = compile(&format!(
        "strings.long = '{long}'
         strings.short = {{ text = 'ガス', width = 12 }}
         strings.spread = {{ text = 'a{{fill}}b', width = 4 }}
         strings.empty = ''"
    ));
    let bytes: Vec<&[u8]> =
        project.valid().strings.iter().map(|s| &*s.translations[0].bytes).collect();
    assert_eq!(bytes, [long.as_bytes(), b"\xB6\xDE\xBD", b"a  b", b""]);
    compile("strings.a = { text = 'ガス', width = 2 }")
        .assert_says(&["too-wide"], &["its width is 2"]);
}

#[test]
fn a_display_that_cannot_exist_is_refused() {
    for (keys, code, phrase) in [
        ("size = '2x16'", "bad-value", "write columns first"),
        ("size = '24x4'", "bad-value", "no such display"),
        ("module = 'jh162'", "bad-value", "did you mean `jh162a`?"),
        ("module = 'jh162a'\nsize = '20x4'", "conflicting-keys", "differs from"),
        ("size = '16x2'\nfont = '5x10'", "conflicting-keys", "one row"),
        ("size = '16x2'\nslots = 6", "conflicting-keys", "ST7036"),
        ("module = 'jhg1202a'\nslots = 5", "bad-value", "8, 6 or 0"),
        ("rom = 'a00'", "missing-key", "`module` or a `size`"),
    ] {
        compile(&format!("[display]\n{keys}")).assert_says(&[code], &[phrase]);
    }
}
