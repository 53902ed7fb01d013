use crate::project::compile;

#[test]
fn look_alikes_and_rom_letters_take_no_slot() {
    let project = compile("screens.ru.rows = ['Назад']\nscreens.de.rows = ['ÄÖÜ äöü']");
    assert_eq!((project.slots("ru"), project.slots("de")), (2, 3));
    project.glass("ru", "en").assert_rows(["Назад"]);
    project.glass("de", "en").assert_rows(["ÄÖÜ äöü"]);
}

#[test]
fn eighteen_letters_fit_over_three_screens() {
    let texts = ["ąćęłńó", "śźżčďě", "řšťůžé"];
    let layout: String = texts
        .iter()
        .enumerate()
        .map(|(n, text)| format!("screens.s{n}.rows = ['{text}']\n"))
        .collect();
    let project = compile(&layout);
    for (n, text) in texts.iter().enumerate() {
        project.glass(&format!("s{n}"), "en").assert_rows([text]);
    }
}

#[test]
fn a_ninth_letter_is_an_error_that_names_the_cheapest_change() {
    let project = compile("screens.a.rows = ['ąćęłńóśźż', 'ąćęńóśźż']");
    project.assert_says(
        &["too-many-glyphs"],
        &["needs 9 CGRAM slots", "ą, ć, ę, ł, ń, ó, ś, ź and ż", "do without ł (used once)"],
    );
    assert_eq!(project.marked(), "ż");
}

#[test]
fn a_glyph_keeps_its_slot_across_screens() {
    let project = compile("screens.a.rows = ['ąćę']\nscreens.b.rows = ['żęą']");
    let [a, b] = ["a", "b"].map(|screen| project.glass(screen, "en").codes().remove(0));
    assert_eq!((a[0], a[2]), (b[2], b[1]));
}

#[test]
fn options_share_slots_and_fields_do_not() {
    let choice = "{ type = 'choice', options = { a = 'ąćęłń', b = 'óśźżč' } }";
    let project = compile(&format!("screens.a = {{ rows = ['{{x}}éèê'], fields.x = {choice} }}"));
    assert_eq!(project.slots("a"), 8);
    let project = compile(&format!(
        "screens.a = {{ rows = ['{{x}}{{y}}'], fields = {{ x = {choice}, y = {choice} }} }}"
    ));
    project.assert_says(&["too-many-glyphs"], &["needs 10"]);
}

#[test]
fn each_kind_of_glass_has_its_own_number_of_slots() {
    let nine = "ąćęłńśźżč";
    for (display, slots) in [
        ("size = '16x1'\nfont = '5x10'", 4),
        ("module = 'jhg1202a'", 8),
        ("module = 'jhg1202a'\nslots = 6", 6),
        ("module = 'jhg1202a'\nslots = 0", 0),
    ] {
        let with = |letters| {
            let text: String = nine.chars().take(letters).collect();
            compile(&format!("screens.a.rows = ['{text}']\n[display]\n{display}"))
        };
        assert_eq!(with(slots).slots("a"), slots);
        with(slots + 1).assert_says(&["too-many-glyphs"], &[&format!("the display has {slots}")]);
    }
}

#[test]
fn each_half_of_a_40x4_has_eight_slots() {
    let rows = ["ąćęł", "ńóśź", "żčďě", "řšťů"];
    let project = compile(&format!("screens.a.rows = {rows:?}\n[display]\nsize = '40x4'"));
    project.glass("a", "en").assert_rows(rows);
}
