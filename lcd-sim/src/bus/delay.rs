use crate::Sim;
use std::time::Duration;

/// A delay that moves the virtual clock and returns at once.
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) Sim);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.advance(Duration::from_nanos(ns.into()));
    }
}
