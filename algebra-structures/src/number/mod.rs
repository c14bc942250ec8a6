//! Numbers, and the constructions that make new numbers from old.

mod decimal;
mod fraction;
mod integer;
mod modular;
mod rational;
pub(crate) mod word;

pub use fraction::Fraction;
pub use integer::Integer;
pub(crate) use integer::make_primitive;
pub use modular::{Modular, PrimeField};
pub use rational::Rational;
pub(crate) use rational::clear_denominators;
