//! Simulates HD44780-family displays at pin and bus level, for testing firmware.
