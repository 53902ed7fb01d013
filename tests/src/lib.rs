//! End-to-end tests across the crates.

#[cfg(doctest)]
#[doc = include_str!("../../docs/driver.md")]
mod driver {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/modules.md")]
mod modules {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/layout.md")]
mod layout {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/glyphs.md")]
mod glyphs {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/testing.md")]
mod testing {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/c-and-other-drivers.md")]
mod other_drivers {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/fields.md")]
mod fields {}
