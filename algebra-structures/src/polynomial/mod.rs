//! Polynomials.

mod error;
mod monomial;
mod named;
mod order;
pub(crate) mod sparse;

pub use error::PolynomialError;
pub(crate) use monomial::Monomial;
pub use named::{Polynomial, PolynomialAccumulator};
pub use order::{DegLex, DegRevLex, Lex, MonomialOrder, Order, RevLex};
