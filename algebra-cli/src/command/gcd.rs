//! `algebra gcd`

use std::ffi::OsString;

use algebra_structures::Polynomial;
use algebra_structures::hierarchy::gcd;
use clap::Args;

use crate::console::Console;
use crate::expression::Reader;
use crate::failure::{Failure, Outcome};
use crate::input::FileOptions;

const EXAMPLES: &str = "\
Examples:
  algebra gcd 'x^2 - 1' 'x^2 + 2x + 1'
  algebra gcd 84 -120";

/// Find the monic greatest common divisor of two polynomials, or that of two integers
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "algebra gcd [OPTIONS] <P> <Q>")]
pub struct Arguments {
    /// Two polynomials, or two integers
    #[arg(value_name = "POLY", required_unless_present = "file")]
    operands: Vec<OsString>,

    #[command(flatten)]
    options: FileOptions,
}

impl Arguments {
    pub fn run(self, console: &mut Console) -> Outcome {
        let input = self.options.read(self.operands)?;
        let [p, q] = input.exactly("two polynomials")?;
        let reader = Reader::new();
        console.working("finding the gcd");
        let (p, q) = (reader.polynomial(p)?, reader.polynomial(q)?);
        let integer = |f: &Polynomial| f.as_constant()?.to_integer();
        match integer(&p).zip(integer(&q)) {
            Some((m, n)) => console.line(gcd(&m, &n)),
            None => console.line(p.try_gcd(&q).map_err(Failure::new)?),
        }
    }
}
