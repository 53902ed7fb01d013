//! The wires, and the `embedded-hal` types on their other end.

mod delay;
mod expander;
mod gpio;
pub(crate) mod i2c;
mod parallel;
mod pin_map;
pub(crate) mod spi;

pub use delay::Delay;
pub(crate) use expander::Expander;
pub use gpio::{Gpio, Pin};
pub use i2c::I2c;
pub(crate) use parallel::Parallel;
pub use pin_map::PinMap;
pub use spi::{Serial, Spi};

use crate::timing::Nanos;
use embedded_hal::i2c::NoAcknowledgeSource;
use std::fmt;

/// The error of every simulated pin and bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// Nothing answered at the I2C address.
    AddressNack,
    /// An I2C data byte was not acknowledged.
    DataNack,
    /// An injected I2C bus error.
    Bus,
    /// An injected SPI error.
    Spi,
    /// An injected pin error.
    Pin,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Error::AddressNack => "nothing answered at the I2C address",
            Error::DataNack => "an I2C data byte was not acknowledged",
            Error::Bus => "the I2C bus failed",
            Error::Spi => "the SPI bus failed",
            Error::Pin => "a pin failed",
        })
    }
}

impl std::error::Error for Error {}

impl embedded_hal::i2c::Error for Error {
    fn kind(&self) -> embedded_hal::i2c::ErrorKind {
        use embedded_hal::i2c::ErrorKind;
        match self {
            Error::AddressNack => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
            Error::DataNack => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data),
            Error::Bus => ErrorKind::Bus,
            Error::Spi | Error::Pin => ErrorKind::Other,
        }
    }
}

impl embedded_hal::spi::Error for Error {
    fn kind(&self) -> embedded_hal::spi::ErrorKind {
        embedded_hal::spi::ErrorKind::Other
    }
}

impl embedded_hal::digital::Error for Error {
    fn kind(&self) -> embedded_hal::digital::ErrorKind {
        embedded_hal::digital::ErrorKind::Other
    }
}

/// The time of `count` clocks. A speed of zero counts as 1 kHz.
fn clocks(count: Nanos, khz: u32) -> Nanos {
    count * 1_000_000 / Nanos::from(khz.max(1))
}

/// Runs a transfer that never has to wait.
///
/// Each bus is written once, as a future that pauses only if asked to, so the blocking and the
/// async traits cannot drift apart.
fn at_once<T>(transfer: impl Future<Output = T>) -> T {
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    match std::pin::pin!(transfer).poll(&mut context) {
        std::task::Poll::Ready(result) => result,
        std::task::Poll::Pending => unreachable!("a blocking transfer does not pause"),
    }
}

/// Is pending once.
pub(crate) async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|context| {
        if std::mem::replace(&mut paused, true) {
            return std::task::Poll::Ready(());
        }
        context.waker().wake_by_ref();
        std::task::Poll::Pending
    })
    .await
}
