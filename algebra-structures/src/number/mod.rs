//! Numbers, and the constructions that make new numbers from old.

mod decimal;
mod fraction;
mod integer;
mod rational;

pub use fraction::Fraction;
pub use integer::Integer;
pub use rational::Rational;
pub(crate) use rational::clear_denominators;
