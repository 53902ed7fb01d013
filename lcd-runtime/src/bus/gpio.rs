//! The parallel bus on plain pins, with timed waits.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::lines::{DataPins, NoPin, OptionalPin, Wired};
use super::{Bus, BusyGpio, Drives, Word};
use crate::controller::{DualHd44780, Hd44780};

// The slowest figure of any supported module, at any supply.
/// RS and R/W before E rises.
pub(super) const SETUP_NS: u32 = 60;
/// E high. It covers the set-up of written data (195 ns) and the delay of read data (360 ns).
pub(super) const HIGH_NS: u32 = 450;
/// The rest of an E cycle of 1200 ns.
pub(super) const LOW_NS: u32 = 750;

/// Parallel pins, with R/W tied to ground. Make one with [`Gpio4::new`] or [`Gpio8::new`].
///
/// The pins may be of different types, but share an error type.
pub struct Gpio<Rs, E, Data, E2 = NoPin> {
    pub(super) rs: Rs,
    e: E,
    pub(super) data: Data,
    e2: E2,
}

/// Six pins: RS, E, and DB4 to DB7.
pub type Gpio4<Rs, E, D4, D5, D6, D7> = Gpio<Rs, E, (D4, D5, D6, D7)>;

/// Ten pins: RS, E, and DB0 to DB7.
pub type Gpio8<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7> =
    Gpio<Rs, E, (D0, D1, D2, D3, D4, D5, D6, D7)>;

impl<Rs, E, D4, D5, D6, D7> Gpio4<Rs, E, D4, D5, D6, D7> {
    /// A 4-bit bus.
    pub fn new(rs: Rs, e: E, d4: D4, d5: D5, d6: D6, d7: D7) -> Self {
        Self { rs, e, data: (d4, d5, d6, d7), e2: NoPin }
    }
}

impl<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7> Gpio8<Rs, E, D0, D1, D2, D3, D4, D5, D6, D7> {
    /// An 8-bit bus.
    #[expect(clippy::too_many_arguments, reason = "one for each wire")]
    pub fn new(
        rs: Rs,
        e: E,
        d0: D0,
        d1: D1,
        d2: D2,
        d3: D3,
        d4: D4,
        d5: D5,
        d6: D6,
        d7: D7,
    ) -> Self {
        Self { rs, e, data: (d0, d1, d2, d3, d4, d5, d6, d7), e2: NoPin }
    }
}

impl<Rs, E, Data> Gpio<Rs, E, Data> {
    /// Adds the enable line of a 40x4's lower two rows.
    pub fn with_second_enable<E2>(self, e2: E2) -> Gpio<Rs, E, Data, Wired<E2>> {
        Gpio { rs: self.rs, e: self.e, data: self.data, e2: Wired(e2) }
    }
}

impl<Rs, E, Data, E2> Gpio<Rs, E, Data, E2> {
    /// Adds R/W, to wait on the busy flag and to read.
    pub fn with_busy_flag<Rw>(self, rw: Rw) -> BusyGpio<Rs, E, Data, Rw, E2> {
        BusyGpio { gpio: self, rw }
    }

    /// Gives back RS, E, the data pins and the second enable.
    pub fn release(self) -> (Rs, E, Data, E2) {
        (self.rs, self.e, self.data, self.e2)
    }
}

impl<Rs, E, Data, E2> Gpio<Rs, E, Data, E2>
where
    Rs: OutputPin<Error = Data::Error>,
    E: OutputPin<Error = Data::Error>,
    Data: DataPins,
    E2: OptionalPin<Data::Error>,
{
    pub(super) fn enable(&mut self, second: bool, high: bool) -> Result<(), Data::Error> {
        if E2::WIRED && second { self.e2.set(high) } else { self.e.set_state(high.into()) }
    }

    pub(super) fn rest(&mut self) -> Result<(), Data::Error> {
        self.e.set_low()?;
        self.e2.set(false)
    }

    /// What the data pins carry at each strobe of a word.
    pub(super) fn strobes(word: Word) -> impl Iterator<Item = u8> {
        let count = if Data::FOUR_BIT && !word.is_wake_up() { 2 } else { 1 };
        (0..count).map(move |strobe: u8| word.byte() << (4 * strobe))
    }

    pub(super) fn write(
        &mut self,
        word: Word,
        delay: &mut impl DelayNs,
    ) -> Result<(), Data::Error> {
        self.rs.set_state(word.is_data().into())?;
        delay.delay_ns(SETUP_NS);
        for levels in Self::strobes(word) {
            self.data.put(levels)?;
            self.enable(word.is_for_second(), true)?;
            delay.delay_ns(HIGH_NS);
            self.enable(word.is_for_second(), false)?;
            delay.delay_ns(LOW_NS);
        }
        Ok(())
    }
}

impl<Rs, E, Data: DataPins, E2> Drives<Hd44780> for Gpio<Rs, E, Data, E2> {
    const FOUR_BIT: bool = Data::FOUR_BIT;
}

impl<Rs, E, Data: DataPins, E2> Drives<DualHd44780> for Gpio<Rs, E, Data, Wired<E2>> {
    const FOUR_BIT: bool = Data::FOUR_BIT;
}

impl<Rs, E, Data, E2> Bus for Gpio<Rs, E, Data, E2>
where
    Rs: OutputPin<Error = Data::Error>,
    E: OutputPin<Error = Data::Error>,
    Data: DataPins,
    E2: OptionalPin<Data::Error>,
{
    type Error = Data::Error;

    fn begin(&mut self, _: &mut impl DelayNs) -> Result<(), Self::Error> {
        self.rest()
    }

    fn send(
        &mut self,
        words: impl Iterator<Item = Word>,
        busy_ns: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), Self::Error> {
        for word in words {
            self.write(word, delay)?;
            delay.delay_ns(busy_ns.saturating_sub(LOW_NS));
        }
        Ok(())
    }
}
