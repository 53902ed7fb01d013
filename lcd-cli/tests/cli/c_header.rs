use crate::project::{Project, assert_has, checkout};

const STRICT: &str = "-Wall -Wextra -Werror -pedantic -Os -I.";
const COMPILERS: [(&str, &str); 5] = [
    ("gcc", "-x c -std=c99"),
    ("g++", "-x c++ -std=c++98"),
    ("g++", "-x c++ -std=c++20"),
    ("avr-gcc", "-x c -std=c99 -mmcu=atmega328p"),
    ("avr-g++", "-x c++ -std=gnu++11 -mmcu=atmega328p"),
];

const AWKWARD: &str = r#"
display.size = "40x4"
glyphs.big.art = [
  '#....', '.....', '.....', '.....', '.....', '.....', '.....', '.....',
  '.#...', '.....', '.....', '.....', '.....', '.....', '.....', '.....',
]
[screens.2nd-page]
rows = ['*/ int /* ??/ /*/ ???/', "{{ \" \\", "{self}", "{self}"]
fields.self = { type = "choice", options = { int = "{big}", NULL = "" } }
[screens.int]
rows = []
[strings]
empty = ""
class = '*/ ??/'
"#;

const PROGRAM: &str = r#"
#include <stdio.h>
#include "ui.h"
#include "ui.h"
#include "odd.h"

static void dump(const ui_text *from) {
    ui_text text = ui_load_text(from);
    for (size_t i = 0; i < text.length; i++) printf("%02X", ui_load_byte(&text.bytes[i]));
    for (int i = 0; i < text.pattern_count; i++) {
        ui_pattern pattern = ui_load_pattern(&text.patterns[i]);
        printf(" %d=%02X", pattern.code, pattern.dots[2]);
    }
    puts("");
}

int main(void) {
    ui_field mode = ui_load_field(&ui_load_text(&ui_screen_home[UI_LANGUAGE_JA]).fields[1]);
    printf("%d at %d,%d\n", mode.id == UI_FIELD_HOME_MODE, mode.column, mode.row);
    dump(&mode.options[UI_OPTION_HOME_MODE_OFF]);
    dump(&mode.options[UI_OPTION_HOME_MODE_HEAT]);
    dump(&ui_string_ready[UI_LANGUAGE_EN]);
    dump(&ui_load_field(&ui_load_text(&ui_screen_setup[0][1]).fields[1]).options[1]);
    printf("%d pages\n", ui_load_byte(&ui_pages_about[UI_LANGUAGE_EN]));

    odd_field lower = odd_load_field(&odd_load_text(odd_screen_2nd_page).fields[1]);
    odd_pattern dots = odd_load_pattern(odd_load_text(lower.options).patterns);
    printf("row %d: %d %02X\n", lower.row, dots.code >= 8, dots.dots[0]);
    return (int)odd_load_text(odd_string_empty).length;
}
"#;

fn block<'a>(page: &'a str, language: &str) -> &'a str {
    page.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0
}

#[test]
#[ignore = "needs gcc, g++ and avr-gcc"]
fn the_header_is_c_and_cpp_and_stays_in_program_memory() {
    let project = Project::sample();
    project.write("odd.toml", AWKWARD);
    project.write("main.c", PROGRAM);
    project.lcdc("build screens.toml --emit c -o ui.h").ok();
    project.lcdc("build odd.toml --emit c --prefix odd -o odd.h").ok();
    for (compiler, flags) in COMPILERS {
        project.tool(compiler, &format!("{STRICT} {flags} -fsyntax-only odd.h"));
        project.tool(compiler, &format!("{STRICT} {flags} main.c -o main"));
        if compiler.starts_with("avr") {
            let symbols = project.tool("avr-nm", "main");
            let tables: Vec<_> = symbols.lines().filter(|line| line.contains("ui_data_")).collect();
            assert!(
                !tables.is_empty() && tables.iter().all(|line| line.contains(" t ")),
                "{symbols}"
            );
            assert!(!symbols.contains("ui_glyph_box"), "what is unused takes no flash");
        } else {
            let expected = "1 at 6,1\nB5CC202020\n0148656174 1=1F\n005265616479 0=0E\n00 0=0E\n2 pages\nrow 3: 1 08\n";
            assert_eq!(project.tool(project.path("main"), ""), expected);
        }
    }
}

#[test]
#[ignore = "needs g++ and avr-gcc"]
fn the_sketch_in_the_manual_shows_its_screen() {
    let page = std::fs::read_to_string(checkout().join("docs/c-and-other-drivers.md")).unwrap();
    let project = Project::new(block(&page, "toml"));
    project.write("sketch.cpp", block(&page, "cpp"));
    project.write("LiquidCrystal.h", include_str!("LiquidCrystal.h"));
    project.lcdc("build screens.toml --emit c -o ui.h").ok();
    project.tool("avr-g++", &format!("{STRICT} -mmcu=atmega328p sketch.cpp -o sketch.elf"));
    project.tool("g++", &format!("{STRICT} sketch.cpp -o sketch"));

    let [s, c, l] = ['ś', 'ć', 'ł'].map(|letter| {
        let (_, dots) = lcd_fonts::letters().find(|(known, _)| *known == letter).unwrap();
        format!("<{}>", dots.map(|row| format!("{row:02X}")).join(" "))
    });
    let expected = format!("<04 0E 1F 0E 00 00 00 00>Ilo{s}{c}       45%\nPompa       w{l}. \n");
    assert_eq!(project.tool(project.path("sketch"), ""), expected);
}

#[test]
fn no_text_ends_a_comment() {
    let header = Project::new(AWKWARD).lcdc("build screens.toml --emit c").ok();
    assert_has(&header, "/* |* / int / * ? ?/ / * / ? ? ?/ ");
    assert_eq!(header.matches("/*").count(), header.matches("*/").count());
}

#[test]
fn names_that_clash_in_c_are_refused() {
    let project = Project::new(
        "display.size = '8x2'\n\
         screens.a = { rows = ['{b_c}'], fields.b_c.type = 'u8' }\n\
         screens.a_b = { rows = ['{c}'], fields.c.type = 'u8' }",
    );
    project
        .lcdc("build screens.toml --emit c")
        .assert_fails(1, "`a.b_c` and `a_b.c` would both be `UI_FIELD_A_B_C`");
}
