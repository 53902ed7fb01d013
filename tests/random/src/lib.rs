//! If it compiles, it shows right: random layouts, languages and values go through the generated
//! code, the driver and the simulator, and come out as the dots of a renderer with no limits.
#![cfg(test)]

mod generate;
mod model;
mod reference;
mod step;

use std::collections::BTreeSet;

use lcd_sim::{Controller, Glass, Module, Oscillator, Rom, Sim};

use model::{Body, Display, Kind};
use reference::{BLANK, Dots};
use step::Step;

type Firmware = fn(&Sim) -> Box<dyn FnMut(&Step)>;

/// The seeds of a layout and of its screens, with the code that shows them.
const CASES: &[(u64, &[u64], Firmware)] = include!(concat!(env!("OUT_DIR"), "/cases.rs"));

fn module(Display { columns, rows, rom, tall }: Display) -> Module {
    let controller = if rom == "st7036-0a" { Controller::St7036 } else { Controller::Hd44780 };
    let module = Module::new(controller, columns, rows).unwrap();
    let module = module.with_rom(Rom::named(rom).unwrap()).with_oscillator(Oscillator::Slowest);
    if tall { module.with_5x10_glass() } else { module }
}

fn dots(glass: &Glass) -> Vec<Dots> {
    glass.cells().flatten().map(|cell| reference::dots(&cell.dots())).collect()
}

fn context(seed: u64, step: &Step, glass: &Glass) -> String {
    format!("{}/{seed}.toml\n{step:?}\n{}", env!("OUT_DIR"), glass.rows().join("\n"))
}

#[test]
fn the_glass_has_the_dots_of_the_reference() {
    let mut full_glasses = 0;
    for &(seed, screens, firmware) in CASES {
        let layout = generate::layout(seed, screens);
        let sim = Sim::new(module(layout.display));
        let mut show = firmware(&sim);
        let (mut rng, mut step) = (fastrand::Rng::with_seed(seed), Step::default());
        for _ in 0..200 {
            step.advance(&layout, &mut rng);
            show(&step);
            let glass = sim.glass();
            let expected = reference::draw(&layout, &step);
            for (cell, (shown, expected)) in dots(&glass).iter().zip(&expected).enumerate() {
                assert_eq!(shown, expected, "cell {cell} of {}", context(seed, &step, &glass));
            }
            let codes = glass.codes().concat();
            full_glasses += usize::from((0..8).all(|slot| codes.contains(&slot)));
        }
        sim.assert_no_violations();
    }
    assert!(full_glasses >= CASES.len(), "only {full_glasses} used all eight slots");
}

#[test]
fn during_a_change_no_cell_shows_a_glyph_of_neither_screen() {
    let mut half_written = 0;
    for &(seed, screens, firmware) in CASES {
        let layout = generate::layout(seed, screens);
        let sim = Sim::new(module(layout.display));
        let mut show = firmware(&sim);
        let (mut rng, mut step) = (fastrand::Rng::with_seed(!seed), Step::default());
        step.advance(&layout, &mut rng);
        show(&step);
        for _ in 0..40 {
            let (old, old_codes) = (reference::draw(&layout, &step), sim.codes().concat());
            let old_screen = step.screen;
            step.advance(&layout, &mut rng);
            sim.record_frames();
            show(&step);
            let (new, new_codes) = (reference::draw(&layout, &step), sim.codes().concat());
            for glass in sim.take_frames() {
                for (cell, shown) in dots(&glass).into_iter().enumerate() {
                    let (old, new) = (old[cell], new[cell]);
                    // A blank may stand in only where there is a change to make.
                    let changes = old != new || old_codes[cell] != new_codes[cell];
                    if shown == old || shown == new || (shown == BLANK && changes) {
                        continue;
                    }
                    // Within a screen, a slot that is rewritten in place changes row by row.
                    let is_mix = (0..11).all(|y| shown[y] == old[y] || shown[y] == new[y]);
                    assert!(
                        is_mix && old_codes[cell] == new_codes[cell] && old_screen == step.screen,
                        "cell {cell} of {}",
                        context(seed, &step, &glass)
                    );
                    half_written += 1;
                }
            }
        }
    }
    assert!(half_written > 0, "no slot was rewritten");
}

#[test]
fn every_kind_of_field_and_screen_is_tried() {
    let mut tried = BTreeSet::new();
    for &(seed, screens, _) in CASES {
        for screen in generate::layout(seed, screens).screens {
            tried.insert(match screen.body {
                Body::Rows(_) => "rows",
                Body::Paragraph(_) => "paragraph",
                Body::Menu { .. } => "menu",
            });
            tried.extend(screen.fields.iter().map(|field| match &field.kind {
                Kind::Number(number) if number.big => "big",
                kind => kind.name(),
            }));
        }
    }
    let all = "rows paragraph menu u8 i8 u16 i16 u32 i32 f32 time big choice bool animation bar \
        level chart text marquee";
    assert_eq!(tried, all.split(' ').collect());
}
