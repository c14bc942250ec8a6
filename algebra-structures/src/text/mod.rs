//! Reading and printing that the carriers share.

mod error;
mod print;

pub use error::ParseError;
pub(crate) use print::{operand, power_text, write_sum};
