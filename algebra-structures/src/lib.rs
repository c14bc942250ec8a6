//! Exact algebra with checked laws.

#[macro_use]
mod operators;

pub mod finite;
pub mod groebner;
pub mod hierarchy;
pub mod laws;
mod list;
pub mod matrix;
pub mod newton;
pub mod number;
pub mod polynomial;
mod specialize;
mod text;

pub use list::List;
pub use matrix::{Matrix, MatrixError};
pub use number::{Integer, Rational};
pub use polynomial::{Polynomial, PolynomialAccumulator, PolynomialError};
pub use text::ParseError;

/// What the macros' expansions need. It is no part of the public interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::polynomial::variables::includes;
}
