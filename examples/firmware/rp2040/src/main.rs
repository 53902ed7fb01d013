//! Shows the chip's temperature and its uptime. A button changes the language.
#![no_std]
#![no_main]

mod ui {
    include!(concat!(env!("OUT_DIR"), "/screens.rs"));
}

use embassy_executor::Spawner;
use embassy_futures::select::{Either, select};
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::{adc, bind_interrupts, i2c, peripherals::I2C0};
use embassy_time::{Delay, Instant, Timer};
use lcd_runtime::bus::{I2cSpeed, Pcf8574};
use panic_halt as _;

bind_interrupts!(struct Irqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
    ADC_IRQ_FIFO => adc::InterruptHandler;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let mut button = Input::new(chip.PIN_15, Pull::Up);
    let mut led = Output::new(chip.PIN_25, Level::Low);
    let mut adc = adc::Adc::new(chip.ADC, Irqs, adc::Config::default());
    let mut sensor = adc::Channel::new_temp_sensor(chip.ADC_TEMP_SENSOR);

    let mut config = i2c::Config::default();
    config.frequency = 100_000;
    let i2c = i2c::I2c::new_async(chip.I2C0, chip.PIN_5, chip.PIN_4, Irqs, config);
    let mut lcd = ui::AsyncLcd::new(Pcf8574::new(i2c, 0x27, I2cSpeed::Standard), Delay);

    loop {
        let temp = adc.read(&mut sensor).await.ok().map(tenths_of_a_degree);
        let uptime = Instant::now().as_secs() as u32;
        // After an error the next `show` recovers the display, so the loop goes on.
        let shown = lcd.show(&ui::Home { temp, uptime }).await;
        led.set_level(shown.is_err().into());

        let event = select(button.wait_for_falling_edge(), Timer::after_millis(500)).await;
        if let Either::First(()) = event {
            // A contact also bounces when it opens.
            Timer::after_millis(20).await;
            if button.is_low() {
                lcd.set_language(match lcd.language() {
                    ui::Language::En => ui::Language::Ru,
                    ui::Language::Ru => ui::Language::Ja,
                    ui::Language::Ja => ui::Language::En,
                });
            }
        }
    }
}

/// The sensor gives 706 mV at 27 °C, and 1.721 mV less for each degree more.
fn tenths_of_a_degree(reading: u16) -> i16 {
    // 3.3 V over 4096 steps.
    let microvolts = i32::from(reading) * 103_125 / 128;
    (270 - (microvolts - 706_000) * 10 / 1721) as i16
}
