//! The stubs alone, whose size is subtracted from every other firmware's.
#![no_std]
#![no_main]

use embedded_hal::{delay::DelayNs, i2c::I2c as _};
use measured::{Delay, I2c, input};

measured::entry!(run);

fn run() -> ! {
    loop {
        // Of two lengths, so that the stub keeps its loop.
        let bytes = [input() as u8, input() as u8];
        if I2c.write(0x27, &bytes).is_ok() {
            I2c.write(0x27, &bytes[..1]).ok();
        }
        Delay.delay_ns(input());
    }
}
