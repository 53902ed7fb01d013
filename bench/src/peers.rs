//! The workloads on other drivers. Their users rewrite a field or a row, and so does this.

use std::time::Duration;

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_02::blocking::{delay, i2c};
use hd44780_driver::HD44780;
use i2c_character_display::{CharacterDisplayAIP31068, CharacterDisplayPCF8574T, LcdDisplayType};
use lcd_sim::{Error, Gpio, PinMap, Sim};
use lcd1602_driver::command::DataWidth;
use lcd1602_driver::lcd::{Basic, CGRAMGraph, Config, Lcd};
use lcd1602_driver::sender::{I2cSender, ParallelSender};

use crate::bus_time::{Change, Prepare};
use crate::workload::{Bus, GLYPHS, Picture, Workload, address};

pub const ALL: [(&str, Prepare); 4] = [
    ("hd44780-driver 0.4.0", hd44780_driver),
    ("i2c-character-display 0.6.0", i2c_character_display),
    ("lcd1602-driver 0.3.0", lcd1602_driver),
    ("ag-lcd 0.3.0", ag_lcd),
];

/// What a user asks of a driver.
enum Call<'a> {
    Print { column: u8, row: u8, text: &'a str },
    Glyph { slot: u8, dots: [u8; 8] },
}

/// Draws the first picture, and gives the change to the second.
fn change(sim: &Sim, workload: Workload, mut call: impl FnMut(Call) + 'static) -> Option<Change> {
    let (before, after) = workload.pictures();
    // Not every driver waits for the end of its own set-up.
    sim.advance(Duration::from_millis(10));
    print_rows(&mut call, before);
    Some(Box::new(move || match workload {
        Workload::Digit | Workload::Unchanged => {
            call(Call::Print { column: 9, row: 0, text: &after[0][9..14] });
        }
        Workload::Glyphs => {
            for (slot, (_, dots)) in (0..).zip(GLYPHS) {
                call(Call::Glyph { slot, dots });
            }
            print_rows(&mut call, after);
        }
        Workload::Full | Workload::Large | Workload::Menu => print_rows(&mut call, after),
    }))
}

fn print_rows(call: &mut impl FnMut(Call), picture: Picture) {
    let code = |shown| match GLYPHS.iter().position(|(name, _)| *name == shown) {
        Some(slot) => char::from(slot as u8),
        None => shown,
    };
    for (row, text) in (0..).zip(picture) {
        call(Call::Print { column: 0, row, text: &text.chars().map(code).collect::<String>() });
    }
}

fn backpack(sim: &Sim) -> lcd_sim::I2c {
    sim.pcf8574(0x27, PinMap::COMMON, 100)
}

/// For drivers that borrow their parts.
fn leak<T>(value: T) -> &'static mut T {
    Box::leak(Box::new(value))
}

fn hd44780_driver(sim: &Sim, bus: Bus, workload: Workload) -> Option<Change> {
    if workload == Workload::Glyphs {
        return None;
    }
    let mut delay = Old(sim.delay());
    macro_rules! drive {
        ($lcd:expr) => {{
            let mut lcd = $lcd.unwrap();
            change(sim, workload, move |call| {
                if let Call::Print { column, row, text } = call {
                    let address = address(column.into(), row.into()) as u8;
                    lcd.set_cursor_pos(address, &mut delay).unwrap();
                    lcd.write_str(text, &mut delay).unwrap();
                }
            })
        }};
    }
    match bus {
        Bus::Pcf8574 => drive!(HD44780::new_i2c(Old(backpack(sim)), 0x27, &mut delay)),
        Bus::Gpio4 => {
            let Gpio { rs, e, data, .. } = sim.gpio4();
            let [d4, d5, d6, d7] = data.map(Old);
            drive!(HD44780::new_4bit(Old(rs), Old(e), d4, d5, d6, d7, &mut delay))
        }
        Bus::Aip31068 => None,
    }
}

fn i2c_character_display(sim: &Sim, bus: Bus, workload: Workload) -> Option<Change> {
    let large = workload == Workload::Large;
    let size = if large { LcdDisplayType::Lcd20x4 } else { LcdDisplayType::Lcd16x2 };
    macro_rules! drive {
        ($lcd:expr) => {{
            let mut lcd = $lcd;
            lcd.init().unwrap();
            change(sim, workload, move |call| match call {
                Call::Print { column, row, text } => {
                    lcd.set_cursor(column, row).unwrap().print(text).unwrap();
                }
                Call::Glyph { slot, dots } => _ = lcd.create_char(slot, dots).unwrap(),
            })
        }};
    }
    match bus {
        Bus::Pcf8574 => drive!(CharacterDisplayPCF8574T::new(backpack(sim), size, sim.delay())),
        Bus::Gpio4 => None,
        Bus::Aip31068 => drive!(CharacterDisplayAIP31068::new(sim.i2c(100), size, sim.delay())),
    }
}

fn lcd1602_driver(sim: &Sim, bus: Bus, workload: Workload) -> Option<Change> {
    macro_rules! drive {
        ($sender:expr) => {{
            let config = Config::default().set_data_width(DataWidth::Bit4);
            let mut lcd = Lcd::new(leak($sender), leak(sim.delay()), config, None);
            change(sim, workload, move |call| match call {
                Call::Print { column, row, text } => {
                    lcd.set_cursor_pos((column + row / 2 * 20, row % 2));
                    text.bytes().for_each(|code| lcd.write_byte_to_cur(code));
                }
                Call::Glyph { slot, dots } => {
                    lcd.write_graph_to_cgram(slot, &CGRAMGraph { upper: dots, lower: None });
                }
            })
        }};
    }
    match bus {
        Bus::Pcf8574 => drive!(I2cSender::new(leak(backpack(sim)), 0x27)),
        Bus::Gpio4 => {
            let Gpio { rs, e, data: [d4, d5, d6, d7], .. } = sim.gpio4();
            drive!(ParallelSender::new_4pin_write_only(rs, e, d4, d5, d6, d7, None::<NoLight>))
        }
        Bus::Aip31068 => None,
    }
}

fn ag_lcd(sim: &Sim, bus: Bus, workload: Workload) -> Option<Change> {
    use ag_lcd::{LcdDisplay, Lines};
    let (columns, rows) = workload.size();
    let lines = if rows == 4 { Lines::FourLines } else { Lines::TwoLines };
    macro_rules! drive {
        ($builder:expr) => {{
            let mut lcd = $builder.with_cols(columns as u8).with_lines(lines).build();
            change(sim, workload, move |call| match call {
                Call::Print { column, row, text } => {
                    lcd.set_position(column, row);
                    lcd.print(text);
                }
                Call::Glyph { slot, dots } => lcd.set_character(slot, dots),
            })
        }};
    }
    match bus {
        Bus::Pcf8574 => {
            let expander = leak(port_expander::Pcf8574::new(backpack(sim), true, true, true));
            drive!(LcdDisplay::new_pcf8574(expander, sim.delay()))
        }
        Bus::Gpio4 => {
            let Gpio { rs, e, data: [d4, d5, d6, d7], .. } = sim.gpio4();
            drive!(LcdDisplay::new(rs, e, sim.delay()).with_half_bus(d4, d5, d6, d7))
        }
        Bus::Aip31068 => None,
    }
}

/// The type of the backlight pin that lcd1602-driver is not given.
enum NoLight {}

impl embedded_hal::digital::ErrorType for NoLight {
    type Error = Error;
}

impl OutputPin for NoLight {
    fn set_low(&mut self) -> Result<(), Error> {
        match *self {}
    }

    fn set_high(&mut self) -> Result<(), Error> {
        match *self {}
    }
}

impl embedded_hal::digital::StatefulOutputPin for NoLight {
    fn is_set_high(&mut self) -> Result<bool, Error> {
        match *self {}
    }

    fn is_set_low(&mut self) -> Result<bool, Error> {
        match *self {}
    }
}

/// Gives a simulated part the traits of embedded-hal 0.2.
struct Old<T>(T);

impl embedded_hal_02::digital::v2::OutputPin for Old<lcd_sim::Pin> {
    type Error = Error;

    fn set_low(&mut self) -> Result<(), Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.0.set_high()
    }
}

impl i2c::Write for Old<lcd_sim::I2c> {
    type Error = Error;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Error> {
        self.0.write(address, bytes)
    }
}

impl delay::DelayUs<u16> for Old<lcd_sim::Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl delay::DelayMs<u8> for Old<lcd_sim::Delay> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}
