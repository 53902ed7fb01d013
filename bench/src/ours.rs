//! The workloads on lcd-runtime, as a user writes them.

use lcd_runtime::bus::{Gpio4, I2cSpeed, NativeI2c, Pcf8574};
use lcd_sim::{PinMap, Sim};

use crate::bus_time::Change;
use crate::workload::{Bus, Workload};

mod jh162a {
    include!(concat!(env!("OUT_DIR"), "/jh162a.rs"));
}
mod jhd1313 {
    include!(concat!(env!("OUT_DIR"), "/jhd1313.rs"));
}
mod large {
    include!(concat!(env!("OUT_DIR"), "/large.rs"));
}

/// Shows one screen, and gives the change to the next. `Lower` goes first, as the set-up ends with
/// RS low, which would save the next update a byte that later ones pay.
macro_rules! change {
    ($lcd:expr, $before:expr, $after:expr) => {{
        let mut lcd = $lcd;
        lcd.show(&Lower {}).unwrap();
        lcd.show(&$before).unwrap();
        Box::new(move || lcd.show(&$after).unwrap()) as Change
    }};
}

macro_rules! small {
    ($ui:ident, $bus:expr, $sim:ident, $workload:ident) => {{
        use $ui::{Home, Lcd, Link, Lower, Settings, Upper};
        let lcd = Lcd::new($bus, $sim.delay());
        match $workload {
            Workload::Full | Workload::Large => change!(lcd, Upper {}, Lower {}),
            Workload::Digit => change!(lcd, Home { temp: 215 }, Home { temp: 216 }),
            Workload::Unchanged => change!(lcd, Home { temp: 215 }, Home { temp: 215 }),
            Workload::Glyphs => change!(lcd, Home { temp: 215 }, Link {}),
            Workload::Menu => {
                let mut second = Settings::default();
                second.menu.next();
                let mut third = second;
                third.menu.next();
                change!(lcd, second, third)
            }
        }
    }};
}

macro_rules! parallel {
    ($bus:expr, $sim:ident, $workload:ident) => {
        if $workload == Workload::Large {
            use large::{Lcd, Lower, Upper};
            change!(Lcd::new($bus, $sim.delay()), Upper {}, Lower {})
        } else {
            small!(jh162a, $bus, $sim, $workload)
        }
    };
}

pub fn prepare(sim: &Sim, bus: Bus, workload: Workload) -> Option<Change> {
    Some(match bus {
        Bus::Pcf8574 => {
            let i2c = sim.pcf8574(0x27, PinMap::COMMON, 100);
            parallel!(Pcf8574::new(i2c, 0x27, I2cSpeed::Standard), sim, workload)
        }
        Bus::Gpio4 => {
            let lcd_sim::Gpio { rs, e, data: [d4, d5, d6, d7], .. } = sim.gpio4();
            parallel!(Gpio4::new(rs, e, d4, d5, d6, d7), sim, workload)
        }
        Bus::Aip31068 => {
            small!(jhd1313, NativeI2c::new(sim.i2c(100), 0x3E, I2cSpeed::Standard), sim, workload)
        }
    })
}
