//! A 74HC595 shift register on SPI.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiDevice;

use super::batch::Batch;
use super::pins::{AdafruitSpi, DualPinMap, PinMap};
use super::port::Port;
use super::{Backlight, Bus, Drives, Word};
use crate::controller::{DualHd44780, Hd44780};

/// Half of the longest E cycle, so that any SPI clock will do.
pub(super) const HOLD_NS: u32 = 600;

/// A 74HC595 whose latch is the SPI chip select: mode 0, most significant bit first. The backlight
/// starts on.
pub struct Hc595<S, M = AdafruitSpi> {
    pub(super) spi: S,
    pub(super) port: Port<M>,
}

impl<S> Hc595<S> {
    /// A shift register with the [`AdafruitSpi`] pin map.
    pub fn new(spi: S) -> Self {
        Self { spi, port: Port::new() }
    }

    /// The same shift register with another [pin map](super::pins).
    pub fn with_pins<M: PinMap>(self, _map: M) -> Hc595<S, M> {
        Hc595 { spi: self.spi, port: Port::new() }
    }
}

impl<S, M> Hc595<S, M> {
    /// Gives the SPI device back.
    pub fn release(self) -> S {
        self.spi
    }
}

impl<S, M: PinMap> Drives<Hd44780> for Hc595<S, M> {
    const FOUR_BIT: bool = true;

    /// A cell is four transfers, and an address six with its two changes of RS.
    fn gap(&self) -> u8 {
        1
    }
}

impl<S, M: DualPinMap> Drives<DualHd44780> for Hc595<S, M> {
    const FOUR_BIT: bool = {
        assert!(M::E2.is_some(), "a `DualPinMap` must set `E2`");
        true
    };

    fn gap(&self) -> u8 {
        Drives::<Hd44780>::gap(self)
    }
}

impl<S: SpiDevice, M: PinMap> Bus for Hc595<S, M> {
    type Error = S::Error;

    fn begin(&mut self, _: &mut impl DelayNs) -> Result<(), S::Error> {
        self.spi.write(&[self.port.levels()])
    }

    fn send(
        &mut self,
        words: impl Iterator<Item = Word>,
        busy_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), S::Error> {
        let mut batch = Batch::new();
        for word in words {
            batch.clear();
            self.port.encode(word, &mut batch);
            for levels in batch.bytes() {
                self.spi.write(&[*levels])?;
                delay.delay_ns(HOLD_NS);
            }
            delay.delay_ns(busy_ns);
        }
        Ok(())
    }
}

impl<S: SpiDevice, M: PinMap> Backlight for Hc595<S, M> {
    type Error = S::Error;

    fn set_backlight(&mut self, on: bool, delay: &mut impl DelayNs) -> Result<(), S::Error> {
        self.port.set_light(on);
        self.begin(delay)
    }
}
