//! Shows which exercises pass, and gives the hint for the next one.

mod course;
#[cfg(test)]
mod tests;

use std::env;
use std::io::{self, Write};
use std::process::{Command, ExitCode};

use course::{EXERCISES, Exercise};

const USAGE: &str = "Usage: cargo run -p exercises [NUMBER]

Tries every exercise, or the one with that number, and gives the hint for the first that fails.";

enum Attempt {
    Passed,
    /// What the compiler or the test said.
    Failed(String),
}

/// Builds and runs one problem by itself, so that an error in it hides no other's result.
fn attempt(name: &str) -> io::Result<Attempt> {
    let output = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args([
            "test",
            "--quiet",
            "--color=never",
            "--package=exercises",
            "--test",
            name,
        ])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .env("RUST_BACKTRACE", "0")
        .output()?;
    if output.status.success() {
        return Ok(Attempt::Passed);
    }
    let [tests, compiler] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    // Once a test has failed, the compiler's warnings about the unfilled gap are only noise.
    let said = match tests.split("\nfailures:\n").nth(1) {
        Some(failure) => failure,
        None => &compiler,
    };
    let lines = said
        .trim()
        .lines()
        .filter(|line| !line.contains("RUST_BACKTRACE"));
    Ok(Attempt::Failed(lines.collect::<Vec<_>>().join("\n")))
}

/// Writes a line for each exercise as it is tried, then help with the first that fails. Says
/// whether all pass.
fn report(
    exercises: &[Exercise],
    out: &mut impl Write,
    attempt: impl Fn(&str) -> io::Result<Attempt>,
) -> io::Result<bool> {
    let (mut passed, mut next) = (0, None);
    for exercise in exercises {
        let status = match attempt(exercise.name)? {
            Attempt::Passed => {
                passed += 1;
                "pass"
            }
            Attempt::Failed(output) => {
                next.get_or_insert((exercise, output));
                "to do"
            }
        };
        writeln!(out, "{status:<7}{:<16}{}", exercise.name, exercise.grade)?;
    }
    writeln!(out, "\n{passed} of {} pass.", exercises.len())?;
    if let Some((exercise, output)) = &next {
        writeln!(out, "\n{output}\n")?;
        writeln!(out, "Edit  docs/exercises/problems/{}.rs", exercise.name)?;
        writeln!(out, "Read  docs/src/book/{}.md", exercise.chapter)?;
        writeln!(out, "Hint  {}", exercise.hint)?;
    }
    Ok(next.is_none())
}

/// The exercise of this number, as a list of one.
fn numbered(number: &str) -> Option<&'static [Exercise]> {
    let index = number.parse::<usize>().ok()?.checked_sub(1)?;
    EXERCISES.get(index..=index)
}

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let chosen = match &arguments[..] {
        [] => Some(EXERCISES),
        [number] => number.to_str().and_then(numbered),
        _ => None,
    };
    let Some(chosen) = chosen else {
        eprintln!("{USAGE}\nThe numbers go from 1 to {}.", EXERCISES.len());
        return ExitCode::from(2);
    };
    match report(chosen, &mut io::stdout(), attempt) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: cannot try the exercises with `cargo test`: {error}");
            ExitCode::FAILURE
        }
    }
}
