//! The figures of each datasheet. Times are in nanoseconds.

use crate::{Controller, Module, Oscillator, Supply};

pub(crate) type Nanos = i64;

/// Earlier than any limit reaches.
pub(crate) const LONG_AGO: Nanos = -1_000_000_000_000;
/// The waits after the first and second function set of initialisation by instruction.
pub(crate) const INIT_WAITS: [Nanos; 2] = [4_100_000, 100_000];
/// How long an ST7036's voltage follower takes to settle.
pub(crate) const FOLLOWER: Nanos = 200_000_000;
/// The shortest reset pulse of an ST7036.
pub(crate) const RESET_PULSE: Nanos = 100_000;
/// How long data must stay after E falls, on every sheet.
pub(crate) const DATA_HOLD: Nanos = 10;

/// Limits of the parallel bus.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Strobe {
    pub cycle: Nanos,
    pub high: Nanos,
    pub setup: Nanos,
    pub hold: Nanos,
    pub data_setup: Nanos,
    pub read_delay: Nanos,
}

const HITACHI_5V: Strobe =
    Strobe { cycle: 500, high: 230, setup: 40, hold: 10, data_setup: 80, read_delay: 160 };
const HITACHI_3V: Strobe =
    Strobe { cycle: 1000, high: 450, setup: 60, hold: 20, data_setup: 195, read_delay: 360 };

#[derive(Debug, PartialEq)]
pub(crate) struct Sheet {
    pub name: &'static str,
    pub controller: Controller,
    /// The oscillator at which the three times below hold.
    at_khz: Nanos,
    command: Nanos,
    /// A data transfer, up to the update of the address counter.
    data: Nanos,
    home: Nanos,
    /// At 5 V. At 3 V, Hitachi's limits for that voltage apply as well.
    strobe: Strobe,
    /// Whether half an oscillator period must pass after a polled busy flag drops.
    rests_after_poll: bool,
}

impl Sheet {
    const HD44780: Sheet = Sheet {
        name: "HD44780",
        controller: Controller::Hd44780,
        at_khz: 270,
        command: 37_000,
        // tADD is 1.5 oscillator periods.
        data: 37_000 + 5_556,
        home: 1_520_000,
        strobe: HITACHI_5V,
        rests_after_poll: false,
    };
    const CLONE: Sheet = Sheet { command: 39_000, data: 43_000, home: 1_530_000, ..Sheet::HD44780 };
    const AIP31068: Sheet =
        Sheet { name: "AiP31068", controller: Controller::Aip31068, ..Sheet::CLONE };
    const ST7036: Sheet = Sheet {
        name: "ST7036",
        controller: Controller::St7036,
        at_khz: 380,
        command: 26_300,
        data: 26_300,
        home: 1_080_000,
        ..Sheet::HD44780
    };
    const ST7032: Sheet = Sheet { name: "ST7032", controller: Controller::St7032, ..Sheet::ST7036 };

    pub const JH162A: Sheet = Sheet {
        name: "JH162A",
        strobe: Strobe { read_delay: 120, ..HITACHI_5V },
        rests_after_poll: true,
        ..Sheet::CLONE
    };
    pub const JHD659: Sheet = Sheet {
        name: "JHD659",
        at_khz: 250,
        command: 40_000,
        // Its sheet leaves tADD out, so Hitachi's 1.5 periods are added.
        data: 40_000 + 6_000,
        home: 1_640_000,
        strobe: HITACHI_3V,
        ..Sheet::HD44780
    };
    pub const JHD1313: Sheet = Sheet { name: "JHD1313", ..Sheet::AIP31068 };
    pub const DISPLAYTECH_162J: Sheet = Sheet {
        name: "Displaytech 162J",
        strobe: Strobe {
            cycle: 1200,
            high: 140,
            setup: 0,
            hold: 10,
            data_setup: 40,
            read_delay: 100,
        },
        ..Sheet::CLONE
    };
    pub const JHG1202A: Sheet = Sheet { name: "JHG1202A", ..Sheet::ST7036 };

    pub const fn of(controller: Controller) -> &'static Sheet {
        match controller {
            Controller::Hd44780 => &Sheet::HD44780,
            Controller::Aip31068 => &Sheet::AIP31068,
            Controller::St7036 => &Sheet::ST7036,
            Controller::St7032 => &Sheet::ST7032,
        }
    }

    pub const fn is_sitronix(&self) -> bool {
        matches!(self.controller, Controller::St7036 | Controller::St7032)
    }
}

/// A sheet's figures at one module's oscillator and supply.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timing {
    pub command: Nanos,
    pub data: Nanos,
    pub home: Nanos,
    pub after_poll: Nanos,
    pub power_on: Nanos,
    pub strobe: Strobe,
    pub spi_clock_low: Nanos,
    pub spi_select_hold: Nanos,
    pub i2c_khz: u32,
}

impl Timing {
    pub fn of(module: &Module) -> Timing {
        let sheet = module.sheet;
        let range = if sheet.is_sitronix() { [350, 540, 1100] } else { [190, 270, 350] };
        let khz = match module.oscillator {
            Oscillator::Slowest => range[0],
            Oscillator::Nominal => range[1],
            Oscillator::Fastest => range[2],
            Oscillator::Khz(khz) => Nanos::from(khz.max(1)),
        };
        let five_volts = module.supply == Supply::V5;
        let cycle = sheet.strobe.cycle.max(HITACHI_3V.cycle);
        Timing {
            command: sheet.command * sheet.at_khz / khz,
            data: sheet.data * sheet.at_khz / khz,
            home: sheet.home * sheet.at_khz / khz,
            after_poll: if sheet.rests_after_poll { 500_000 / khz } else { 0 },
            power_on: if five_volts && !sheet.is_sitronix() { 15_000_000 } else { 40_000_000 },
            strobe: if five_volts { sheet.strobe } else { Strobe { cycle, ..HITACHI_3V } },
            spi_clock_low: if five_volts { 120 } else { 160 },
            spi_select_hold: if five_volts { 200 } else { 350 },
            i2c_khz: if sheet.controller == Controller::St7036 && !five_volts { 300 } else { 400 },
        }
    }
}
