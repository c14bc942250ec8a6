//! An imperative language: parsed from a file, constant-folded, printed and run.
//!
//! `cargo run -p tests --example imperative [FILE]`

mod fold;
mod repeat;
mod run;
mod syntax;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::process::ExitCode;

use algebra_core::{Parser, Term};

use repeat::Extended;

const PRIMES: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/examples/imperative/primes.imp"
);

fn load(path: &str) -> Result<Term<Extended, 1>, Box<dyn Error>> {
    let program = Parser::new()
        .comments("#")
        .parse_term::<1>(&std::fs::read_to_string(path)?)?;
    Ok(fold::fold_constants(program.into()).try_into()?)
}

fn show(path: &str) -> Result<(), Box<dyn Error>> {
    let program = load(path)?;
    println!("{program}");
    let (output, end) = run::run(|machine| program.interpret(machine), 10_000_000);
    println!("{output:?}");
    Ok(end?)
}

fn main() -> ExitCode {
    let path = std::env::args().nth(1).unwrap_or_else(|| PRIMES.into());
    show(&path).map_or_else(
        |error| {
            eprintln!("{path}: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
