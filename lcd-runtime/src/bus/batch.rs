//! The bytes of one I2C transaction.

use crate::array::Array;

/// A transaction costs 11 clocks beyond its bytes. With this many, that is 3% of a full screen.
pub(super) const CAPACITY: usize = 40;

pub(super) struct Batch {
    length: usize,
    bytes: [[u8; 1]; CAPACITY],
}

impl Batch {
    #[inline(always)]
    pub fn new() -> Self {
        Self { length: 0, bytes: Array::filled(0) }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.length = 0;
    }

    /// Callers check the room first.
    #[inline(never)]
    pub fn push(&mut self, byte: u8) {
        if let Some(place) = self.bytes.items_mut().get_mut(self.length) {
            self.length += 1;
            *place = byte;
        }
    }

    #[inline(always)]
    pub fn room(&self) -> usize {
        CAPACITY.wrapping_sub(self.length)
    }

    #[inline(always)]
    pub fn bytes(&self) -> &[u8] {
        self.bytes.items().get(..self.length.min(CAPACITY)).unwrap_or_default()
    }
}
