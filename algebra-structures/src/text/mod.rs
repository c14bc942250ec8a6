//! Reading and printing that the carriers share.

mod error;
mod piece;
mod print;

pub use error::ParseError;
pub(crate) use piece::Piece;
pub(crate) use print::{operand, power_text, write_sum};
