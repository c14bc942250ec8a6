//! `algebra tree`

use std::ffi::OsString;

use clap::Args;

use crate::console::Console;
use crate::expression::Reader;
use crate::failure::Outcome;
use crate::input::FileOptions;

const EXAMPLES: &str = "\
Examples:
  algebra tree '4 * (5 + 6)'
  algebra tree --dot '4 * (5 + 6)' | dot -Tsvg > tree.svg";

/// Draw the tree of an expression
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "algebra tree [OPTIONS] <EXPR>")]
pub struct Arguments {
    /// Print Graphviz source instead of text
    #[arg(long)]
    dot: bool,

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
        for (index, operand) in input
            .expressions(input.operands()?)?
            .into_iter()
            .enumerate()
        {
            console.working("reading");
            let expression = reader.parse(operand)?;
            console.lines((index > 0).then_some(""))?;
            if self.dot {
                console.line(expression.dot())?;
            } else {
                console.line(expression.outline(""))?;
            }
        }
        Ok(())
    }
}
