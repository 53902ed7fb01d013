//! Shows a thermostat's screen on a simulated display, in each language.

use lcd_runtime::bus::{I2cSpeed, Pcf8574};
use lcd_sim::{Art, Module, PinMap, Sim};

mod ui {
    include!(concat!(env!("OUT_DIR"), "/screens.rs"));
}

fn main() -> Result<(), lcd_sim::Error> {
    // On a board, the I2C bus and the delay come from your HAL.
    let sim = Sim::new(Module::JH162A);
    let (i2c, delay) = (sim.pcf8574(0x27, PinMap::COMMON, 100), sim.delay());

    let mut lcd = ui::Lcd::new(Pcf8574::new(i2c, 0x27, I2cSpeed::Standard), delay);
    for language in ui::Language::ALL {
        lcd.set_language(language);
        lcd.show(&ui::Home { temp: 215, humidity: 45 })?;
        println!("{}", sim.glass().to_terminal(Art::Braille, false));
    }
    Ok(())
}

#[test]
fn the_glass_shows_both_languages() -> Result<(), lcd_sim::Error> {
    let sim = Sim::new(Module::JH162A);
    sim.name_glyph('🌡', [4, 10, 10, 10, 14, 31, 31, 14]);
    sim.name_glyph('💧', [4, 4, 10, 10, 17, 17, 17, 14]);
    let bus = Pcf8574::new(sim.pcf8574(0x27, PinMap::COMMON, 100), 0x27, I2cSpeed::Standard);
    let mut lcd = ui::Lcd::new(bus, sim.delay());

    lcd.show(&ui::Home { temp: -5, humidity: 100 })?;
    sim.assert_rows(["🌡Temp     -0.5°C", "💧Humidity   100%"]);

    lcd.set_language(ui::Language::Ja);
    lcd.show(&ui::Home { temp: 215, humidity: 45 })?;
    sim.assert_rows(["🌡ｵﾝﾄﾞ     21.5°C", "💧ｼﾂﾄﾞ        45%"]);
    sim.assert_no_violations();
    Ok(())
}
