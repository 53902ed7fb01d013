//! The `lcdc` command. The compiler is `lcd-build`; this only presents what it gives.

mod args;
mod check;
mod emit;
mod encode;
mod extract;
mod failure;
mod glass;
mod glyph;
mod json;
mod new;
mod preview;
mod report;
mod rom;
mod schema;
mod terminal;
mod web;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use args::{Cli, Command};
use failure::{Failure, Result};

fn main() -> ExitCode {
    match run(Cli::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

fn run(command: Command) -> Result {
    match command {
        Command::New(args) => new::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Build(args) => emit::run(&args),
        Command::Preview(args) => preview::run(&args),
        Command::Serve(args) => web::serve(&args.layout.file, &args.layout.options(), args.port)
            .map_err(|error| Failure::input(error.to_string())),
        Command::Extract(args) => extract::run(&args),
        Command::Report(layout) => report::run(&layout),
        Command::Encode(args) => encode::run(&args),
        Command::Glyph(args) => glyph::run(&args),
        Command::Rom(args) => rom::run(&args),
        Command::Schema(output) => {
            terminal::deliver(json::to_text(&schema::layout()), output.path.as_deref(), &[])
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "lcdc", &mut script);
            terminal::print(script)
        }
    }
}
