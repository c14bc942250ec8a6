//! `algebra expand`

use std::ffi::OsString;

use clap::Args;

use crate::console::Console;
use crate::expression::Reader;
use crate::failure::Outcome;
use crate::input::FileOptions;

const EXAMPLES: &str = "\
Examples:
  algebra expand '(x + y)^2 - y/3'
  algebra expand '2(α + 1)(α − 1)'";

/// Multiply out a polynomial and collect its terms
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "algebra expand [OPTIONS] <EXPR>")]
pub struct Arguments {
    /// The expression
    #[arg(value_name = "EXPR", required_unless_present = "file")]
    operands: Vec<OsString>,

    #[command(flatten)]
    options: FileOptions,
}

impl Arguments {
    pub fn run(self, console: &mut Console) -> Outcome {
        let input = self.options.read(self.operands)?;
        let reader = Reader::new();
        for operand in input.expressions(input.operands()?)? {
            console.working("expanding");
            console.line(reader.polynomial(operand)?)?;
        }
        Ok(())
    }
}
