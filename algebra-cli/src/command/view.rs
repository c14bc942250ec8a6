//! `algebra view`

use std::ffi::OsString;

use clap::Args;
use interpreters::View;

use crate::console::Console;
use crate::expression::Reader;
use crate::failure::Outcome;
use crate::input::FileOptions;

const EXAMPLES: &str = "\
Examples:
  algebra view '((4)) * (5+6)'
  algebra view --parens '1 + 2x^3'";

/// Print an expression with the fewest parentheses that keep its tree
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "algebra view [OPTIONS] <EXPR>")]
pub struct Arguments {
    /// Put parentheses around every operation
    #[arg(long)]
    parens: bool,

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
        let view = if self.parens {
            View::parenthesized()
        } else {
            View::new()
        };
        for operand in input.expressions(input.operands()?)? {
            console.working("reading");
            console.line(reader.parse(operand)?.view(view))?;
        }
        Ok(())
    }
}
