//! `algebra number`

use std::ffi::OsString;

use algebra_structures::natural::{
    BinaryF, HereditarySet, Natural, NaturalError, Numeral, Parentheses, RunTree, TreeF,
    TreeRational, UnaryF, spell,
};
use clap::Args;
use itertools::Itertools;

use crate::console::Console;
use crate::failure::Outcome;
use crate::input::FileOptions;

/// A larger number in unary is written with a power of `S`.
const LONGEST_UNARY: u64 = 100;

/// The most bits in a number that is written in decimal.
const LONGEST_DECIMAL: u64 = 1 << 24;

const EXAMPLES: &str = "\
Examples:
  algebra number 42
  algebra number '2^2^2^2^2^2 + 1'
  algebra number 'C T (C T T)'";

/// Write a natural number as terms, trees, lists, sets and fractions
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A number, a formula such as `2^2^100 - 1`, a term, or nested brackets
    #[arg(value_name = "N", required_unless_present = "file")]
    operands: Vec<OsString>,

    #[command(flatten)]
    options: FileOptions,
}

type Text = Result<String, NaturalError>;
type Notation = fn(&RunTree) -> Text;

const NOTATIONS: [(&str, Notation); 12] = [
    ("decimal", decimal),
    ("unary", unary),
    ("bijective base 2", term::<BinaryF>),
    ("binary tree", term::<TreeF>),
    ("run-length tree", |n| Ok(n.to_string())),
    ("list", |n| {
        Ok(format!("[{:?}]", n.to_list()?.iter().format(", ")))
    }),
    ("multiset", |n| {
        Ok(format!("[{:?}]", n.to_multiset()?.iter().format(", ")))
    }),
    ("set", |n| {
        Ok(format!("{{{:?}}}", n.to_set()?.iter().format(", ")))
    }),
    ("hereditary set", |n| n.convert::<HereditarySet>()?.spell()),
    ("parentheses", |n| n.convert::<Parentheses>()?.spell()),
    ("positive rational", |n| {
        Ok(TreeRational::from_positive_index(n)?.to_string())
    }),
    ("signed rational", |n| {
        Ok(TreeRational::from_index(n)?.to_string())
    }),
];

fn decimal(n: &RunTree) -> Text {
    if n.bits() > LONGEST_DECIMAL.into() {
        return Ok(format!(
            "none (the number has more than {LONGEST_DECIMAL} bits)"
        ));
    }
    Ok(n.to_integer()?.to_string())
}

fn unary(n: &RunTree) -> Text {
    if *n > LONGEST_UNARY.into() && *n <= u64::MAX.into() {
        return Ok(format!("S^{} U", n.to_integer()?));
    }
    term::<UnaryF>(n)
}

fn term<F: Numeral>(n: &RunTree) -> Text {
    Ok(spell(&n.to_term::<F>()?))
}

impl Arguments {
    pub fn run(self, console: &mut Console) -> Outcome {
        let input = self.options.read(self.operands)?;
        for (index, operand) in input.each("number")?.into_iter().enumerate() {
            console.working("evaluating");
            let number: RunTree = operand.parse_with(str::parse)?;
            console.lines((index > 0).then_some(""))?;
            for (label, notation) in NOTATIONS {
                console.working(format_args!("writing the {label}"));
                let text = notation(&number).unwrap_or_else(|error| format!("none ({error})"));
                console.line(format_args!("{:<19}{text}", format!("{label}:")))?;
            }
        }
        Ok(())
    }
}
