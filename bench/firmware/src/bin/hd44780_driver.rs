//! The thermostat on hd44780-driver, which has no custom glyphs.
#![no_std]
#![no_main]

use embedded_hal::{delay::DelayNs, i2c::ErrorKind, i2c::I2c as _};
use embedded_hal_02::blocking::{delay, i2c};
use hd44780_driver::HD44780;
use measured::{Delay, I2c, Printer, note_state, write_humidity, write_temp};

measured::entry!(run);

fn run() -> ! {
    let mut lcd = loop {
        if let Ok(lcd) = HD44780::new_i2c(Old, 0x27, &mut Old) {
            break lcd;
        }
    };
    note_state(&lcd);
    lcd.write_bytes(b" Temp         \xDFC", &mut Old).ok();
    lcd.set_cursor_pos(0x40, &mut Old).ok();
    lcd.write_str("Humidity       %", &mut Old).ok();
    loop {
        lcd.set_cursor_pos(9, &mut Old).ok();
        write_temp(&mut Printer(|text: &str| _ = lcd.write_str(text, &mut Old)));
        lcd.set_cursor_pos(0x4C, &mut Old).ok();
        write_humidity(&mut Printer(|text: &str| _ = lcd.write_str(text, &mut Old)));
    }
}

/// The stubs, with the traits of embedded-hal 0.2.
struct Old;

impl i2c::Write for Old {
    type Error = ErrorKind;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        I2c.write(address, bytes)
    }
}

impl delay::DelayUs<u16> for Old {
    fn delay_us(&mut self, us: u16) {
        Delay.delay_ns(u32::from(us) * 1000);
    }
}

impl delay::DelayMs<u8> for Old {
    fn delay_ms(&mut self, ms: u8) {
        Delay.delay_ns(u32::from(ms) * 1_000_000);
    }
}
