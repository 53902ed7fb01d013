//! 40 screens in 6 languages.
#![no_std]
#![no_main]

use lcd_runtime::bus::{I2cSpeed, Pcf8574};
use measured::{Delay, I2c, input, note_state};

measured::layout!("many");
measured::entry!(run);
include!(concat!(env!("OUT_DIR"), "/show_all.rs"));

fn run() -> ! {
    let mut lcd = ui::Lcd::new(Pcf8574::new(I2c, 0x27, I2cSpeed::Standard), Delay);
    note_state(&lcd);
    loop {
        lcd.set_language(core::hint::black_box(ui::Language::default()));
        show_all(&mut lcd);
    }
}
