//! The backpacks' chips, between a serial bus and the parallel one.

use super::{Parallel, PinMap};
use crate::board::Board;

// Registers of the MCP23008.
const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
/// The bit of IOCON that stops the register pointer from advancing.
const SEQOP: u8 = 0x20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Pcf8574 { address: u8 },
    Mcp23008 { address: u8 },
    Hc595,
}

#[derive(Debug)]
pub(crate) struct Expander {
    pub kind: Kind,
    pub map: PinMap,
    /// The levels of the outputs.
    port: u8,
    /// The 74HC595's shift register.
    pub shifted: u8,
    /// The MCP23008's register pointer.
    pub pointer: usize,
    registers: [u8; 11],
}

impl Expander {
    fn next_register(&mut self) -> usize {
        let register = self.pointer;
        if self.registers[IOCON] & SEQOP == 0 {
            self.pointer = if register >= OLAT { 0 } else { register + 1 };
        }
        register
    }
}

impl Board {
    pub(crate) fn fit_expander(&mut self, kind: Kind, map: PinMap) {
        let port = match kind {
            Kind::Pcf8574 { .. } => 0xFF,
            Kind::Mcp23008 { .. } => map.floating(),
            Kind::Hc595 => 0,
        };
        let mut registers = [0; 11];
        registers[IODIR] = 0xFF;
        self.expander = Some(Expander { kind, map, port, shifted: 0, pointer: 0, registers });
        self.parallel = Parallel::starting(map.lines(port));
        self.light = map.is_lit(port);
    }

    /// Fits an expander unless it is there already, as when the host restarts and the module does not.
    pub(super) fn attach(&mut self, kind: Kind, map: PinMap) {
        if self.expander.as_ref().is_none_or(|fitted| (fitted.kind, fitted.map) != (kind, map)) {
            self.fit_expander(kind, map);
        }
    }

    pub(super) fn write_port(&mut self, port: u8) {
        let Some(expander) = &mut self.expander else { return };
        expander.port = port;
        self.light = expander.map.is_lit(port);
        let lines = expander.map.lines(port);
        self.drive(lines);
    }

    pub(super) fn read_port(&mut self) -> u8 {
        let data = self.sample(0xFF);
        self.expander.as_ref().map_or(0xFF, |expander| expander.map.read_back(expander.port, data))
    }

    pub(super) fn write_register(&mut self, byte: u8) {
        let Some(expander) = &mut self.expander else { return };
        match expander.next_register() {
            GPIO => expander.registers[OLAT] = byte,
            register @ ..=OLAT => expander.registers[register] = byte,
            _ => {}
        }
        let (inputs, latch) = (expander.registers[IODIR], expander.registers[OLAT]);
        let port = latch & !inputs | expander.map.floating() & inputs;
        self.write_port(port);
    }

    pub(super) fn read_register(&mut self) -> u8 {
        let Some(expander) = &mut self.expander else { return 0xFF };
        let inverted = expander.registers[IPOL] & expander.registers[IODIR];
        match expander.next_register() {
            GPIO => self.read_port() ^ inverted,
            register => expander.registers.get(register).copied().unwrap_or(0),
        }
    }
}
