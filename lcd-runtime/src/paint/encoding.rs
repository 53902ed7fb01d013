//! The format of the tables, shared with the compiler that writes them.
//!
//! A table holds patterns, directories and scripts. A directory has one address a language, of a
//! script or of a page list (a count, then one address a page). Numbers are big-endian.

/// The bytes of a script. Codes below `END` are a slot, followed by its pattern's id. Codes above
/// `LAST_ROW` are ROM characters.
pub mod op {
    /// Ends the script.
    pub const END: u8 = 0x08;
    /// `count`: leaves cells blank.
    pub const SKIP: u8 = 0x09;
    /// `index, width, length, operands…`: a field's place.
    pub const FIELD: u8 = 0x0A;
    /// `address, length`: runs bytes that stand elsewhere, which hold no `COPY`.
    pub const COPY: u8 = 0x0B;
    /// `code`: a ROM character below 0x10.
    pub const ESCAPE: u8 = 0x0C;
    /// `ROW + n` moves to the start of row n, for n from 1 to 3.
    pub const ROW: u8 = 0x0C;
    /// The highest byte that is not a ROM character.
    pub const LAST_ROW: u8 = 0x0F;
    /// In text that scrolls or is mapped on the device: the next two cells never part.
    pub const JOIN: u8 = SKIP;
}

/// The first operand of a number or a time.
pub mod format {
    /// Pads with zeros.
    pub const ZEROS: u8 = 1 << 0;
    /// Shows `+`.
    pub const PLUS: u8 = 1 << 1;
    /// Base 16.
    pub const HEX: u8 = 1 << 2;
    /// Aligned left.
    pub const LEFT: u8 = 1 << 3;
    /// Two rows tall.
    pub const BIG: u8 = 1 << 4;
    /// The most characters that a big number can have.
    pub const BIG_CHARACTERS: usize = 12;
    /// A time that starts with hours.
    pub const HOURS: u8 = 1 << 0;
    /// A time that ends with seconds.
    pub const SECONDS: u8 = 1 << 1;
}

/// What a layout uses, so that the rest is never linked. The low byte is a union of [`format`].
pub mod uses {
    /// `op::COPY`.
    pub const COPY: u16 = 1 << 8;
    /// `op::ESCAPE`.
    pub const ESCAPE: u16 = 1 << 9;
    /// Any CGRAM slot.
    pub const GLYPHS: u16 = 1 << 10;
    /// A slot that holds different patterns at different times.
    pub const SHARED_SLOTS: u16 = 1 << 11;
    /// Run-time text that scrolls.
    pub const SCROLL: u16 = 1 << 12;
}

/// How to read one layout's tables.
#[derive(Clone, Copy, Debug)]
pub struct Encoding {
    /// Cells in a row.
    pub columns: u8,
    /// Whether the lower two rows have a controller, and slots, of their own.
    pub dual: bool,
    /// The size of an address.
    pub address_bytes: u8,
    /// The size of an address in the table of strings and glyphs.
    pub text_address_bytes: u8,
    /// The size of a pattern id.
    pub pattern_bytes: u8,
    /// A union of [`uses`].
    pub uses: u16,
}

impl Encoding {
    #[inline(always)]
    pub(crate) const fn uses(self, feature: u16) -> bool {
        self.uses & feature != 0
    }

    /// The index among a frame's slots of the one that `code` shows in `cell`, if any.
    #[inline(always)]
    pub(crate) fn slot_of(self, cell: usize, code: u8) -> Option<usize> {
        let lower_half = self.dual && cell >= 2 * usize::from(self.columns);
        (code < op::END).then_some(usize::from(code) + if lower_half { 8 } else { 0 })
    }
}
