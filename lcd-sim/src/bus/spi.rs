use super::expander::Kind;
use super::gpio::Line;
use super::{at_once, clocks, pause};
use crate::board::Board;
use crate::fault::is_due;
use crate::timing::Nanos;
use crate::{Error, Pin, PinMap, Rule, Sim};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

/// An SPI device with its chip select. Nothing drives MISO: reads send zeros and return 0xFF.
#[derive(Clone, Debug)]
pub struct Spi {
    sim: Sim,
    khz: u32,
    to_shift_register: bool,
}

/// The wires of an ST7036 or ST7032 on SPI.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Serial {
    /// The bus and the chip select.
    pub spi: Spi,
    /// Register select, which is taken with the last bit of each byte. It starts low.
    pub rs: Pin,
    /// Resets the controller while low. It starts high.
    pub reset: Pin,
    /// The backlight, lit when high. It starts high.
    pub backlight: Pin,
}

impl Sim {
    /// Wires an ST7036 or ST7032 to SPI, clocked at `khz`.
    ///
    /// Its glass stays blank until the follower is on and, below 5 V, the booster too.
    pub fn spi(&self, khz: u32) -> Serial {
        Serial {
            spi: Spi { sim: self.clone(), khz, to_shift_register: false },
            rs: self.pin(Line::Rs),
            reset: self.pin(Line::Reset),
            backlight: self.pin(Line::Light),
        }
    }

    /// Fits a 74HC595 backpack, clocked at `khz`. Its outputs start low, and take the last byte
    /// of a transaction when chip select rises.
    pub fn hc595(&self, map: PinMap, khz: u32) -> Spi {
        self.board().attach(Kind::Hc595, map);
        Spi { sim: self.clone(), khz, to_shift_register: true }
    }
}

impl Spi {
    /// One transaction, which `pauses` before it starts and before each byte if asked to.
    pub(crate) async fn run(
        &self,
        operations: &mut [Operation<'_, u8>],
        pauses: bool,
    ) -> Result<(), Error> {
        if pauses {
            pause().await;
        }
        self.select(&mut self.sim.board());
        let result = self.exchange(operations, pauses).await;
        self.deselect(&mut self.sim.board());
        result
    }

    async fn exchange(
        &self,
        operations: &mut [Operation<'_, u8>],
        pauses: bool,
    ) -> Result<(), Error> {
        for operation in operations {
            let (sent, length): (&[u8], _) = match operation {
                Operation::Write(bytes) => (bytes, bytes.len()),
                Operation::Read(bytes) => (&[], bytes.len()),
                Operation::Transfer(read, bytes) => (bytes, bytes.len().max(read.len())),
                Operation::TransferInPlace(bytes) => (bytes, bytes.len()),
                Operation::DelayNs(ns) => {
                    self.sim.board().journal.now += Nanos::from(*ns);
                    continue;
                }
            };
            for at in 0..length {
                if pauses {
                    pause().await;
                }
                self.shift(&mut self.sim.board(), sent.get(at).copied().unwrap_or(0))?;
            }
            if let Operation::Read(read)
            | Operation::Transfer(read, _)
            | Operation::TransferInPlace(read) = operation
            {
                read.fill(0xFF);
            }
        }
        Ok(())
    }

    fn select(&self, board: &mut Board) {
        board.journal.traffic.transactions += 1;
        if self.to_shift_register {
            return;
        }
        // With a square clock, the least low time is what limits the speed.
        let (khz, most) = (Nanos::from(self.khz), 500_000 / board.timing.spi_clock_low);
        if !board.module.sheet.is_sitronix() {
            board.lacks("SPI");
        } else if khz > most {
            let message = format!("SPI ran at {khz} kHz; at this supply the limit is {most} kHz");
            board.journal.violate(Rule::Clock, message);
        }
    }

    fn shift(&self, board: &mut Board, byte: u8) -> Result<(), Error> {
        if is_due(&mut board.armed.spi) {
            return Err(Error::Spi);
        }
        board.journal.now += clocks(8, self.khz);
        board.journal.traffic.bytes += 1;
        if self.to_shift_register {
            board.expander.iter_mut().for_each(|expander| expander.shifted = byte);
        } else if board.module.sheet.is_sitronix() {
            let rs = board.parallel.lines.rs;
            board.with_chip(0, |chip, journal| chip.write_byte(rs, byte, journal));
        }
        Ok(())
    }

    fn deselect(&self, board: &mut Board) {
        if !self.to_shift_register {
            // This also covers the hold time of RS, which is shorter.
            board.journal.now += board.timing.spi_select_hold;
        } else if let Some(expander) = &board.expander {
            board.write_port(expander.shifted);
        }
    }
}

impl ErrorType for Spi {
    type Error = Error;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        at_once(self.run(operations, false))
    }
}
