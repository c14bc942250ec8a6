//! `algebra eval`

use std::ffi::OsString;

use clap::Args;

use crate::bindings::bind;
use crate::console::Console;
use crate::expression::Reader;
use crate::failure::Outcome;
use crate::input::FileOptions;

const EXAMPLES: &str = "\
Examples:
  algebra eval '4 * (5 + 6)'
  algebra eval '-x² + 1/y' x=3 y=0.25
  algebra eval --file formulas.txt rate=3/100";

/// Print the exact value of an expression
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "algebra eval [OPTIONS] <EXPR> [NAME=VALUE]...")]
pub struct Arguments {
    /// The expression, and a NAME=VALUE for each variable
    #[arg(value_name = "EXPR", required_unless_present = "file")]
    operands: Vec<OsString>,

    #[command(flatten)]
    options: FileOptions,
}

impl Arguments {
    pub fn run(self, console: &mut Console) -> Outcome {
        let input = self.options.read(self.operands)?;
        let reader = Reader::new();
        console.working("reading values");
        let (eval, rest) = bind(&reader, input.operands()?)?;
        for operand in input.expressions(rest)? {
            console.working("evaluating");
            console.line(reader.parse(operand)?.value(&eval)?)?;
        }
        Ok(())
    }
}
