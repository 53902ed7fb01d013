//! The least time that the datasheets allow for writing what differs. It uses no driver.

use std::collections::BTreeMap;

use crate::workload::{Bus, GLYPHS, Workload, address};

/// One I2C clock at 100 kHz.
const CLOCK_US: f64 = 10.0;
const BYTE_US: f64 = 9.0 * CLOCK_US;
/// A start, the device's address and a stop.
const TRANSACTION_US: f64 = 11.0 * CLOCK_US;
/// A write takes 43 µs at 270 kHz, and the slowest oscillator has 190 kHz.
const WRITE_US: f64 = 43.0 * 270.0 / 190.0;

pub fn milliseconds(bus: Bus, workload: Workload) -> f64 {
    let (once, jump, cell) = match bus {
        // A word is two nibbles of two bytes each. A change of RS is one more byte.
        Bus::Pcf8574 => (TRANSACTION_US, 6.0 * BYTE_US, 4.0 * BYTE_US),
        Bus::Gpio4 => (0.0, WRITE_US, WRITE_US),
        // A run is a transaction: a control byte, the address, a control byte, then data.
        Bus::Aip31068 => (0.0, TRANSACTION_US + 3.0 * BYTE_US, BYTE_US),
    };

    let mut total = 0.0;
    if workload == Workload::Glyphs {
        total += jump + (8 * GLYPHS.len()) as f64 * cell;
    }
    // The unchanged cells since the last write, while the address counter could run through them.
    let mut gap: Option<f64> = None;
    let changes = changes(workload);
    for address in (0x00..0x28).chain(0x40..0x68) {
        gap = match changes.get(&address) {
            Some(true) => {
                total += gap.map_or(jump, |cells| jump.min(cells * cell)) + cell;
                Some(0.0)
            }
            _ => gap.map(|cells| cells + 1.0),
        };
    }
    if total == 0.0 { 0.0 } else { (once + total) / 1000.0 }
}

/// Whether each address of the glass changes.
fn changes(workload: Workload) -> BTreeMap<usize, bool> {
    let (before, after) = workload.pictures();
    let mut changes = BTreeMap::new();
    for (row, (before, after)) in before.iter().zip(after).enumerate() {
        for (column, (old, new)) in before.chars().zip(after.chars()).enumerate() {
            changes.insert(address(column, row), old != new);
        }
    }
    changes
}
