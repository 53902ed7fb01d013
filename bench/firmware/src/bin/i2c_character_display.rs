//! The thermostat on i2c-character-display, which can't print the ROM's degree sign.
#![no_std]
#![no_main]

use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use measured::{Delay, I2c, THERMOMETER, note_state, write_humidity, write_temp};

measured::entry!(run);

fn run() -> ! {
    let mut lcd = CharacterDisplayPCF8574T::new(I2c, LcdDisplayType::Lcd16x2, Delay);
    note_state(&lcd);
    lcd.init().ok();
    lcd.create_char(0, THERMOMETER).ok();
    lcd.set_cursor(0, 0).ok();
    lcd.print("\0Temp          C").ok();
    lcd.set_cursor(0, 1).ok();
    lcd.print("Humidity       %").ok();
    loop {
        lcd.set_cursor(9, 0).ok();
        write_temp(&mut lcd);
        lcd.set_cursor(12, 1).ok();
        write_humidity(&mut lcd);
    }
}
