use serde_json::json;

use crate::project::{Project, TOO_WIDE, assert_has};

const JSON: &str = "build screens.toml --emit json";

#[test]
fn json_has_every_page_at_its_samples_in_the_order_of_the_file() {
    let layout = Project::sample().lcdc(JSON).json();
    assert_eq!((&layout["size"], &layout["rom"]), (&json!([16, 2]), &json!("a00")));
    let names: Vec<_> = layout["screens"].as_object().unwrap().keys().collect();
    assert_eq!(names, ["home", "about", "setup"]);
    let home = json!([{
        "rows": [b"\x00\xB5\xDD\xC4\xDE     21.5\xDFC", b"Mode: \xB5\xCC        "],
        "cgram": { "0": [0, 4, 14, 0, 0, 0, 0, 0] },
        "simplified": [],
        "fields": [
            { "name": "temp", "row": 0, "column": 9, "width": 5 },
            { "name": "mode", "row": 1, "column": 6, "width": 5 },
        ],
    }]);
    assert_eq!(layout["screens"]["home"]["ja"], home);
    assert_eq!(
        layout["screens"]["about"]["en"][1]["rows"],
        json!([b"second page     ", vec![b' '; 16]])
    );
    assert_eq!(
        layout["strings"]["unit"]["en"],
        json!({ "bytes": [0xDF, 0x43], "cgram": {}, "simplified": [] })
    );
}

#[test]
fn each_controller_of_a_40x4_has_its_own_patterns() {
    let project = Project::new(
        "display.size = '40x4'\nglyphs = { a.art = ['#....'], b.art = ['.#...'] }\n\
         screens.home.rows = ['{a}', '', '{b}']",
    );
    let page = &project.lcdc(JSON).json()["screens"]["home"]["en"][0];
    let code = |row: usize| page["rows"][row][0].to_string();
    assert_eq!(page["cgram"], json!({ code(0): [16, 0, 0, 0, 0, 0, 0, 0] }));
    assert_eq!(page["cgram_lower"], json!({ code(2): [8, 0, 0, 0, 0, 0, 0, 0] }));
}

#[test]
fn a_5x10_pattern_has_eleven_rows() {
    let project = Project::new(
        "display = { size = '8x1', font = '5x10' }\nglyphs.a.art = ['#....']\nstrings.a = '{a}'",
    );
    let cgram = &project.lcdc(JSON).json()["strings"]["a"]["en"]["cgram"];
    assert_eq!(cgram, &json!({ "0": [16, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] }));
}

#[test]
fn rust_goes_to_stdout_or_to_a_file() {
    let project = Project::sample();
    let printed = project.lcdc("build screens.toml --emit rust").ok();
    assert_has(&printed, "pub struct Home");
    assert_eq!(project.lcdc("build screens.toml --emit rust -o ui.rs").ok(), "");
    assert_eq!(project.read("ui.rs"), printed);
}

#[test]
fn a_failed_run_leaves_the_earlier_output() {
    let project = Project::new(TOO_WIDE);
    for (command, name) in [
        ("build --emit c", "ui.h"),
        ("extract", "a.pot"),
        ("preview", "a.png"),
        ("preview", "a.html"),
    ] {
        project.write(name, "earlier");
        project.lcdc(&format!("{command} screens.toml -o {name}")).assert_fails(1, "too-wide");
        assert_eq!(project.read(name), "earlier");
    }
}

#[test]
fn no_input_is_overwritten() {
    let project = Project::sample();
    for command in ["build --emit json", "extract"] {
        for name in ["./screens.toml", "ja.po"] {
            let before = project.read(name);
            project
                .lcdc(&format!("{command} screens.toml -o {name}"))
                .assert_fails(1, "one of the inputs");
            assert_eq!(project.read(name), before);
        }
    }
    project.lcdc(&format!("{JSON} -o gone/ui.json")).assert_fails(1, "can't write `gone/ui.json`");
}
