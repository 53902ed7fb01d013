//! Numbers and times. Operands: the format, the decimals (of a time: its units), the separator.

use super::{Canvas, Field, divide, format};
use crate::array::fill;

/// Fills a field whose value does not fit.
pub(super) const OVERFLOW: u8 = b'#';

#[derive(Clone, Copy)]
pub(super) struct Format {
    flags: u8,
    decimals: u8,
    pub separator: u8,
}

impl<C: Canvas> Field<'_, C> {
    /// An integer, or a fixed-point number in units of its last decimal.
    #[inline]
    pub fn unsigned(&mut self, value: u32) {
        self.number(value, false);
    }

    /// An integer, or a fixed-point number in units of its last decimal.
    #[inline]
    pub fn signed(&mut self, value: i32) {
        self.number(value.unsigned_abs(), value < 0);
    }

    /// A float, rounded as `format!` does it. One that rounds to zero has no minus sign.
    pub fn float(&mut self, value: f32) {
        let bits = value.to_bits();
        if bits & !(1 << 31) > f32::INFINITY.to_bits() {
            return self.missing();
        }
        let decimals = self.canvas.byte(self.operands.0.wrapping_add(1));
        match scale(bits, decimals) {
            Some(magnitude) => self.number(magnitude, bits >> 31 != 0 && magnitude != 0),
            None => self.fill(OVERFLOW),
        }
    }

    /// Dashes, for a number or a time that has no value.
    pub fn missing(&mut self) {
        self.characters(|cells, _| fill(cells, b'-'));
    }

    /// A time in seconds.
    pub fn time(&mut self, seconds: u32) {
        self.characters(|cells, style| write_time(cells, seconds, style));
    }

    fn number(&mut self, magnitude: u32, negative: bool) {
        self.characters(|cells, style| write_number(cells, magnitude, negative, style));
    }

    /// Lets `write` fill the field's characters, which are its cells unless it is big.
    #[inline(always)]
    fn characters(&mut self, write: impl FnOnce(&mut [u8], Format)) {
        if !self.canvas.holds(self.operands.0, 3) {
            return;
        }
        // The mask is a constant, so formats that the layout lacks are not linked.
        let flags = self.operand() & self.canvas.encoding().uses as u8;
        let style = Format { flags, decimals: self.operand(), separator: self.operand() };
        if flags & format::BIG == 0 {
            write(self.cells(), style);
        } else {
            let mut characters = [b' '; format::BIG_CHARACTERS];
            let characters = characters.get_mut(..self.operand().into()).unwrap_or_default();
            write(characters, style);
            self.enlarge(characters, style);
        }
    }
}

#[inline]
fn write_number(cells: &mut [u8], mut magnitude: u32, negative: bool, style: Format) {
    let has = |flag: u8| style.flags & flag != 0;
    let mut sign = match (negative, has(format::PLUS)) {
        (true, _) => b'-',
        (false, true) => b'+',
        (false, false) => b' ',
    };
    // With no decimals, the point is just before the first place.
    let units = usize::from(style.decimals) + usize::from(style.decimals != 0);
    let width = cells.len();
    for (place, cell) in cells.iter_mut().rev().enumerate() {
        let padded = has(format::ZEROS) && (sign == b' ' || place + 1 < width);
        *cell = if place + 1 == units {
            style.separator
        } else if magnitude != 0 || place <= units || padded {
            let (rest, digit) = divide(magnitude, if has(format::HEX) { 16 } else { 10 });
            magnitude = rest;
            digit as u8 + if has(format::HEX) && digit > 9 { b'A' - 10 } else { b'0' }
        } else {
            core::mem::replace(&mut sign, b' ')
        };
    }
    if sign != b' ' || magnitude != 0 {
        fill(cells, OVERFLOW);
    } else if has(format::LEFT) {
        align_left(cells);
    }
}

fn align_left(cells: &mut [u8]) {
    let blanks = cells.iter().take_while(|code| **code == b' ').count();
    for index in 0..cells.len() {
        let code = cells.get(index + blanks).copied().unwrap_or(b' ');
        if let Some(cell) = cells.get_mut(index) {
            *cell = code;
        }
    }
}

fn write_time(cells: &mut [u8], seconds: u32, style: Format) {
    let has = |unit: u8| style.decimals & unit != 0;
    let mut rest = if has(format::SECONDS) { seconds } else { divide(seconds, 60).0 };
    // Two digits and a colon for each unit after the first, which takes what is left.
    let tail = if has(format::HOURS) && has(format::SECONDS) { 6 } else { 3 };
    let mut bases = [10, 6, 0];
    for (place, cell) in cells.iter_mut().rev().enumerate() {
        let base = if place < tail { bases[0] } else { 10 };
        bases = [bases[1], bases[2], bases[0]];
        *cell = if base == 0 {
            style.separator
        } else if rest != 0 || place < tail + 2 {
            let (higher, digit) = divide(rest, base);
            rest = higher;
            b'0' + digit as u8
        } else {
            b' '
        };
    }
    if rest != 0 {
        fill(cells, OVERFLOW);
    } else if style.flags & format::LEFT != 0 {
        align_left(cells);
    }
}

/// A float's magnitude times 10^`decimals`, exactly, with a tie going to the even neighbour.
/// Integers only, so that no floating-point routine is linked. `decimals` is 9 at most.
fn scale(bits: u32, decimals: u8) -> Option<u32> {
    const FRACTION_BITS: u32 = 23;
    /// The exponent at which the mantissa is the value.
    const UNIT_EXPONENT: u32 = 127 + FRACTION_BITS;
    let exponent = bits >> FRACTION_BITS & 0xFF;
    // A subnormal gets the hidden bit too, which is harmless: it rounds to zero either way.
    let mut scaled = u64::from(bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS);
    for _ in 0..decimals {
        scaled = scaled.wrapping_mul(10);
    }
    for _ in UNIT_EXPONENT..exponent {
        scaled = u64::from(u32::try_from(scaled).ok()?) << 1;
    }
    let (mut half, mut beyond_half) = (false, false);
    for _ in exponent..UNIT_EXPONENT {
        beyond_half |= half;
        half = scaled & 1 != 0;
        scaled >>= 1;
    }
    u32::try_from(scaled + u64::from(half && (beyond_half || scaled & 1 != 0))).ok()
}
