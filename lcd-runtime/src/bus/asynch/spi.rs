//! The SPI buses, async.

use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::SpiDevice;

use super::{AsyncBacklight, AsyncBus};
use crate::bus::batch::Batch;
use crate::bus::hc595::HOLD_NS;
use crate::bus::lines::OptionalPin;
use crate::bus::native_spi::RESET_NS;
use crate::bus::pins::PinMap;
use crate::bus::{Hc595, NativeSpi, SpiError, Word};

impl<S: SpiDevice, M: PinMap> AsyncBus for Hc595<S, M> {
    type Error = S::Error;

    async fn begin(&mut self, _: &mut impl DelayNs) -> Result<(), S::Error> {
        self.spi.write(&[self.port.levels()]).await
    }

    async fn send(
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
                self.spi.write(&[*levels]).await?;
                delay.delay_ns(HOLD_NS).await;
            }
            delay.delay_ns(busy_ns).await;
        }
        Ok(())
    }
}

impl<S: SpiDevice, M: PinMap> AsyncBacklight for Hc595<S, M> {
    type Error = S::Error;

    async fn set_backlight(&mut self, on: bool, delay: &mut impl DelayNs) -> Result<(), S::Error> {
        self.port.set_light(on);
        self.begin(delay).await
    }
}

impl<S: SpiDevice, Rs: OutputPin, Reset: OptionalPin<Rs::Error>> AsyncBus
    for NativeSpi<S, Rs, Reset>
{
    type Error = SpiError<S::Error, Rs::Error>;

    async fn begin(&mut self, delay: &mut impl DelayNs) -> Result<(), Self::Error> {
        if self.needs_reset {
            self.reset.set(false).map_err(SpiError::Pin)?;
            delay.delay_ns(RESET_NS).await;
            self.reset.set(true).map_err(SpiError::Pin)?;
            self.needs_reset = false;
        }
        Ok(())
    }

    async fn send(
        &mut self,
        words: impl Iterator<Item = Word>,
        busy_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        for word in words {
            self.rs.set_state(word.is_data().into()).map_err(SpiError::Pin)?;
            self.spi.write(&[word.byte()]).await.map_err(SpiError::Spi)?;
            delay.delay_ns(busy_ns).await;
        }
        Ok(())
    }
}
