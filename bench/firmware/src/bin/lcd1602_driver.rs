//! The thermostat on lcd1602-driver.
#![no_std]
#![no_main]

use lcd1602_driver::lcd::{Basic, CGRAMGraph, Config, Ext, Lcd};
use lcd1602_driver::{command::DataWidth, sender::I2cSender};
use measured::{Delay, I2c, Printer, THERMOMETER, note_state, write_humidity, write_temp};

measured::entry!(run);

fn run() -> ! {
    let (mut i2c, mut delay) = (I2c, Delay);
    let mut sender = I2cSender::new(&mut i2c, 0x27);
    let config = Config::default().set_data_width(DataWidth::Bit4);
    let mut lcd = Lcd::new(&mut sender, &mut delay, config, None);
    note_state(&lcd);
    lcd.write_graph_to_cgram(0, &CGRAMGraph { upper: THERMOMETER, lower: None });
    lcd.write_byte_to_pos(0, (0, 0));
    lcd.write_str_to_cur("Temp");
    lcd.write_byte_to_pos(0xDF, (14, 0));
    lcd.write_str_to_cur("C");
    lcd.write_str_to_pos("Humidity       %", (0, 1));
    loop {
        lcd.set_cursor_pos((9, 0));
        write_temp(&mut Printer(|text: &str| lcd.write_str_to_cur(text)));
        lcd.set_cursor_pos((12, 1));
        write_humidity(&mut Printer(|text: &str| lcd.write_str_to_cur(text)));
    }
}
