//! The driver against the simulator.

mod backlight;
mod bus_time;
mod instructions;
mod modules;
mod picture;
mod polling;
mod recovery;
mod rig;
mod showing;
mod sitronix;
