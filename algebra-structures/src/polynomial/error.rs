//! What can go wrong with polynomials.

/// An operation on polynomials that has no answer, or one too large to compute.
///
/// ```
/// use algebra_structures::{Polynomial, PolynomialError};
///
/// let x = Polynomial::variable("x");
/// assert_eq!(x.try_pow(&(-1).into()), Err(PolynomialError::NegativePower));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PolynomialError {
    /// The divisor is zero.
    #[error("division by zero")]
    DivisionByZero,
    /// The divisor has a variable.
    #[error("a polynomial can be divided only by a constant, and this divisor has a variable")]
    NonConstantDivisor,
    /// A base with a variable has a negative exponent.
    #[error("a negative power of an expression with a variable is not a polynomial")]
    NegativePower,
    /// An exponent is a proper fraction, or has a variable.
    #[error("an exponent must be an integer")]
    NonIntegerExponent,
    /// The exponent of a variable does not fit in 32 bits.
    #[error("the exponent of a variable would be above the limit of {}", u32::MAX)]
    ExponentOverflow,
    /// The result may have too many terms.
    #[error("the result is too large: it may have more than {limit} terms")]
    TooManyTerms {
        /// The most terms allowed.
        limit: u64,
    },
    /// A number in the result may be too long.
    #[error("the result is too large: a number in it may have more than {limit} bits")]
    NumberTooLarge {
        /// The most bits allowed in one number.
        limit: u64,
    },
    /// The terms together need too much memory or time.
    #[error("the result is too large: its terms together are beyond the limit on memory or work")]
    TooMuchWork,
    /// The polynomial has a variable that is not among those given.
    #[error("the variable `{name}` is not among the declared variables")]
    UndeclaredVariable {
        /// The variable's name.
        name: String,
    },
    /// An operation for one variable met several.
    #[error("expected one variable, found both `{first}` and `{second}`")]
    SeveralVariables {
        /// One of the variables.
        first: String,
        /// Another.
        second: String,
    },
    /// The degree is too high for an operation that stores every coefficient.
    #[error("the degree {degree} is above the limit of {limit} for this operation")]
    DegreeTooHigh {
        /// The degree found.
        degree: u64,
        /// The highest degree allowed.
        limit: u64,
    },
    /// The roots of the zero polynomial were asked for.
    #[error("every number is a root of the zero polynomial")]
    EveryNumberIsARoot,
}
