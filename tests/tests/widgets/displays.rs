//! What depends on the ROM, the cell or the controller.

use lcd_runtime::bus::{Gpio4, NativeSpi, Wired};
use lcd_runtime::{Cursor, DrawError};
use lcd_sim::{Module, Pin, Rom, Sim, Spi, Strapping};

use crate::{connect, hd44780, name_shapes, slots};

mod a02 {
    lcd_macros::screens!("layouts/widgets/a02.toml");
}
mod st7036 {
    lcd_macros::screens!("layouts/widgets/st7036.toml");
}
mod six_slots {
    lcd_macros::screens!("layouts/widgets/six-slots.toml");
}
mod no_slots {
    lcd_macros::screens!("layouts/widgets/no-slots.toml");
}
mod tall {
    lcd_macros::screens!("layouts/widgets/5x10.toml");
}
mod dual {
    lcd_macros::screens!("layouts/widgets/40x4.toml");
}

const BIG_205: [&str; 2] = ["⊏⊏█ █▔█ █⊏⊏", "█▂▂ █▂█ ▂▂█"];

fn spi(sim: &Sim) -> NativeSpi<Spi, Pin, Wired<Pin>> {
    let serial = sim.spi(1000);
    NativeSpi::new(serial.spi, serial.rs).with_reset(serial.reset)
}

#[test]
fn a02_has_no_full_block_and_no_kana_but_all_of_ascii() {
    let (sim, mut lcd) = connect(hd44780(16, 2).with_rom(Rom::A02));
    lcd.show(&a02::Bar { bar: 13, level: 0 }).unwrap();
    sim.assert_rows(["██▍ |"]);
    assert_eq!(slots(&sim).len(), 2);
    lcd.show(&a02::Big { count: 205 }).unwrap();
    sim.assert_rows(BIG_205);
    assert_eq!(slots(&sim).len(), 4);
    lcd.show(&a02::File { name: "\\~°ガｶ。" }).unwrap();
    sim.assert_rows(["|\\~°???    |"]);
}

#[test]
fn an_st7036_with_fewer_slots_shows_its_rom_at_the_other_codes() {
    let sim = Sim::new(Module::JHG1202A.with_strapping(Strapping::Six));
    six_slots::Lcd::new(spi(&sim), sim.delay()).show(&six_slots::Home {}).unwrap();
    sim.assert_rows(["ждлшщю", "↓←"]);
    sim.assert_no_violations();

    let sim = Sim::new(Module::JHG1202A.with_strapping(Strapping::Zero));
    no_slots::Lcd::new(spi(&sim), sim.delay()).show(&no_slots::Home {}).unwrap();
    sim.assert_rows(["Café", "↑↓←"]);
    sim.assert_no_violations();
}

#[test]
fn an_st7036_has_kana_but_no_full_block() {
    let sim = Sim::new(Module::JHG1202A);
    name_shapes(&sim, 8);
    let mut lcd = st7036::Lcd::new(spi(&sim), sim.delay());
    lcd.show(&st7036::Bar { bar: 13, level: 0 }).unwrap();
    sim.assert_rows(["██▍ |"]);
    assert_eq!(slots(&sim).len(), 2);
    lcd.show(&st7036::Big { count: 205 }).unwrap();
    sim.assert_rows(BIG_205);
    lcd.show(&st7036::File { name: "\\°ガぱ。" }).unwrap();
    sim.assert_rows(["|?°ｶﾞﾊﾟ｡   |"]);
    sim.assert_no_violations();
}

#[test]
fn graphs_are_ten_dots_tall_in_the_5x10_font() {
    let (sim, mut lcd) = connect(hd44780(16, 1).with_5x10_glass());
    lcd.show(&tall::Bar { bar: 7, level: 4 }).unwrap();
    let dots = |column| sim.glass().cell(column, 0).unwrap().dots();
    assert_eq!(dots(0), [31, 31, 31, 31, 31, 31, 31, 31, 31, 31, 0]);
    assert_eq!(dots(1), [24, 24, 24, 24, 24, 24, 24, 24, 24, 24, 0]);
    assert_eq!(dots(5), [0, 0, 0, 0, 0, 31, 31, 31, 31, 31, 0]);
    lcd.show(&tall::File { name: "ガス" }).unwrap();
    sim.assert_rows(["|ｶﾞｽ       |"]);
}

#[test]
fn each_half_of_a_40x4_has_its_own_slots() {
    let sim = Sim::new(hd44780(40, 4));
    name_shapes(&sim, 8);
    let lcd_sim::Gpio { rs, e, e2, data: [d4, d5, d6, d7], .. } = sim.gpio4();
    let bus = Gpio4::new(rs, e, d4, d5, d6, d7).with_second_enable(e2);
    let mut lcd = dual::Lcd::new(bus, sim.delay());

    let both = dual::Both { count: 205, bar: 7 };
    lcd.show(&both.with_cursor(dual::BothField::Count, Cursor::digit(0))).unwrap();
    sim.assert_rows(["ąćęłń", BIG_205[0], BIG_205[1], "řůžš█▎"]);
    assert_eq!(sim.glass().cursors(), [(9, 2, lcd_sim::Cursor::Underline)]);

    let mut list = dual::List::default();
    lcd.show(&list).unwrap();
    sim.assert_rows(["żąćęł", " ńśź", " řůžš", " čďť"]);
    list.menu.select(dual::ListItem::E);
    lcd.show(&list).unwrap();
    sim.assert_rows([" ńśź", " řůžš", " čďť", "żőű  0"]);

    let mut frame = dual::Frame::new(dual::Language::En);
    frame.draw(0, 1, dual::strings::POLISH).unwrap();
    assert!(matches!(frame.draw(0, 0, dual::strings::CZECH), Err(DrawError::SlotClash { .. })));
    frame.draw(0, 2, dual::strings::CZECH).unwrap();
    lcd.show_frame(&frame).unwrap();
    sim.assert_rows(["", "ąćęłńśź", "řůžščďť"]);
    sim.assert_no_violations();
}
