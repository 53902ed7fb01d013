//! Macros that compile screens, text and glyphs for HD44780-family displays.
