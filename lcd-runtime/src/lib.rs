//! A small no_std driver for HD44780-family character displays.
