//! The `lcdc` command. The compiler is `lcd-build`; this only presents what it gives.

mod args;
mod check;
mod emit;
mod encode;
mod failure;
mod glass;
mod json;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

use args::{Cli, Command};
use failure::Result;

fn main() -> ExitCode {
    match run(Cli::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

fn run(command: Command) -> Result {
    match command {
        Command::Check(args) => check::run(&args),
        Command::Build(args) => emit::run(&args),
        Command::Encode(args) => encode::run(&args),
    }
}
