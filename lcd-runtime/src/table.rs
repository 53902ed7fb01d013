//! The one accessor for compiled tables, which on AVR stay in program memory.
#![allow(unsafe_code)]

use crate::paint::op;

/// Bytes in flash.
#[derive(Clone, Copy)]
pub struct Table {
    #[cfg(not(target_arch = "avr"))]
    bytes: &'static [u8],
    /// An address in program memory, so never a reference.
    #[cfg(target_arch = "avr")]
    bytes: *const [u8],
}

impl Table {
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.bytes.len()
    }
}

#[cfg(not(target_arch = "avr"))]
impl Table {
    /// Wraps a static.
    pub const fn new(bytes: &'static [u8]) -> Self {
        Self { bytes }
    }

    /// The byte at `address`. Past the end, every script ends.
    #[inline]
    pub(crate) fn byte(self, address: usize) -> u8 {
        self.bytes.get(address).copied().unwrap_or(op::END)
    }
}

#[cfg(target_arch = "avr")]
impl Table {
    /// Wraps a static.
    ///
    /// # Safety
    /// `bytes` must lie in the first 64 KiB of program memory, where `.progmem.data` is linked.
    pub const unsafe fn in_program_memory(bytes: *const [u8]) -> Self {
        Self { bytes }
    }

    /// The byte at `address`. Past the end, every script ends.
    #[inline]
    pub(crate) fn byte(self, address: usize) -> u8 {
        if address >= self.bytes.len() {
            return op::END;
        }
        let byte: u8;
        // SAFETY: `lpm` only reads flash, and the address is inside the table.
        unsafe {
            core::arch::asm!(
                "lpm {}, Z",
                out(reg) byte,
                in("Z") self.bytes.cast::<u8>().wrapping_add(address),
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        byte
    }
}

/// Puts a byte string in flash.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($bytes:expr) => {{
        static BYTES: [u8; $bytes.len()] = *$bytes;
        $crate::__private::Table::new(&BYTES)
    }};
}

/// Puts a byte string in flash.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($bytes:expr) => {{
        #[unsafe(link_section = ".progmem.data")]
        static BYTES: [u8; $bytes.len()] = *$bytes;
        let bytes = &raw const BYTES;
        // SAFETY: the attribute above puts it there.
        unsafe { $crate::__private::Table::in_program_memory(bytes) }
    }};
}
