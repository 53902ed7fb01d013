//! Every type of field and screen, with values that the compiler can't know.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_runtime::bus::{I2cSpeed, Pcf8574};
use measured::{Delay, I2c, input, note_state};

measured::layout!("widgets");
measured::entry!(run);

fn run() -> ! {
    let mut lcd = ui::Lcd::new(Pcf8574::new(I2c, 0x27, I2cSpeed::Standard), Delay);
    note_state(&lcd);
    let mut settings = ui::Settings::default();
    loop {
        macro_rules! show {
            ($($screen:ident),*) => {$(
                lcd.show_at(&black_box(ui::$screen::default()), input()).ok();
            )*};
        }
        show!(Home, Numbers, Big, Picks, Graphs, Texts, Notice);
        match input() {
            0 => settings.menu.next(),
            1 => settings.menu.previous(),
            _ => drop(lcd.repair()),
        }
        lcd.show(black_box(&settings)).ok();
    }
}
