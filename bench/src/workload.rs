//! The changes that are timed, as pictures of the glass, and the buses that they cross.

use lcd_sim::{Controller, Module};

/// The glyphs of `layouts/small.toml`: the character that pictures each, and its dots.
pub const GLYPHS: [(char, [u8; 8]); 4] = [
    ('⇑', [0x04, 0x0E, 0x1F, 0x04, 0x04, 0x04, 0x04, 0x04]),
    ('⇓', [0x04, 0x04, 0x04, 0x04, 0x04, 0x1F, 0x0E, 0x04]),
    ('⚿', [0x0E, 0x11, 0x11, 0x1F, 0x1B, 0x1B, 0x1F, 0x00]),
    ('▯', [0x0E, 0x1B, 0x11, 0x11, 0x1F, 0x1F, 0x1F, 0x1F]),
];

pub type Picture = &'static [&'static str];

#[derive(Clone, Copy, PartialEq)]
pub enum Workload {
    Full,
    Digit,
    Unchanged,
    Large,
    Glyphs,
    Menu,
}

impl Workload {
    pub const ALL: [Self; 6] =
        [Self::Full, Self::Digit, Self::Unchanged, Self::Large, Self::Glyphs, Self::Menu];

    pub fn name(self) -> &'static str {
        match self {
            Self::Full => "Full",
            Self::Digit => "Digit",
            Self::Unchanged => "Unchanged",
            Self::Large => "20x4",
            Self::Glyphs => "Glyphs",
            Self::Menu => "Menu",
        }
    }

    /// The glass before and after.
    pub fn pictures(self) -> (Picture, Picture) {
        const HOME: Picture = &["Temp      21.5 C", "Humidity     45%"];
        match self {
            Self::Full => (
                &["ABCDEFGHIJKLMNOP", "QRSTUVWXYZABCDEF"],
                &["abcdefghijklmnop", "qrstuvwxyzabcdef"],
            ),
            Self::Digit => (HOME, &["Temp      21.6 C", "Humidity     45%"]),
            Self::Unchanged => (HOME, HOME),
            Self::Large => (
                &[
                    "ABCDEFGHIJKLMNOPQRST",
                    "BCDEFGHIJKLMNOPQRSTU",
                    "CDEFGHIJKLMNOPQRSTUV",
                    "DEFGHIJKLMNOPQRSTUVW",
                ],
                &[
                    "abcdefghijklmnopqrst",
                    "bcdefghijklmnopqrstu",
                    "cdefghijklmnopqrstuv",
                    "defghijklmnopqrstuvw",
                ],
            ),
            Self::Glyphs => (HOME, &["⇑12 kB/s       ⚿", "⇓340 kB/s      ▯"]),
            Self::Menu => (
                &[" Contrast       ", ">Backlight      "],
                &[" Backlight      ", ">Language       "],
            ),
        }
    }

    pub fn size(self) -> (usize, usize) {
        if self == Self::Large { (20, 4) } else { (16, 2) }
    }
}

/// The DDRAM address of a cell.
pub fn address(column: usize, row: usize) -> usize {
    [0x00, 0x40, 0x14, 0x54][row] + column
}

#[derive(Clone, Copy, PartialEq)]
pub enum Bus {
    Pcf8574,
    Gpio4,
    Aip31068,
}

impl Bus {
    pub const ALL: [Self; 3] = [Self::Pcf8574, Self::Gpio4, Self::Aip31068];

    pub fn name(self) -> &'static str {
        match self {
            Self::Pcf8574 => "PCF8574, 100 kHz",
            Self::Gpio4 => "GPIO, 4-bit",
            Self::Aip31068 => "AiP31068, 100 kHz",
        }
    }

    /// The module that a workload runs on, if this bus has one of its size.
    pub fn module(self, workload: Workload) -> Option<Module> {
        match (self, workload) {
            (Self::Aip31068, Workload::Large) => None,
            (Self::Aip31068, _) => Some(Module::JHD1313),
            (_, Workload::Large) => Module::new(Controller::Hd44780, 20, 4).ok(),
            _ => Some(Module::JH162A),
        }
    }
}
