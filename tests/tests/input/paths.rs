//! The paths that a layout names.

use crate::folder::{Folder, SHEET, changed, compile};

#[test]
fn a_path_finds_its_file_however_it_is_written() {
    for (written, on_disk) in [
        (r"'art\sheet.png'", "art/sheet.png"),
        (r#"".\\art\\sheet.png""#, "art/sheet.png"),
        ("'My art (2)/a b.PNG'", "My art (2)/a b.PNG"),
        ("'がぞう/é.png'", "がぞう/é.png"),
        ("'がぞう/é.png'", "か\u{3099}そ\u{3099}う/e\u{301}.png"),
        ("'か\u{3099}そ\u{3099}う/e\u{301}.png'", "がぞう/é.png"),
    ] {
        changed("\"sheet.png\"", written).with(on_disk, SHEET).compile().assert_is_the_sample();
    }
}

#[test]
fn a_build_script_may_name_its_layout_with_backslashes() {
    let folder = Folder::new().with("ui/a.toml", "display.size = '16x2'");
    let builder = lcd_build::Builder::new(folder.path(r"ui\a.toml")).output(folder.path("a.rs"));
    let rust = std::fs::read_to_string(builder.compile().unwrap()).unwrap();
    assert!(rust.contains("A 16x2 display"));
}

#[test]
fn a_path_that_leads_to_no_file_gets_its_cause() {
    let run = |path: &str| compile(&format!("glyphs.a = {path}"));
    run(r#""art\bell.png""#).assert_refused("unreadable-file", &["are escapes", "single quotes"]);
    run(r#""art\sheet.png""#).assert_refused("bad-toml", &["single quotes"]);
    run("'sheet.png\u{200B}'")
        .assert_refused("unreadable-file", &[r"png\u{200b}`", "`sheet.png`?"]);
    run("''").assert_refused("unreadable-file", &["is empty"]);
    run("'.'").assert_refused("unreadable-file", &["is a folder"]);
    if cfg!(target_os = "linux") {
        run("'Sheet.PNG'").assert_refused("unreadable-file", &["did you mean `sheet.png`?"]);
        run(r"'C:\art\a.png'").assert_refused("unreadable-file", &["a Windows drive"]);
    }
}

#[cfg(unix)]
#[test]
fn a_device_or_a_pipe_is_refused_unopened() {
    for key in ["glyphs.a = '@'", "text.catalogs = ['@']", "text.fonts = ['@']"] {
        compile(&key.replace('@', "/dev/zero")).assert_refused("unreadable-file", &["a device"]);
        let folder = Folder::new();
        let made = std::process::Command::new("mkfifo").arg(folder.path("pipe")).status();
        assert!(made.unwrap().success());
        folder.tables(&key.replace('@', "pipe")).assert_refused("unreadable-file", &["a pipe"]);
    }
}
