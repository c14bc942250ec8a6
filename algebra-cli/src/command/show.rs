//! `algebra show`

use std::ffi::OsString;

use algebra_structures::Rational;
use clap::Args;
use interpreters::{Checked, View};

use crate::bindings::bind;
use crate::console::Console;
use crate::expression::Reader;
use crate::failure::{Failure, Outcome};
use crate::input::{FileOptions, Operand};

const EXAMPLES: &str = "\
Examples:
  algebra show '(x + 1)^2 * (x - y)' x=3 y=1/2
  algebra show '1/x + 1/y'";

/// Report on an expression: its view, value, polynomial, size and tree
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "algebra show [OPTIONS] <EXPR> [NAME=VALUE]...")]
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
        for (index, operand) in input.expressions(rest)?.into_iter().enumerate() {
            console.lines((index > 0).then_some(""))?;
            console.working("evaluating and expanding");
            report(&reader, operand, &eval, console)?;
        }
        Ok(())
    }
}

/// An expression need not have all its values, or be a polynomial. Only a value that cannot be
/// computed is a failure.
fn report(
    reader: &Reader,
    operand: Operand<'_>,
    eval: &Checked<Rational>,
    console: &mut Console,
) -> Outcome {
    let expression = reader.parse(operand)?;
    let mut unbound = expression.variables();
    unbound.retain(|name| eval.variable(name).is_err());
    let value = match (unbound.first(), unbound.len()) {
        (None, _) => expression.value(eval)?.to_string(),
        (Some(name), 1) => format!("none ({name} has no value)"),
        (Some(name), count) => format!("none ({name} and {} more have no value)", count - 1),
    };
    let polynomial = match expression.polynomial() {
        Ok(polynomial) => polynomial.to_string(),
        Err(Failure::Input { message, .. }) => format!("none ({message})"),
        Err(other) => return Err(other),
    };
    let (size, depth) = expression.size_and_depth();
    let nodes = if size == 1 { "node" } else { "nodes" };

    console.line(format_args!("view:       {}", expression.view(View::new())))?;
    console.line(format_args!("value:      {value}"))?;
    console.line(format_args!("polynomial: {polynomial}"))?;
    console.line(format_args!("size:       {size} {nodes}, depth {depth}"))?;
    console.line(format_args!("tree:\n{}", expression.outline("  ")))
}
