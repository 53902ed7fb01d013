//! The thermostat on lcd-runtime.
#![no_std]
#![no_main]

measured::thermostat!("thermostat");
