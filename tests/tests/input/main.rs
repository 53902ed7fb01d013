//! Files as people save them give the same result as clean ones, and bad ones are refused clearly.

mod compiles;
mod encodings;
mod exercise;
mod floods;
mod folder;
mod generate;
mod limits;
mod names;
#[path = "../fronts/package.rs"]
#[allow(dead_code)]
mod package;
mod pasted;
mod paths;
mod process;
mod terminal;
