//! Formulas as polynomials over the rationals.

use core::str::FromStr;

use super::syntax::{self, FormulaF};
use crate::{Integer, ParseError, Polynomial, PolynomialAccumulator, PolynomialError};

pub(super) fn step(
    layer: FormulaF<PolynomialAccumulator>,
) -> Result<PolynomialAccumulator, PolynomialError> {
    match layer {
        FormulaF::Lit(value) => Ok(Polynomial::constant(value).into()),
        FormulaF::Var(name) => Ok(Polynomial::variable(&name).into()),
        FormulaF::Add(a, b) => a.try_add(b),
        FormulaF::Sub(a, b) => a.try_sub(b),
        FormulaF::Mul(a, b) => a.try_mul(b),
        FormulaF::Div(a, b) => a.try_div(b),
        FormulaF::Neg(a) => Ok(-a),
        FormulaF::Pow(base, power) => base.try_pow(&exponent(&power.finish()?)?),
    }
}

pub(super) fn exponent(value: &Polynomial) -> Result<Integer, PolynomialError> {
    let whole = value.as_constant().and_then(|value| value.to_integer());
    whole.ok_or(PolynomialError::NonIntegerExponent)
}

/// Reads a formula as people type it, such as `2x² − (y + 1)/3`, and expands it.
impl FromStr for Polynomial {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let total = syntax::fold(text, |layer| step(layer).map_err(|error| error.to_string()))?;
        total
            .finish()
            .map_err(|error| ParseError::new(error.to_string(), 0))
    }
}
