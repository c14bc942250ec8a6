//! The usual operations on polynomials.

#![allow(
    missing_docs,
    reason = "what has none is reached only through `__private`"
)]

use alloc::format;
use core::fmt::Debug;

use algebra_structures::{Integer, Polynomial, Rational};
use num_traits::ToPrimitive;

use super::{Expansion, Numeral, Poly, PolyError};

pub fn constant(value: Rational) -> Expansion {
    Ok(Polynomial::constant(value).into())
}

/// A float is taken as the decimal that it prints as, so that `0.1` is a tenth.
pub fn number(n: impl ToPrimitive + Debug) -> Expansion {
    match n.to_i32() {
        Some(small) if n.to_f64() == Some(small.into()) => constant(small.into()),
        _ => constant(format!("{n:?}").parse::<Numeral>()?.value()?),
    }
}

pub fn variable(name: &str) -> Expansion {
    Ok(Polynomial::variable(name).into())
}

pub fn add(a: Expansion, b: Expansion) -> Expansion {
    Ok(a?.try_add(b?)?)
}

pub fn sub(a: Expansion, b: Expansion) -> Expansion {
    Ok(a?.try_sub(b?)?)
}

pub fn mul(a: Expansion, b: Expansion) -> Expansion {
    Ok(a?.try_mul(b?)?)
}

pub fn div(a: Expansion, b: Expansion) -> Expansion {
    Ok(a?.try_div(b?)?)
}

pub fn neg(a: Expansion) -> Expansion {
    Ok(-a?)
}

pub fn integer_power(base: Expansion, exponent: impl Into<Integer>) -> Expansion {
    Ok(base?.try_pow(&exponent.into())?)
}

pub fn power(base: Expansion, exponent: Expansion) -> Expansion {
    let (base, exponent) = (
        base?,
        Poly::finish(exponent)?
            .as_constant()
            .ok_or(PolyError::VariableExponent)?,
    );
    if !exponent.is_integer() {
        return Err(PolyError::FractionalExponent);
    }
    Ok(base.try_pow(exponent.numerator())?)
}
