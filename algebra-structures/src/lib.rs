//! Exact algebra with checked laws.

#![allow(dead_code)]

#[macro_use]
mod operators;

pub mod groebner;
pub mod hierarchy;
pub mod number;
pub mod polynomial;
mod specialize;
mod text;

pub use number::{Integer, Rational};
pub use polynomial::{Polynomial, PolynomialAccumulator, PolynomialError};
pub use text::ParseError;

/// What the macros' expansions need. It is no part of the public interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::polynomial::variables::includes;
}
