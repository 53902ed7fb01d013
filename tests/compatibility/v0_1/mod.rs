use lcd_runtime::bus::{Gpio4, I2cSpeed, NativeSpi, Pcf8574};
use lcd_runtime::{Cursor, CursorStyle, DrawError, Instruction, Menu, Progress};
use lcd_sim::{Controller, Fault, Module, PinMap, Sim};

mod ui {
    lcd_macros::screens!(
        "compatibility/v0_1/screens.toml",
        languages = ["en", "de"],
        deny_warnings = true
    );
}
mod sitronix {
    lcd_macros::screens!("compatibility/v0_1/sitronix.toml");
}

type Result = std::result::Result<(), lcd_sim::Error>;

fn display() -> (Sim, ui::Lcd<Pcf8574<lcd_sim::I2c>, lcd_sim::Delay>) {
    let sim = Sim::new(Module::new(Controller::Hd44780, 20, 4).unwrap());
    let bus = Pcf8574::new(sim.pcf8574(0x27, PinMap::COMMON, 100), 0x27, I2cSpeed::Standard);
    let lcd = ui::Lcd::new(bus, sim.delay());
    (sim, lcd)
}

#[test]
fn glyph_files() -> Result {
    let (sim, mut lcd) = display();
    lcd.show(&ui::Pictures {})?;
    let glass = sim.glass();
    let top = |column| glass.cell(column, 0).unwrap().dots()[..2].to_vec();
    let expected = [[31, 17], [24, 0], [3, 0], [1, 0], [16, 0], [14, 10], [14, 10], [0, 4]];
    assert_eq!((0..8).map(top).collect::<Vec<_>>(), expected);
    sim.assert_rows(["▒▒▒▒▒▒▒▒", "Ω▒オ             {ガ}"]);

    const BOX: [u8; 8] = lcd_macros::glyph!("compatibility/v0_1/box.png");
    const GAS: &[u8] = lcd_macros::text!("ガス", rom = "a00");
    assert_eq!((BOX, GAS), ([31, 17, 21, 17, 31, 0, 0, 0], &b"\xB6\xDE\xBD"[..]));
    Ok(())
}

#[test]
fn fields() -> Result {
    let (sim, mut lcd) = display();
    lcd.show(&ui::Numbers {
        a: -5i16,
        b: 7u8,
        c: 3i8,
        d: 0xBEEFu16,
        e: None::<u32>,
        f: 100i32,
        g: 1.005f32,
        h: 3725u32,
    })?;
    sim.assert_rows([" -0.5|07|+3", "BEEF|---|##", "  1.00|01:02:05"]);
    lcd.show(&ui::Big { n: 8 })?;
    sim.assert_rows(["█▒█", "█▒█"]);

    let choices = ui::Choices { mode: ui::ChoicesMode::Heat, fan: true };
    lcd.show(&choices)?;
    sim.assert_rows(["      Heat|On |"]);
    lcd.show_at(&choices.blinking(ui::ChoicesField::Mode), 500)?;
    sim.assert_rows(["          |   |"]);
    assert_eq!(ui::ChoicesMode::default(), ui::ChoicesMode::ALL[0]);

    lcd.show_at(&ui::Live { bar: 10i32, level: 8i32, chart: &[1i16, 0, 1], name: "aé湿°z" }, 100)?;
    sim.assert_rows(["██  |█|█ █|", "é*°z|bcd||▒"]);
    Ok(())
}

#[test]
fn pages_menus_and_languages() -> Result {
    let (sim, mut lcd) = display();
    assert_eq!(
        ui::Language::ALL.map(|language| (language.tag(), ui::Notice::page_count(language))),
        [("en", 2), ("de", 1)]
    );
    lcd.show(&ui::Notice { page: 1 })?;
    sim.assert_rows(["Page two"]);

    lcd.set_language(ui::Language::from_tag("de").unwrap());
    let mut menu: Menu<ui::MenuItem> = Menu::new();
    menu.previous();
    assert_eq!(menu.selected(), ui::MenuItem::Speed);
    let cursor = Cursor::digit(1).style(CursorStyle::Block);
    lcd.show(&ui::Menu { menu, speed: 42 }.with_cursor(ui::MenuField::Speed, cursor))?;
    sim.assert_rows(["Menü", " Zurück", "→Tempo            42"]);
    assert!(matches!(sim.glass().cursors()[..], [(18, 2, _)]));

    lcd.show(&ui::Choices { mode: ui::ChoicesMode::Heat, fan: true })?;
    sim.assert_rows(["     Wärme|An |"]);
    Ok(())
}

#[test]
fn consts_and_drawing_by_hand() -> Result {
    let (sim, mut lcd) = display();
    assert_eq!(ui::Choices::ROWS[ui::Language::En as usize][0], b"          |   |     ");
    assert_eq!((ui::Choices::CGRAM[0].len(), ui::Notice::ROWS[0].len()), (0, 2));
    assert_eq!(ui::strings::READY.bytes(ui::Language::De), b"Bereit");
    let [(code, _dots)] = ui::strings::APPLE.cgram(ui::Language::De) else { panic!() };
    assert_eq!(ui::strings::APPLE.bytes(ui::Language::De), [*code, b'p', b'f', b'e', b'l']);

    let mut frame = ui::Frame::of(&ui::Notice::default(), ui::Language::De, 0);
    frame.draw(1, 1, ui::glyphs::BELL).unwrap();
    assert_eq!(frame.draw(19, 0, ui::strings::READY), Err(DrawError::OffGlass));
    lcd.show_frame(&frame)?;
    sim.inject(Fault::BrownOut);
    lcd.repair()?;
    sim.assert_rows(["Eine Seite", " ▒"]);
    lcd.execute(Instruction::Clear)?;
    sim.assert_rows([""]);
    Ok(())
}

#[test]
fn other_drivers_and_buses() -> Result {
    let (sim, lcd) = display();
    let (bus, delay) = lcd.release();
    lcd_sim::block_on(ui::AsyncLcd::new(bus, delay).show(&ui::Notice { page: 0 }))?;
    sim.assert_rows(["Page one"]);

    let sim = Sim::new(sim.module());
    let lcd_sim::Gpio { rs, e, data: [d4, d5, d6, d7], .. } = sim.gpio4();
    let mut lcd = ui::PolledLcd::new(Gpio4::new(rs, e, d4, d5, d6, d7), sim.delay());
    while lcd.poll(&ui::Notice { page: 1 })? != Progress::Done {}
    sim.assert_rows(["Page two"]);

    let sim = Sim::new(Module::JHG1202A);
    let lcd_sim::Serial { spi, rs, reset, .. } = sim.spi(1000);
    let mut lcd = sitronix::Lcd::new(NativeSpi::new(spi, rs).with_reset(reset), sim.delay());
    lcd.show(&sitronix::Home {}).unwrap();
    sim.assert_rows(["Ä"]);
    sim.assert_no_violations();
    Ok(())
}

#[test]
fn the_builder() {
    let folder = tempfile::tempdir().unwrap();
    let builder = lcd_build::Builder::new("compatibility/v0_1/screens.toml")
        .languages(["de"])
        .deny_warnings(true);
    let written: std::path::PathBuf =
        builder.output(folder.path().join("ui.rs")).compile().unwrap();
    assert!(std::fs::read_to_string(written).unwrap().contains("pub struct Numbers"));
    let error: Box<dyn std::error::Error> =
        lcd_build::Builder::new("gone.toml").compile().unwrap_err().into();
    assert!(error.to_string().contains("unreadable-file"));
}
