//! The thermostat, whose layout has a language that is never chosen.
#![no_std]
#![no_main]

measured::thermostat!("translated");
