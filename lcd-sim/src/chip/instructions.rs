//! What each instruction does to the registers, apart from time.

use crate::{Controller, Module, Ram, Rule, State, Supply};

/// An instruction that was carried out as far as it can be, but breaks a rule.
pub(super) type Outcome = Result<(), (Rule, &'static str)>;

const RESERVED: Outcome = Err((Rule::Undefined, "is reserved in this instruction table"));

impl State {
    pub(super) fn write_data(&mut self, byte: u8) -> Outcome {
        let byte = if self.ram == Ram::Icon { byte & 0x1F } else { byte };
        let stored = self.pointed_at().map(|cell| *cell = byte);
        if self.ram == Ram::Ddram && self.entry_shift {
            self.step_shift(self.increment);
        }
        self.step_address(self.increment);
        stored.ok_or((Rule::Undefined, "went to a DDRAM address that this line mode lacks"))
    }

    pub(super) fn command(&mut self, byte: u8, module: &Module) -> Outcome {
        let bit = |mask: u8| byte & mask != 0;
        match (byte, self.instruction_table) {
            (0x00, _) => {}
            (0x01, _) => {
                self.ddram = [b' '; 80];
                (self.ram, self.address, self.shifts, self.increment) = (Ram::Ddram, 0, 0, true);
            }
            (0x02..=0x03, _) => (self.ram, self.address, self.shifts) = (Ram::Ddram, 0, 0),
            (0x04..=0x07, _) => (self.increment, self.entry_shift) = (bit(2), bit(1)),
            (0x08..=0x0F, _) => {
                (self.display_on, self.cursor, self.blink) = (bit(4), bit(2), bit(1));
            }
            (0x20..=0x3F, _) => return self.function_set(byte, module),
            (0x80..=0xFF, _) => (self.ram, self.address) = (Ram::Ddram, byte & 0x7F),

            (0x10..=0x17, 0) => self.step_address(bit(4)),
            (0x18..=0x1F, 0) => self.step_shift(!bit(4)),
            (0x40..=0x7F, 0) => (self.ram, self.address) = (Ram::Cgram, byte & 0x3F),

            (0x10..=0x1F, 1) => self.bias = byte & 0x0F,
            (0x40..=0x4F, 1) => (self.ram, self.address) = (Ram::Icon, byte & 0x0F),
            (0x50..=0x5F, 1) => {
                (self.icons_on, self.booster) = (bit(8), bit(4));
                self.contrast = (byte & 3) << 4 | self.contrast & 0x0F;
                if self.booster && module.supply == Supply::V5 {
                    let why = "starts the booster, whose input takes 3.5 V at most: \
                               this is a 3 V power set-up on a 5 V module";
                    return Err((Rule::Booster, why));
                }
            }
            (0x60..=0x6F, 1) => (self.follower, self.follower_ratio) = (bit(8), byte & 7),
            (0x70..=0x7F, 1) => self.contrast = self.contrast & 0x30 | byte & 0x0F,

            (0x10..=0x1F, 2) => self.double_top = bit(8),
            _ => return RESERVED,
        }
        Ok(())
    }

    fn function_set(&mut self, byte: u8, module: &Module) -> Outcome {
        let bit = |mask: u8| byte & mask != 0;
        (self.eight_bit, self.two_lines) = (bit(0x10), bit(8));
        match module.controller() {
            Controller::Hd44780 => self.font_5x10 = bit(4),
            // It has no parallel bus, and ignores DL.
            Controller::Aip31068 => (self.font_5x10, self.eight_bit) = (bit(4), true),
            Controller::St7036 => (self.double_height, self.instruction_table) = (bit(4), byte & 3),
            Controller::St7032 => (self.double_height, self.instruction_table) = (bit(4), byte & 1),
        }
        if self.instruction_table == 3 {
            Err((Rule::Undefined, "selects instruction table 3, which is reserved"))
        } else if self.double_height && self.two_lines && module.rows != 3 {
            Err((Rule::Undefined, "asks for double height and two lines, which is forbidden"))
        } else {
            Ok(())
        }
    }
}
