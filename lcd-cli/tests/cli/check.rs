use serde_json::json;

use crate::project::{Project, Run, TOO_WIDE, assert_has};

#[test]
fn warnings_pass_unless_they_are_denied() {
    let project = Project::sample();
    let run = project.lcdc("check screens.toml");
    assert_has(&run.stderr, "warning[untranslated]");
    assert_has(
        &run.stderr,
        "screens.toml: 3 screens, 2 strings, 2 languages, 0 errors, 1 warning\n",
    );
    assert_eq!(run.ok(), "");
    project.lcdc("check screens.toml --deny-warnings").assert_fails(1, "error[untranslated]");
    assert_eq!(
        project.lcdc("check screens.toml --deny-warnings --languages en --json").ok(),
        "[]\n"
    );
}

#[test]
fn json_gives_the_place_of_an_error() {
    let run = Project::new(TOO_WIDE).lcdc("check screens.toml --json");
    assert_eq!((run.status, &*run.stderr), (1, ""));
    let entries = run.json();
    let [entry] = &entries.as_array().unwrap()[..] else { panic!("{entries}") };
    let found = ["severity", "code", "file", "line", "column"].map(|key| &entry[key]);
    assert_eq!(json!(found), json!(["error", "too-wide", "screens.toml", 4, 18]));
    assert_has(entry["message"].as_str().unwrap(), "10 cells");
    assert!(entry["help"].is_string() && entry["notes"].is_array());
}

#[test]
fn a_missing_file_has_no_place() {
    let run = Project::empty().lcdc("check gone.toml --json");
    let found =
        ["code", "file", "line", "column"].map(|key| run.json()[0].get(key).unwrap().clone());
    assert_eq!(
        (run.status, json!(found)),
        (1, json!(["unreadable-file", "gone.toml", null, null]))
    );
}

#[test]
fn a_flood_ends_with_its_count() {
    let keys: String = (0..1200).map(|index| format!("key{index} = 1\n")).collect();
    let project = Project::new(&format!("{keys}display.size = '8x2'"));
    let entries = project.lcdc("check screens.toml --json").json();
    assert_eq!(entries.as_array().unwrap().len(), 1001);
    assert_eq!(entries[1000]["code"], "cut-short");
    assert_eq!(entries[1000]["message"], "and at least 200 more errors");
    project.lcdc("check screens.toml").assert_fails(1, ": at least 1200 errors, 0 warnings");
}

#[test]
fn an_annotation_is_one_line_whatever_the_text() {
    let project = Project::empty();
    project.write("a,b%.toml", "\"100%0A\\n::error::x\" = 1\ndisplay.size = '8x2'");
    let run = project.lcdc("check a,b%.toml --github");
    assert_eq!((run.status, run.stdout.lines().count()), (1, 1));
    assert_has(
        &run.stdout,
        "::error file=a%2Cb%25.toml,line=1,col=1,title=unknown-key::unknown key `100%250A\\n",
    );
    assert_has(&run.stdout, "%0Ahelp: ");
}

#[test]
fn a_text_cannot_drive_the_terminal() {
    let project = Project::new(
        "display.size = '8x2'\nstrings.a = \"\\u001b]0;x\\u0007 \u{9b}2J\" # \u{202e}",
    );
    for arguments in [
        "check screens.toml",
        "check screens.toml --json",
        "check screens.toml --github",
        "encode a\x1b]0;x\x07\u{9b}",
        "check \x1b]0;x\x07\u{9b} --json",
    ] {
        let run = Run::of(project.lcdc_command(arguments).env("CLICOLOR_FORCE", "1"));
        let all = run.stdout + &run.stderr;
        assert_eq!(run.status, 1);
        assert!(!all.contains("\x1b]") && !all.contains(['\x07', '\u{9b}', '\u{202e}']), "{all:?}");
    }
}
