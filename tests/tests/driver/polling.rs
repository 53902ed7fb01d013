//! Sending a little at a time.

use std::fmt::Debug;
use std::time::Duration;

use fastrand::Rng;
use lcd_runtime::bus::{Bus, Drives};
use lcd_runtime::{Instruction, Layout, PolledLcd, Progress};
use lcd_sim::{Fault, Module, Oscillator, PinMap, Sim};

use crate::picture::{Aip16x2, Hd16x2, Picture, St12x2};
use crate::rig::{gpio4, grove, hc595, mcp23008, native_i2c, native_spi, pcf8574};

/// The longest call, through the start, changes in mid-update and a repair.
fn longest_poll<L: Layout, B>(module: Module, connect: fn(&Sim) -> B) -> Duration
where
    B: Bus<Error: Debug> + Drives<L::Controller>,
{
    let sim = Sim::new(module.with_oscillator(Oscillator::Slowest));
    let mut lcd = PolledLcd::<L, _, _>::new(connect(&sim), sim.delay());
    let (mut picture, mut rng) = (Picture::blank(L::DISPLAY), Rng::with_seed(6));
    let (mut longest, mut done) = (Duration::ZERO, 0);
    for round in 0..1500 {
        if round == 700 {
            lcd.repair();
        }
        let start = sim.now();
        let progress = lcd.poll(&picture.screen()).unwrap();
        longest = longest.max(sim.now() - start);
        if progress == Progress::Done {
            picture.assert_on(&sim, round);
            done += 1;
        }
        if progress == Progress::Done || rng.u8(..40) == 0 {
            picture.vary(&mut rng);
        }
    }
    sim.assert_no_violations();
    assert!(done > 10);
    longest
}

#[test]
fn no_poll_takes_longer_than_the_docs_say() {
    let plain = [
        longest_poll::<Hd16x2, _>(Module::JH162A, gpio4),
        longest_poll::<Hd16x2, _>(Module::JH162A, |sim| gpio4(sim).with_busy_flag(sim.gpio4().rw)),
        longest_poll::<Hd16x2, _>(Module::JH162A, |sim| pcf8574(sim, PinMap::COMMON, 100)),
        longest_poll::<Hd16x2, _>(Module::JH162A, |sim| mcp23008(sim, 100)),
        longest_poll::<Hd16x2, _>(Module::JH162A, hc595),
        longest_poll::<Aip16x2, _>(Module::JHD1313, |sim| native_i2c(sim, 100)),
        longest_poll::<St12x2, _>(Module::JHG1202A, native_spi),
    ];
    assert!(plain.iter().all(|time| time.as_micros() <= 1100), "{plain:?}");
    assert!(longest_poll::<Aip16x2, _>(Module::JHD1313, |sim| grove(sim, 100)).as_micros() <= 3000);
}

#[test]
fn a_value_that_always_changes_does_not_starve_the_rest() {
    let sim = Sim::new(Module::JH162A);
    let mut lcd = PolledLcd::<Hd16x2, _, _>::new(gpio4(&sim), sim.delay());
    while lcd.poll(&Picture::of::<Hd16x2>(&[]).screen()).unwrap() == Progress::Pending {}
    for tick in 0..20_u32 {
        let counter = (tick * 11_111).to_string();
        lcd.poll(&Picture::of::<Hd16x2>(&[&counter, "the last row"]).screen()).unwrap();
    }
    assert_eq!(sim.rows()[1].trim_end(), "the last row");
}

#[test]
fn polls_recover_from_an_error_and_from_noise() {
    let sim = Sim::new(Module::JH162A);
    let mut lcd = PolledLcd::<Hd16x2, _, _>::new(pcf8574(&sim, PinMap::COMMON, 100), sim.delay());
    for after in 0..40 {
        let text = [["first", "screen"], ["second", "page"]][after % 2];
        let picture = Picture::of::<Hd16x2>(&text);
        sim.inject(Fault::Nack { after });
        let mut polls = std::iter::repeat_with(|| lcd.poll(&picture.screen()));
        assert!(polls.by_ref().take(200).any(|result| result.is_err()));
        assert!(polls.take(200).any(|result| result == Ok(Progress::Done)));
        sim.assert_rows(text);
    }

    let picture = Picture::of::<Hd16x2>(&["again"]);
    lcd.poll(&picture.screen()).unwrap();
    sim.inject(Fault::BrownOut);
    lcd.repair();
    while lcd.poll(&picture.screen()).unwrap() == Progress::Pending {}
    sim.assert_rows(["again", ""]);
}

#[test]
fn finish_lends_the_blocking_driver() {
    let sim = Sim::new(Module::JH162A);
    let mut lcd = PolledLcd::<Hd16x2, _, _>::new(gpio4(&sim), sim.delay());
    let picture = Picture::of::<Hd16x2>(&["polled", "text"]);
    assert_eq!(lcd.poll(&picture.screen()), Ok(Progress::Pending));
    lcd.finish().unwrap().execute(Instruction::Write(b"P")).unwrap();
    sim.assert_rows(["Polled", "text"]);
    while lcd.poll(&picture.screen()).unwrap() == Progress::Pending {}
    sim.assert_rows(["polled", "text"]);
}
