//! Compiles screen layouts, translations and glyphs for HD44780-family displays.
