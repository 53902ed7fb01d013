//! Measures lcd-runtime beside other drivers, and fails if it misses a budget.
//! docs/performance.md explains the method.

mod bus_time;
mod cross;
mod floor;
mod ours;
mod peers;
mod size;
mod workload;

use std::process::ExitCode;

/// The budgets that were missed.
#[derive(Default)]
struct Failures(Vec<String>);

impl Failures {
    fn unless(&mut self, holds: bool, failure: String) {
        if !holds {
            self.0.push(failure);
        }
    }
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let require_cross = arguments == ["--require-cross"];
    if !require_cross && !arguments.is_empty() {
        eprintln!("usage: lcd-bench [--require-cross]");
        eprintln!("  --require-cross  fail if a cross toolchain is missing");
        return ExitCode::from(2);
    }

    let mut failures = Failures::default();
    bus_time::report(&mut failures);
    size::report(require_cross, &mut failures);

    for failure in &failures.0 {
        eprintln!("error: {failure}");
    }
    if !failures.0.is_empty() {
        return ExitCode::FAILURE;
    }
    println!("Every budget that was measured holds.");
    ExitCode::SUCCESS
}
