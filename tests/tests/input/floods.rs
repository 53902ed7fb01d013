//! However many the errors and however long their lines, a report stays short.

use crate::folder::{Folder, Run, compile};
use crate::limits::{languages, numbered};
use crate::process::capped;

#[track_caller]
fn assert_cut_short(run: Run, ending: &str) {
    let report = run.report();
    assert_eq!(report.matches("error[").count(), 100);
    assert!(report.trim_end().ends_with(ending), "{}", &report[report.len() - 200..]);
    assert!(report.len() < 200_000);
}

#[test]
fn a_flood_is_cut_short_with_a_count() {
    capped(|| {
        assert_cut_short(compile(&numbered(150, "strings.s@ = '{'\n")), "... and 50 more errors");
        let strays = numbered(4, &format!("strings.s@ = '{}'\n", "{ ".repeat(8000)));
        for tables in
            [languages(100) + &strays, "=\n".repeat(50_000), numbered(9000, "screens.s@.a = 1\n")]
        {
            assert_cut_short(compile(&tables), "... and at least 901 more errors");
        }
        let run = Folder::new().with("pl.po", "msgid\n".repeat(5000)).compile();
        assert_cut_short(run, "... and at least 901 more errors");
    });
}

#[test]
fn a_long_file_that_is_not_toml_gets_its_first_error() {
    capped(|| {
        let run = compile(&"=\n".repeat(100_000));
        run.assert_refused("bad-toml", &["screens.toml:2:1"]);
        assert_eq!(run.0.diagnostics.errors(), 1);
    });
}

#[test]
fn a_long_line_is_quoted_in_part_with_its_true_column() {
    let run = compile(&format!(
        "strings = {{{}{}z = '' }}",
        " ".repeat(100_000),
        numbered(200, "s@ = '{', ")
    ));
    run.assert_refused("bad-placeholder", &["screens.toml:2:100018\n"]);
    assert_cut_short(run, "... and 100 more errors");
}

#[test]
fn a_long_text_is_shortened_in_a_message() {
    let run = compile(&format!("strings.a = 'a{}'", "\u{301}\u{316}".repeat(4000)));
    run.assert_refused("no-glyph", &["can't be shown"]);
    assert!(run.report().len() < 4000);
}
