//! One module for each command: its arguments, its help and a `run`.
//!
//! To add a command, write such a module and give it a variant and an arm here. An operand list is
//! a `Vec<OsString>` beside a flattened [`FileOptions`](crate::input::FileOptions).

mod completions;
mod matrix;

use clap::Subcommand;

use crate::console::Console;
use crate::failure::Outcome;

// A variant takes its help from the doc comment of its arguments.
#[derive(Subcommand)]
pub enum Command {
    Matrix(matrix::Arguments),
    Completions(completions::Arguments),
}

impl Command {
    pub fn run(self, console: &mut Console) -> Outcome {
        match self {
            Self::Matrix(arguments) => arguments.run(console),
            Self::Completions(arguments) => arguments.run(console),
        }
    }
}
