//! The thermostat, whose layout has every widget on screens that are never shown.
#![no_std]
#![no_main]

measured::thermostat!("widgets");
