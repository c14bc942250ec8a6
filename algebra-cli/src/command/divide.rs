//! `algebra divide`

use std::ffi::OsString;

use algebra_structures::PolynomialError;
use clap::Args;

use crate::console::Console;
use crate::expression::Reader;
use crate::failure::{Failure, Outcome};
use crate::input::FileOptions;

const EXAMPLES: &str = "\
Examples:
  algebra divide 'x^2 + 1' 'x + 1'
  algebra divide 'x^2*y + y' 'x*y - 1'";

/// Divide one polynomial by another, and print the quotient and then the remainder
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "algebra divide [OPTIONS] <P> <Q>")]
pub struct Arguments {
    /// The dividend and the divisor
    #[arg(value_name = "POLY", required_unless_present = "file")]
    operands: Vec<OsString>,

    #[command(flatten)]
    options: FileOptions,
}

impl Arguments {
    pub fn run(self, console: &mut Console) -> Outcome {
        let input = self.options.read(self.operands)?;
        let [dividend, divisor] = input.exactly("two polynomials")?;
        let reader = Reader::new();
        console.working("dividing");
        match reader
            .polynomial(dividend)?
            .try_div_rem(&reader.polynomial(divisor)?)
        {
            Ok((quotient, remainder)) => console.lines([quotient, remainder]),
            Err(error @ PolynomialError::DivisionByZero) => Err(divisor.error(error)),
            Err(error) => Err(Failure::new(error)),
        }
    }
}
