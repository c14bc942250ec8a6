//! Exact algebra with checked laws.

#![allow(dead_code)]

#[macro_use]
mod operators;

pub mod hierarchy;
pub mod number;
pub mod polynomial;
mod text;

pub use number::{Integer, Rational};
pub use polynomial::{Polynomial, PolynomialAccumulator, PolynomialError};
pub use text::ParseError;
