//! Shows the temperature of a TMP36. A button changes the language.
#![no_std]
#![no_main]
#![forbid(unsafe_code)]

mod board;

mod ui {
    include!(concat!(env!("OUT_DIR"), "/screens.rs"));
}

use board::{Board, Delay};
use embedded_hal::delay::DelayNs;
use lcd_runtime::bus::Gpio4;
use panic_halt as _;

/// In tenths of a degree. Roads can freeze while the air is still above zero.
const ICE_BELOW: i16 = 40;

#[avr_device::entry]
fn main() -> ! {
    let board = Board::new(avr_device::atmega328p::Peripherals::take().unwrap());
    let [rs, e, d4, d5, d6, d7] = [2, 3, 4, 5, 6, 7].map(|number| board.output(number));
    let mut lcd = ui::Lcd::new(Gpio4::new(rs, e, d4, d5, d6, d7), Delay);

    let mut was_pressed = false;
    loop {
        let pressed = board.button_is_pressed();
        if pressed && !was_pressed {
            lcd.set_language(match lcd.language() {
                ui::Language::En => ui::Language::De,
                ui::Language::De => ui::Language::Ja,
                ui::Language::Ja => ui::Language::En,
            });
        }
        was_pressed = pressed;

        // A TMP36 gives 500 mV at 0 °C, and 1 mV more for each tenth of a degree.
        let temp = board.millivolts() - 500;
        let Ok(()) = lcd.show(&ui::Home { temp, ice: temp < ICE_BELOW });
        Delay.delay_ms(50);
    }
}
