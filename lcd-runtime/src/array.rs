//! Arrays whose length a layout decides, made without `memset` or `memcpy`.
//!
//! On small cores those two routines would add 500 bytes.

/// An array of bytes, as generated code names it.
pub trait ByteArray {
    /// How it is held.
    type Held: Array<u8>;
}

impl<const N: usize> ByteArray for [u8; N] {
    /// The compiler fills plain bytes with `memset`, and these with a loop.
    type Held = [[u8; 1]; N];
}

/// An array of any length.
pub trait Array<T>: Copy + Send + Sync {
    /// Every element set to `value`. Never inlined: a callee fills its result in place.
    fn filled(value: T) -> Self;
    /// The elements.
    fn items(&self) -> &[T];
    /// The elements.
    fn items_mut(&mut self) -> &mut [T];
}

impl<const N: usize> Array<u8> for [[u8; 1]; N] {
    #[inline(never)]
    fn filled(value: u8) -> Self {
        [[value]; N]
    }

    #[inline(always)]
    fn items(&self) -> &[u8] {
        self.as_flattened()
    }

    #[inline(always)]
    fn items_mut(&mut self) -> &mut [u8] {
        self.as_flattened_mut()
    }
}

impl<const N: usize> Array<u16> for [u16; N] {
    #[inline(never)]
    fn filled(value: u16) -> Self {
        [value; N]
    }

    #[inline(always)]
    fn items(&self) -> &[u16] {
        self
    }

    #[inline(always)]
    fn items_mut(&mut self) -> &mut [u16] {
        self
    }
}

/// `slice::fill` as a loop.
#[inline]
pub(crate) fn fill(bytes: &mut [u8], value: u8) {
    for byte in bytes {
        *byte = value;
    }
}

/// `slice::copy_from_slice` as a loop.
#[inline(always)]
pub(crate) fn copy<T: Copy>(to: &mut [T], from: &[T]) {
    for (to, from) in to.iter_mut().zip(from) {
        *to = *from;
    }
}
