//! What each fuzz target does with an input. A panic is a finding.

pub mod compiler;
pub mod parsers;

/// lcd-build keeps its parsers private.
#[path = "../../lcd-build/src"]
#[allow(dead_code, unused_imports)]
mod private {
    pub mod art;
    pub mod decode;
    pub mod po;
    pub mod template;
}

#[path = "../../tests/tests/input"]
mod shared {
    pub mod exercise;
    pub mod generate;
}

use private::{art, decode, po, template};
