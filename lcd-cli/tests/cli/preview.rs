use std::io::Cursor;

use crate::project::{Project, Run, assert_has};

const CROSS: &str =
    "display.size = '2x1'\nglyphs.x.art = ['#...#', '.#.#.', '..#..']\nscreens.a.rows = ['{x}T']";

/// Its width, its height, and each pixel's green.
fn picture(project: &Project, options: &str) -> (usize, usize, Vec<u8>) {
    project.lcdc(&format!("preview screens.toml -o a.png {options}")).ok();
    let file = Cursor::new(std::fs::read(project.path("a.png")).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    (frame.width as usize, frame.height as usize, pixels.into_iter().skip(1).step_by(3).collect())
}

#[test]
fn the_terminal_shows_the_dots() {
    let expected = "\
a (en), 1 of 8 slots
|▒T|
┌─────────────┐
│ ▀▄ ▄▀ ▀▀█▀▀ │
│   ▀     █   │
│         █   │
│         ▀   │
└─────────────┘
";
    assert_eq!(Project::new(CROSS).lcdc("preview screens.toml").ok(), expected);
}

#[test]
fn colour_and_size_follow_the_terminal() {
    let project = Project::new(CROSS);
    let with = |variables: &[(&str, &str)]| {
        Run::of(project.lcdc_command("preview screens.toml").envs(variables.iter().copied())).ok()
    };
    assert_has(&with(&[("CLICOLOR_FORCE", "1")]), "\x1b[38;2;");
    assert_eq!(with(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]), with(&[]));
    assert_has(&with(&[("COLUMNS", "10")]), "⠀");
}

#[test]
fn a_screen_and_a_language_can_be_chosen() {
    let project = Project::sample();
    let shown = project.lcdc("preview screens.toml --screen home --lang JA").ok();
    assert!(shown.starts_with("home (ja), 2 of 8 slots\n|▒ｵﾝﾄﾞ     21.5°C|\n"), "{shown}");
    assert_eq!(shown.matches('┌').count(), 1);
    project
        .lcdc("preview screens.toml --screen hom")
        .assert_fails(2, "`home`, `about` and `setup`");
    project.lcdc("preview screens.toml --lang de").assert_fails(2, "`en` and `ja`");
    project.lcdc("preview screens.toml -o a.jpg").assert_fails(2, "`.png` or `.html`");
}

#[test]
fn a_png_has_the_dots_where_the_datasheet_puts_them() {
    let (width, _, green) = picture(&Project::new(CROSS), "--scale 20");
    // The JHD659's first dot is 3.4 by 2.55 mm from the corner, and its pitch is 0.6 by 0.55 mm.
    let dot = |x: usize, y: usize| {
        if green[(56 + 11 * y) * width + 73 + 12 * x] < 100 { '#' } else { '.' }
    };
    let rows = [0, 1, 2].map(|y| (0..5).map(|x| dot(x, y)).collect::<String>());
    assert_eq!(rows, ["#...#", ".#.#.", "..#.."]);
}

#[test]
fn a_sheet_has_each_language_beside_the_other() {
    let project = Project::sample();
    let (sheet_width, _, sheet) = picture(&project, "--scale 5");
    let [english, japanese] = ["en", "ja"].map(|tag| {
        let (width, height, glass) =
            picture(&project, &format!("--scale 5 --screen home --lang {tag}"));
        let is_at = |at: &usize| {
            (0..height)
                .all(|y| sheet[at + y * sheet_width..][..width] == glass[y * width..][..width])
        };
        let at = (0..sheet.len() - height * sheet_width).find(is_at).unwrap();
        (at % sheet_width, at / sheet_width)
    });
    assert!(english.0 < japanese.0 && english.1 == japanese.1);
}

#[test]
fn too_large_a_sheet_is_refused() {
    let screens: String =
        (0..300).map(|index| format!("screens.s{index}.rows = ['a']\n")).collect();
    let project = Project::new(&format!("display.size = '40x4'\n{screens}"));
    project.lcdc("preview screens.toml -o a.png").assert_fails(1, "choose fewer with `--screen`");
}

#[test]
fn html_has_the_chosen_screen() {
    let project = Project::sample();
    project.lcdc("preview screens.toml --screen home --lang EN -o a.HTML").ok();
    assert_has(&project.read("a.HTML"), "21.5°C");
    assert!(!project.read("a.HTML").contains("One paragraph"));
}
