//! The three ways to carry out a plan: blocking, async, and a little at a time.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod polled;

#[cfg(feature = "async")]
pub use asynch::AsyncLcd;
pub use blocking::Lcd;
pub use polled::{PolledLcd, Progress};
