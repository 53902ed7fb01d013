use crate::{live, slots, ui};

#[test]
fn a_bar_grows_by_a_column_of_dots_from_one_slot() {
    let (sim, mut lcd) = live();
    for bar in 0..=50 {
        lcd.show(&ui::Graphs { bar, level: -40, chart: &[] }).unwrap();
        let partial = ["", "▏", "▎", "▍", "▌"][bar as usize % 5];
        let cells = "█".repeat(bar as usize / 5) + partial;
        sim.assert_rows([&format!("{cells:10}| |"), "    |"]);
        assert_eq!(slots(&sim).len(), partial.chars().count());
    }
}

#[test]
fn a_level_has_eight_steps_and_only_the_maximum_is_full() {
    let (sim, mut lcd) = live();
    let steps = (-40..=40).step_by(10).zip(" ▁▂▃▄▅▆▇█".chars());
    for (level, cell) in steps.chain([(39, '▇'), (-31, ' ')]) {
        lcd.show(&ui::Graphs { bar: 0, level, chart: &[] }).unwrap();
        sim.assert_rows([&format!("          |{cell}|"), "    |"]);
    }
}

#[test]
fn values_out_of_range_clamp() {
    let (sim, mut lcd) = live();
    for (high, low) in [(51, -41), (i32::MAX, i32::MIN)] {
        let chart = &[i16::MIN, -1, 5, i16::MAX];
        lcd.show(&ui::Graphs { bar: high, level: low, chart }).unwrap();
        sim.assert_rows(["██████████| |", "  ██|"]);
        lcd.show(&ui::Graphs { bar: low, level: high, chart }).unwrap();
        sim.assert_rows(["          |█|", "  ██|"]);
    }
}

#[test]
fn a_chart_shows_the_last_samples_beside_other_graphs() {
    let (sim, mut lcd) = live();
    lcd.show(&ui::Graphs { bar: 12, level: -10, chart: &[3, 1] }).unwrap();
    sim.assert_rows(["██▎       |▃|", "▆▂  |"]);
    lcd.show(&ui::Graphs { bar: 12, level: -10, chart: &[0, 0, 4, 3, 2, 1] }).unwrap();
    sim.assert_rows(["██▎       |▃|", "█▆▄▂|"]);
    lcd.show(&ui::History { chart: &[0, 1, 2, 3, 4, 5, 6, 7, 8] }).unwrap();
    sim.assert_rows([" ▁▂▃▄▅▆▇█"]);
}

#[test]
fn the_frames_of_an_animation_take_turns_in_one_slot() {
    let (sim, mut lcd) = live();
    sim.name_glyph('▘', [24, 24, 0, 0, 0, 0, 0, 0]);
    sim.name_glyph('▝', [3, 3, 0, 0, 0, 0, 0, 0]);
    sim.name_glyph('▗', [0, 0, 0, 3, 3, 0, 0, 0]);
    lcd.show(&ui::Busy {}).unwrap();
    let codes = sim.codes();
    for (elapsed_ms, frame) in [(99, '▘'), (100, '▝'), (299, '▗'), (300, '▘')] {
        lcd.show_at(&ui::Busy {}, elapsed_ms).unwrap();
        sim.assert_rows([format!("Wait {frame}")]);
        assert_eq!(sim.codes(), codes);
    }
}
