//! `algebra roots`

use std::ffi::OsString;

use clap::Args;

use crate::console::Console;
use crate::expression::Reader;
use crate::failure::Outcome;
use crate::input::FileOptions;

const EXAMPLES: &str = "\
Examples:
  algebra roots '2x^3 - 3x^2 + 1'
  algebra roots 'x^2 = 9/4'";

/// List the rational roots of a polynomial, rising and repeated by multiplicity
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "algebra roots [OPTIONS] <POLY>")]
pub struct Arguments {
    /// A polynomial or an equation, in one variable
    #[arg(value_name = "POLY", required_unless_present = "file")]
    operands: Vec<OsString>,

    #[command(flatten)]
    options: FileOptions,
}

impl Arguments {
    pub fn run(self, console: &mut Console) -> Outcome {
        let input = self.options.read(self.operands)?;
        let [operand] = input.exactly("one polynomial")?;
        console.working("finding roots");
        let roots = Reader::new().equation(operand)?.rational_roots();
        console.lines(roots.map_err(|error| operand.error(error))?)
    }
}
