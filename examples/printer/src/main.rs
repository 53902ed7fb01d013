//! A 3D printer's front panel on a simulated 20x4, in English, Japanese and Czech.
//!
//! In a terminal it takes keys. Elsewhere it presses some itself, and prints what it sees.

mod machine;
mod panel;
mod terminal;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::io::{IsTerminal, Write, stdin, stdout};

use lcd_runtime::bus::{I2cSpeed, Pcf8574};
use lcd_sim::{Art, Controller, Module, PinMap, Sim};

use machine::Machine;
use panel::{Key, Lcd, Panel};

mod ui {
    lcd_macros::screens!("screens.toml", deny_warnings = true);
}

struct Printer {
    sim: Sim,
    lcd: Lcd,
    machine: Machine,
    panel: Panel,
    now_ms: u32,
}

impl Printer {
    fn new() -> Result<Self, lcd_sim::SizeError> {
        let sim = Sim::new(Module::new(Controller::Hd44780, 20, 4)?);
        let i2c = sim.pcf8574(0x27, PinMap::COMMON, 100);
        let lcd = Lcd::new(Pcf8574::new(i2c, 0x27, I2cSpeed::Standard), sim.delay());
        Ok(Self { sim, lcd, machine: Machine::new(), panel: Panel::default(), now_ms: 0 })
    }

    fn run_until(&mut self, now_ms: u32) -> Result<(), lcd_sim::Error> {
        self.now_ms = now_ms;
        self.machine.run_until(now_ms);
        self.panel.draw(&mut self.lcd, &self.machine, now_ms)
    }

    fn press(&mut self, key: Key) -> Result<(), lcd_sim::Error> {
        self.panel.press(key, &mut self.machine.settings);
        self.panel.draw(&mut self.lcd, &self.machine, self.now_ms)
    }
}

fn tour(printer: &mut Printer) -> Result<(), Box<dyn Error>> {
    use Key::{Back, Down, Enter, Left, Up};
    let stops: [(&str, &[Key]); 6] = [
        ("The status screen", &[]),
        ("Editing a digit", &[Enter, Down, Enter, Left, Down]),
        ("In Japanese", &[Enter, Up, Up, Up, Enter]),
        ("In Czech", &[Enter]),
        ("Big digits", &[Down, Enter]),
        ("The status screen in Czech", &[Back, Back]),
    ];
    printer.run_until(48_000)?;
    for (title, keys) in stops {
        keys.iter().try_for_each(|&key| printer.press(key))?;
        writeln!(stdout(), "{title}\n{}", printer.sim.glass().to_terminal(Art::Braille, false))?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut printer = Printer::new()?;
    if stdin().is_terminal() && stdout().is_terminal() {
        terminal::run(&mut printer)
    } else {
        tour(&mut printer)
    }
}
