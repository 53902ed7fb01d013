//! A user's text stays text in a report and in what a build script tells cargo.

use crate::exercise::is_plain_text;
use crate::folder::{Folder, compile};
use crate::process::capped;

const ESCAPES: &str = r"\u001B]0;title\u0007\u001B[2J\u009B2J\r\ncargo:rustc-cfg=a\u2028\u202E";

#[test]
fn a_report_spells_out_what_would_drive_a_terminal() {
    for tables in [
        "\"@\" = 1",
        "strings.\"@\" = 'a'",
        "strings.a = \"@\"",
        "strings.a = \"{@}\"",
        "strings.a = { \"@\" = 'a' }",
        "glyphs.a.icon = \"@\"",
        "glyphs.a.art = [\"@\"]",
        "glyphs.a = \"@\"",
        "text.when_full = \"@\"",
        "screens.\"@\".rows = ['far too long for this display']",
        "screens.\"@\".rows = [{ en = 'Hi' }]\nstrings.a = { en = 'a', de = 'b' }",
    ] {
        let report = compile(&tables.replace('@', ESCAPES)).report();
        assert!(report.contains("error[") && is_plain_text(&report), "{report:?}");
        assert!(!report.contains("\ncargo:"), "{report}");
    }
}

#[test]
fn so_do_the_lines_that_it_quotes() {
    let raw = "\u{1B}[2J\u{7}\u{8}\u{B}\u{7F}\u{85}\u{9B}\u{2028}\u{202E}\u{2066}";
    compile(&format!("strings.a = '{raw}'")).assert_refused("bad-toml", &["[2J"]);
    let catalog = format!("msgid \"Temp\"\nmsgstr \"{raw}\"");
    Folder::new().with("pl.po", catalog).compile().assert_refused("control-character", &["[2J"]);
    let font = format!("STARTFONT 2.1\nCHARSET_REGISTRY \"{raw}\"\nENDFONT");
    Folder::new().with("font.bdf", font).compile().assert_refused("bad-font", &["[2J"]);
}

#[cfg(unix)]
#[test]
fn neither_a_path_nor_a_text_gives_cargo_an_instruction() {
    let Some(stdout) = capped(|| {
        let name = "a\ncargo:rustc-cfg=a\r\u{1B}[2J/screens.toml";
        let layout = "display.size = '16x2'\n\
            screens.a.text = { en = 'Hi', de = '''\ncargo:rustc-cfg=b\ncargo::error=c''' }\nstrings.a = 'Hi'";
        let folder = Folder::new().with(name, layout);
        println!("\nstart");
        lcd_build::Builder::new(folder.path(name)).output(folder.path("a.rs")).compile().unwrap();
        println!("end");
    }) else {
        return;
    };
    let lines = stdout.lines().skip_while(|line| *line != "start").skip(1);
    let lines: Vec<&str> = lines.take_while(|line| *line != "end").collect();
    assert!(lines[0].starts_with("cargo:rerun-if-changed=") && is_plain_text(&stdout));
    assert!(lines[1..].iter().all(|line| line.starts_with("cargo:warning=")), "{stdout}");
    assert!(lines.iter().any(|line| line.ends_with("| cargo:rustc-cfg=b")), "{stdout}");
}
