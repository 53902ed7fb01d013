//! The thermostat on ag-lcd.
#![no_std]
#![no_main]

use ag_lcd::{LcdDisplay, Lines};
use measured::{Delay, I2c, Printer, THERMOMETER, note_state, write_humidity, write_temp};
use port_expander::Pcf8574;

measured::entry!(run);

fn run() -> ! {
    let mut expander = Pcf8574::new(I2c, true, true, true);
    let mut lcd = LcdDisplay::new_pcf8574(&mut expander, Delay).with_lines(Lines::TwoLines).build();
    note_state(&lcd);
    lcd.set_character(0, THERMOMETER);
    lcd.set_position(0, 0);
    lcd.print("\0Temp         \u{DF}C");
    lcd.set_position(0, 1);
    lcd.print("Humidity       %");
    loop {
        lcd.set_position(9, 0);
        write_temp(&mut Printer(|text: &str| lcd.print(text)));
        lcd.set_position(12, 1);
        write_humidity(&mut Printer(|text: &str| lcd.print(text)));
    }
}
