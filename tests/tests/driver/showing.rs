//! `show`, on every bus and size.

use std::cell::RefCell;

use embedded_hal_bus::i2c::RefCellDevice;
use fastrand::Rng;
use lcd_runtime::bus::{I2cSpeed, NativeI2c, Pcf8574};
use lcd_runtime::{Layout, Lcd};
use lcd_sim::Instruction::Command;
use lcd_sim::{Module, Oscillator, PinMap, Sim};

use crate::picture::{Aip16x2, Content, Hd16x2, Picture};
use crate::rig::{self, OSCILLATORS, Rig, gpio4};

fn shows_random_pictures(rig: &Rig, oscillator: Oscillator) {
    let sim = Sim::new(rig.module.with_oscillator(oscillator));
    let mut lcd = (rig.connect)(&sim);
    assert_eq!(sim.now().as_nanos(), 0, "`new` does no I/O");
    let (mut picture, mut rng) = (Picture::blank(rig.display), Rng::with_seed(1));
    for round in 0..12 {
        picture.vary(&mut rng);
        lcd.show(&picture).unwrap();
        assert_eq!(sim.violations(), [], "{} at {oscillator:?}", rig.name);
        picture.assert_on(&sim, (rig.name, oscillator, round));
        let cleared = sim.take_log().iter().any(|entry| entry.instruction == Command(0x01));
        assert_eq!(cleared, round == 0, "only the first `show` clears: {}", rig.name);

        let before = (sim.traffic(), sim.now());
        lcd.show(&picture).unwrap();
        assert_eq!((sim.traffic(), sim.now()), before, "nothing has changed: {}", rig.name);
    }
}

#[test]
fn every_bus_and_size_is_right_at_every_oscillator() {
    for rig in rig::all() {
        OSCILLATORS.into_iter().for_each(|oscillator| shows_random_pictures(&rig, oscillator));
    }
}

#[test]
fn the_multiplier_carries_a_clone_at_a_tenth_of_the_slowest_speed() {
    rig::slow().iter().for_each(|rig| shows_random_pictures(rig, Oscillator::Khz(19)));
}

#[test]
fn the_first_show_initialises_as_the_datasheet_says() {
    let sim = Sim::new(Module::JH162A);
    let mut lcd = Lcd::<Hd16x2, _, _>::new(gpio4(&sim), sim.delay());
    lcd.show(&Picture::of::<Hd16x2>(&[]).screen()).unwrap();
    let sent: Vec<_> = sim.log().iter().map(|entry| entry.instruction).collect();
    // DB3 to DB0 float high until the bus is four bits wide.
    assert_eq!(sent[..9], [0x3F, 0x3F, 0x3F, 0x2F, 0x28, 0x08, 0x01, 0x02, 0x06].map(Command));
    assert_eq!(sent.last(), Some(&Command(0x0C)));
}

#[test]
fn no_cell_shows_a_glyph_of_neither_screen() {
    for rig in rig::variants().iter().filter(|rig| !rig.name.contains("gpio")) {
        let sim = Sim::new(rig.module);
        let mut lcd = (rig.connect)(&sim);
        let (mut new, mut rng) = (Picture::blank(rig.display), Rng::with_seed(2));
        let blank = new.clone();
        lcd.show(&new).unwrap();
        for round in 0..if new.cells.len() > 32 { 4 } else { 20 } {
            let old = new.clone();
            new.vary(&mut rng);
            // A cell that keeps its slot is animated: it changes with the slot, row by row.
            let animated = |cell: usize| match (old.cells[cell], new.cells[cell]) {
                (Content::Glyph { code: was, .. }, Content::Glyph { code, .. }) => was == code,
                _ => false,
            };
            sim.record_frames();
            lcd.show(&new).unwrap();
            for glass in sim.take_frames() {
                for cell in (0..new.cells.len()).filter(|cell| !animated(*cell)) {
                    let was_glyph = matches!(old.cells[cell], Content::Glyph { .. });
                    let right = old.matches(&glass, cell)
                        || new.matches(&glass, cell)
                        || was_glyph && blank.matches(&glass, cell);
                    assert!(right, "{}, round {round}, cell {cell}", rig.name);
                }
            }
        }
    }
}

#[test]
fn a_restarted_host_takes_over_a_running_display() {
    for rig in rig::all() {
        let sim = Sim::new(rig.module.with_oscillator(Oscillator::Slowest));
        let (mut picture, mut rng) = (Picture::blank(rig.display), Rng::with_seed(3));
        for _ in 0..3 {
            picture.vary(&mut rng);
            (rig.connect)(&sim).show(&picture).unwrap();
            picture.assert_on(&sim, rig.name);
        }
        assert_eq!(sim.violations(), [], "{}", rig.name);
    }
}

#[test]
fn a_wrong_address_is_an_error() {
    let sim = Sim::new(Module::JH162A);
    let bus = Pcf8574::new(sim.pcf8574(0x3F, PinMap::COMMON, 100), 0x27, I2cSpeed::Standard);
    let mut lcd = Lcd::<Hd16x2, _, _>::new(bus, sim.delay());
    for _ in 0..2 {
        let picture = Picture::blank(Hd16x2::DISPLAY);
        assert_eq!(lcd.show(&picture.screen()), Err(lcd_sim::Error::AddressNack));
    }
}

#[test]
fn the_i2c_bus_can_be_shared() {
    use embedded_hal::i2c::I2c;
    let sim = Sim::new(Module::JHD1313);
    let shared = RefCell::new(sim.i2c(100));
    let bus = NativeI2c::new(RefCellDevice::new(&shared), 0x3E, I2cSpeed::Standard);
    let mut lcd = Lcd::<Aip16x2, _, _>::new(bus, sim.delay());
    lcd.show(&Picture::of::<Aip16x2>(&["one"]).screen()).unwrap();
    RefCellDevice::new(&shared).write(0x62, &[0x02, 77]).unwrap();
    lcd.show(&Picture::of::<Aip16x2>(&["one", "two"]).screen()).unwrap();
    sim.assert_rows(["one", "two"]);
    assert_eq!(sim.rgb_register(0x02), Some(77));
}
