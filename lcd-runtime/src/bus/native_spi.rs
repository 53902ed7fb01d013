//! Controllers with an SPI port of their own.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;

use super::lines::{NoPin, OptionalPin, Wired};
use super::{Bus, Drives, Word};
use crate::controller::{St7032, St7036};

/// The reset pulse must be over 100 µs.
pub(super) const RESET_NS: u32 = 200_000;

/// An ST7036 or ST7032 on SPI: mode 3 or 0, most significant bit first, at 3 MHz or less.
pub struct NativeSpi<S, Rs, Reset = NoPin> {
    pub(super) spi: S,
    pub(super) rs: Rs,
    pub(super) reset: Reset,
    /// A reset blanks the glass, so a recovery does without.
    pub(super) needs_reset: bool,
}

/// Why a [`NativeSpi`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SpiError<S, P> {
    /// The SPI device failed.
    Spi(S),
    /// The RS or reset pin failed.
    Pin(P),
}

impl<S: core::fmt::Debug, P: core::fmt::Debug> core::fmt::Display for SpiError<S, P> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        match self {
            Self::Spi(error) => write!(f, "the display's SPI device failed: {error:?}"),
            Self::Pin(error) => write!(f, "a pin of the display failed: {error:?}"),
        }
    }
}

impl<S: core::fmt::Debug, P: core::fmt::Debug> core::error::Error for SpiError<S, P> {}

impl<S, Rs> NativeSpi<S, Rs> {
    /// A module whose reset is tied high, or has a circuit of its own.
    pub fn new(spi: S, rs: Rs) -> Self {
        Self { spi, rs, reset: NoPin, needs_reset: false }
    }

    /// Adds the reset pin, which is pulsed once, before the first word.
    pub fn with_reset<Reset>(self, reset: Reset) -> NativeSpi<S, Rs, Wired<Reset>> {
        NativeSpi { spi: self.spi, rs: self.rs, reset: Wired(reset), needs_reset: true }
    }
}

impl<S, Rs, Reset> NativeSpi<S, Rs, Reset> {
    /// Gives back the SPI device, RS and reset.
    pub fn release(self) -> (S, Rs, Reset) {
        (self.spi, self.rs, self.reset)
    }
}

impl<S, Rs, Reset> Drives<St7036> for NativeSpi<S, Rs, Reset> {
    const FOUR_BIT: bool = false;
}

impl<S, Rs, Reset> Drives<St7032> for NativeSpi<S, Rs, Reset> {
    const FOUR_BIT: bool = false;
}

impl<S: SpiDevice, Rs: OutputPin, Reset: OptionalPin<Rs::Error>> Bus for NativeSpi<S, Rs, Reset> {
    type Error = SpiError<S::Error, Rs::Error>;

    fn begin(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Error> {
        if self.needs_reset {
            self.reset.set(false).map_err(SpiError::Pin)?;
            delay.delay_ns(RESET_NS);
            self.reset.set(true).map_err(SpiError::Pin)?;
            self.needs_reset = false;
        }
        Ok(())
    }

    fn send(
        &mut self,
        words: impl Iterator<Item = Word>,
        busy_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        for word in words {
            self.rs.set_state(word.is_data().into()).map_err(SpiError::Pin)?;
            self.spi.write(&[word.byte()]).map_err(SpiError::Spi)?;
            delay.delay_ns(busy_ns);
        }
        Ok(())
    }
}
