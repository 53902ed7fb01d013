//! End-to-end tests across the crates.

#[cfg(doctest)]
#[doc = include_str!("../../docs/driver.md")]
mod driver {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/modules.md")]
mod modules {}
