//! `algebra word`

use std::ffi::OsString;
use std::rc::Rc;

use algebra_structures::free::{FreeGroup, Spelling};
use clap::{Args, ValueEnum};

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::FileOptions;

const EXAMPLES: &str = "\
Examples:
  algebra word reduce 'a^-1 b c b b^-1 c^2'
  algebra word reduce '(ab)³ b⁻¹ ā'
  algebra word reduce --names 'up left left^-1 up'";

/// Reduce a word in a free group
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// What to do
    operation: Operation,

    /// Generators and their powers; an inverse is `a^-1`, `a⁻¹` or `ā`
    #[arg(value_name = "WORD", required_unless_present = "file")]
    operands: Vec<OsString>,

    /// Read `ab` as the name of one generator, and not as a product of two
    #[arg(long)]
    names: bool,

    #[command(flatten)]
    options: FileOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Operation {
    /// Cancel each letter that meets its inverse; the empty word is `1`
    Reduce,
}

impl Arguments {
    pub fn run(self, console: &mut Console) -> Outcome {
        let Operation::Reduce = self.operation;
        let spelling = if self.names {
            Spelling::Names
        } else {
            Spelling::Letters
        };
        let input = self.options.read(self.operands)?;
        for operand in input.each("word")? {
            console.working("reducing");
            console
                .line(operand.parse_with(|text| FreeGroup::<Rc<str>>::parse(text, spelling))?)?;
        }
        Ok(())
    }
}
