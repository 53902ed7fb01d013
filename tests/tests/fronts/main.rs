//! Real cargo projects, built through build.rs and through the macros.

mod cases;
mod macros;
mod package;
mod readme;
mod rebuilds;
