//! As much of a HAL as this firmware needs. `arduino-hal` has the same traits, but is not on
//! crates.io.

use core::convert::Infallible;

use avr_device::atmega328p::{PORTD, Peripherals};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

/// An Uno with a button from D8 to ground, and a voltage on A0.
pub struct Board(Peripherals);

impl Board {
    pub fn new(chip: Peripherals) -> Self {
        chip.PORTB.portb().write(|w| w.pb0().set_bit());
        chip.ADC.admux().write(|w| w.refs().avcc().mux().adc0());
        chip.ADC.adcsra().write(|w| w.aden().set_bit().adps().prescaler_128());
        Self(chip)
    }

    /// Makes one of D2 to D7 an output.
    pub fn output(&self, number: u8) -> Pin<'_> {
        self.0.PORTD.ddrd().modify(|_, w| set_pin!(w, number, true));
        Pin { port: &self.0.PORTD, number }
    }

    pub fn button_is_pressed(&self) -> bool {
        self.0.PORTB.pinb().read().pb0().bit_is_clear()
    }

    /// The voltage on A0, against a supply of 5 V.
    pub fn millivolts(&self) -> i16 {
        let adc = &self.0.ADC;
        adc.adcsra().modify(|_, w| w.adsc().set_bit());
        while adc.adcsra().read().adsc().bit_is_set() {}
        (u32::from(adc.adc().read().bits()) * 5000 / 1024) as i16
    }
}

/// Sets a bit by its number, in a register of port D. Writing raw bits would take `unsafe`.
macro_rules! set_pin {
    ($writer:ident, $number:expr, $level:expr) => {
        match $number {
            2 => $writer.pd2().bit($level),
            3 => $writer.pd3().bit($level),
            4 => $writer.pd4().bit($level),
            5 => $writer.pd5().bit($level),
            6 => $writer.pd6().bit($level),
            _ => $writer.pd7().bit($level),
        }
    };
}
use set_pin;

/// An output on port D.
pub struct Pin<'a> {
    port: &'a PORTD,
    number: u8,
}

impl Pin<'_> {
    fn set(&self, high: bool) -> Result<(), Infallible> {
        self.port.portd().modify(|_, w| set_pin!(w, self.number, high));
        Ok(())
    }
}

impl ErrorType for Pin<'_> {
    type Error = Infallible;
}

impl OutputPin for Pin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(true)
    }
}

/// Waits by counting cycles at 16 MHz.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // A cycle is 62.5 ns. These shifts divide by 62.06, and the 2 makes up for their rounding.
        avr_device::asm::delay_cycles((ns >> 6) + (ns >> 11) + 2);
    }
}
