//! Exact evaluation that is safe on any input.

use algebra_structures::{Polynomial, PolynomialError, Rational};

use crate::{Checked, Eval, EvalError};

impl Checked<Rational> {
    /// Rational arithmetic in which no number may pass [`Polynomial::MAX_BITS`]. A power that would
    /// is refused before any work.
    ///
    /// ```
    /// use algebra_core::Fix;
    /// use interpreters::{Arithmetic, Checked, EvalError};
    ///
    /// let value = |text: &str| text.parse::<Fix<Arithmetic>>().unwrap().interpret(&Checked::exact());
    /// assert_eq!(value("2^-2 + 1/3")?.to_string(), "7/12");
    /// assert_eq!(value("9^9^9^9"), Err(EvalError::TooLarge));
    /// # Ok::<(), EvalError>(())
    /// ```
    pub fn exact() -> Self {
        let mut checked = Self::of(Eval::new()).limit(|value| value.bits() <= Polynomial::MAX_BITS);
        checked.power = Some(power);
        checked
    }
}

fn power(base: &Rational, exponent: &Rational) -> Result<Rational, EvalError> {
    if !exponent.is_integer() {
        return Err(EvalError::FractionalExponent);
    }
    match Polynomial::constant(base.clone()).try_pow(exponent.numerator()) {
        Err(PolynomialError::DivisionByZero) => Err(EvalError::DivisionByZero),
        result => result
            .ok()
            .and_then(|power| power.as_constant())
            .ok_or(EvalError::TooLarge),
    }
}
