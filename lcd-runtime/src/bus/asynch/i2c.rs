//! The I2C buses, async.

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;

use super::{AsyncBacklight, AsyncBus};
use crate::bus::batch::Batch;
use crate::bus::grove::{Chip, PROBE, RESET, START_NS, WAKE};
use crate::bus::pins::PinMap;
use crate::bus::{Grove, Mcp23008, NativeI2c, Pcf8574, Word};

impl<I: I2c, M: PinMap> AsyncBus for Pcf8574<I, M> {
    type Error = I::Error;

    async fn begin(&mut self, _: &mut impl DelayNs) -> Result<(), I::Error> {
        self.i2c.write(self.address, &[self.port.raise()]).await
    }

    async fn send(
        &mut self,
        mut words: impl Iterator<Item = Word>,
        busy_ns: u32,
        _: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        let mut batch = Batch::new();
        while self.port.fill(&mut words, busy_ns, self.speed, &mut batch) {
            self.i2c.write(self.address, batch.bytes()).await?;
            batch.clear();
        }
        Ok(())
    }
}

impl<I: I2c, M: PinMap> AsyncBus for Mcp23008<I, M> {
    type Error = I::Error;

    async fn begin(&mut self, _: &mut impl DelayNs) -> Result<(), I::Error> {
        for write in self.setup() {
            self.i2c.write(self.address, &write).await?;
        }
        Ok(())
    }

    async fn send(
        &mut self,
        mut words: impl Iterator<Item = Word>,
        busy_ns: u32,
        _: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        let mut batch = Batch::new();
        while self.fill(&mut words, busy_ns, &mut batch) {
            self.i2c.write(self.address, batch.bytes()).await?;
        }
        Ok(())
    }
}

impl<I: I2c, M: PinMap> AsyncBacklight for Pcf8574<I, M> {
    type Error = I::Error;

    async fn set_backlight(&mut self, on: bool, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        self.port.set_light(on);
        self.begin(delay).await
    }
}

impl<I: I2c, M: PinMap> AsyncBacklight for Mcp23008<I, M> {
    type Error = I::Error;

    async fn set_backlight(&mut self, on: bool, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        self.port.set_light(on);
        self.begin(delay).await
    }
}

impl<I: I2c> AsyncBus for NativeI2c<I> {
    type Error = I::Error;

    async fn send(
        &mut self,
        words: impl Iterator<Item = Word>,
        busy_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        let (mut words, mut batch) = (words.peekable(), Batch::new());
        while let Some(wait_ns) = self.fill(&mut words, busy_ns, &mut batch) {
            self.i2c.write(self.address, batch.bytes()).await?;
            if wait_ns != 0 {
                delay.delay_ns(wait_ns).await;
            }
        }
        Ok(())
    }
}

impl<I: I2c> AsyncBus for Grove<I> {
    type Error = I::Error;

    /// Finds the backlight chip if need be, and sets all of it.
    async fn begin(&mut self, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        let i2c = &mut self.lcd.i2c;
        let chip = match self.chip {
            Some(chip) => chip,
            None if i2c.write(Chip::Sgm31323 as u8, &PROBE).await.is_ok() => {
                let _ = i2c.write(Chip::Sgm31323 as u8, &RESET).await;
                Chip::Sgm31323
            }
            None => Chip::Pca9632,
        };
        if chip == Chip::Pca9632 {
            i2c.write(chip as u8, &WAKE).await?;
        }
        delay.delay_ns(START_NS).await;
        for write in self.light.registers(chip) {
            i2c.write(chip as u8, &write).await?;
        }
        self.chip = Some(chip);
        Ok(())
    }

    async fn send(
        &mut self,
        words: impl Iterator<Item = Word>,
        busy_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), I::Error> {
        self.lcd.send(words, busy_ns, delay).await
    }
}

impl<I: I2c> AsyncBacklight for Grove<I> {
    type Error = I::Error;

    async fn set_backlight(&mut self, on: bool, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        self.light.on = on;
        self.begin(delay).await
    }
}
