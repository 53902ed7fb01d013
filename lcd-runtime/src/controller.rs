//! The controllers that a layout can name. A bus that can't drive one fails to compile with it.

/// An HD44780 or a clone with the same parallel bus, such as the SPLC780D or ST7066U.
#[derive(Debug)]
pub enum Hd44780 {}

/// The two HD44780s of a 40x4 module, each with its own enable line.
#[derive(Debug)]
pub enum DualHd44780 {}

/// An AiP31068, on I2C.
#[derive(Debug)]
pub enum Aip31068 {}

/// A Sitronix ST7036.
#[derive(Debug)]
pub enum St7036 {}

/// A Sitronix ST7032.
#[derive(Debug)]
pub enum St7032 {}
