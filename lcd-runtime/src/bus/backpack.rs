//! Backpacks with an I2C port expander.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use super::batch::Batch;
use super::pins::{AdafruitI2c, Common, DualPinMap, PinMap};
use super::port::Port;
use super::{Backlight, Bus, Drives, I2cSpeed, Word};
use crate::controller::{DualHd44780, Hd44780};

/// A backpack with a PCF8574 or PCF8574A. The backlight starts on.
pub struct Pcf8574<I, M = Common> {
    pub(super) i2c: I,
    pub(super) address: u8,
    pub(super) speed: I2cSpeed,
    pub(super) port: Port<M>,
}

impl<I> Pcf8574<I> {
    /// A backpack with the [`Common`] pin map. The address is usually 0x27, or 0x3F on a PCF8574A.
    #[inline(always)]
    pub fn new(i2c: I, address: u8, speed: I2cSpeed) -> Self {
        Self { i2c, address, speed, port: Port::new() }
    }

    /// The same backpack with another [pin map](super::pins).
    #[inline(always)]
    pub fn with_pins<M: PinMap>(self, _map: M) -> Pcf8574<I, M> {
        let Self { i2c, address, speed, .. } = self;
        Pcf8574 { i2c, address, speed, port: Port::new() }
    }
}

impl<I, M> Pcf8574<I, M> {
    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

impl<I: I2c, M: PinMap> Bus for Pcf8574<I, M> {
    type Error = I::Error;

    /// A PCF8574 powers up with every pin high. Lowering E alone then ends a harmless read.
    #[inline]
    fn begin(&mut self, _: &mut impl DelayNs) -> Result<(), I::Error> {
        self.i2c.write(self.address, &[self.port.raise()])
    }

    #[inline]
    fn send(
        &mut self,
        mut words: impl Iterator<Item = Word>,
        busy_ns: u32,
        _: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        let mut batch = Batch::new();
        while self.port.fill(&mut words, busy_ns, self.speed, &mut batch) {
            self.i2c.write(self.address, batch.bytes())?;
            batch.clear();
        }
        Ok(())
    }
}

/// A backpack with an MCP23008. The backlight starts on.
pub struct Mcp23008<I, M = AdafruitI2c> {
    pub(super) i2c: I,
    pub(super) address: u8,
    pub(super) speed: I2cSpeed,
    pub(super) port: Port<M>,
}

const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;
/// In IOCON: the register pointer stays, so that bytes stream to the pins.
const SEQOP: u8 = 0x20;

impl<I> Mcp23008<I> {
    /// A backpack with the [`AdafruitI2c`] pin map. The address is 0x20 with no jumper closed.
    pub fn new(i2c: I, address: u8, speed: I2cSpeed) -> Self {
        Self { i2c, address, speed, port: Port::new() }
    }

    /// The same backpack with another [pin map](super::pins).
    pub fn with_pins<M: PinMap>(self, _map: M) -> Mcp23008<I, M> {
        Mcp23008 { i2c: self.i2c, address: self.address, speed: self.speed, port: Port::new() }
    }
}

impl<I, M: PinMap> Mcp23008<I, M> {
    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    /// The levels are set before the pins become outputs.
    pub(super) fn setup(&self) -> [[u8; 2]; 3] {
        [[IOCON, SEQOP], [GPIO, self.port.levels()], [IODIR, 0]]
    }

    /// Makes the next transaction. False if no word is left.
    pub(super) fn fill(
        &mut self,
        words: &mut impl Iterator<Item = Word>,
        busy_ns: u32,
        batch: &mut Batch,
    ) -> bool {
        batch.clear();
        batch.push(GPIO);
        self.port.fill(words, busy_ns, self.speed, batch)
    }
}

impl<I: I2c, M: PinMap> Bus for Mcp23008<I, M> {
    type Error = I::Error;

    fn begin(&mut self, _: &mut impl DelayNs) -> Result<(), I::Error> {
        self.setup().iter().try_for_each(|write| self.i2c.write(self.address, write))
    }

    fn send(
        &mut self,
        mut words: impl Iterator<Item = Word>,
        busy_ns: u32,
        _: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        let mut batch = Batch::new();
        while self.fill(&mut words, busy_ns, &mut batch) {
            self.i2c.write(self.address, batch.bytes())?;
        }
        Ok(())
    }
}

macro_rules! backpack {
    ($name:ident) => {
        impl<I, M: PinMap> Drives<Hd44780> for $name<I, M> {
            const FOUR_BIT: bool = true;

            /// A cell is four bytes, and an address six with its two changes of RS.
            #[inline(always)]
            fn gap(&self) -> u8 {
                1
            }
        }

        impl<I, M: DualPinMap> Drives<DualHd44780> for $name<I, M> {
            const FOUR_BIT: bool = {
                assert!(M::E2.is_some(), "a `DualPinMap` must set `E2`");
                true
            };

            #[inline(always)]
            fn gap(&self) -> u8 {
                Drives::<Hd44780>::gap(self)
            }
        }

        impl<I: I2c, M: PinMap> Backlight for $name<I, M> {
            type Error = I::Error;

            fn set_backlight(
                &mut self,
                on: bool,
                delay: &mut impl DelayNs,
            ) -> Result<(), I::Error> {
                self.port.set_light(on);
                self.begin(delay)
            }
        }
    };
}

backpack!(Pcf8574);
backpack!(Mcp23008);
