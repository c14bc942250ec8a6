//! Works out a formula in a carrier, as it is read.

use core::ops::Neg;

use num_traits::{One, Zero};

use super::expansion;
use super::readable::{Reading, Size};
use super::syntax::{self, FormulaF};
use crate::hierarchy::balanced;
use crate::{Integer, ParseError, Polynomial, PolynomialError};

/// The largest product of the sizes of two factors, in words.
const MAX_PRODUCT: u64 = 1 << 24;

enum Value<T> {
    /// A part with no names is worked out in the rationals, so that it can be an exponent.
    Number(Polynomial),
    /// Summands, which are added up late so that the sum so far is not copied for each.
    Sum(Vec<T>),
}

impl<T> Default for Value<T> {
    fn default() -> Self {
        Self::Number(Polynomial::zero())
    }
}

impl<T: Reading> Value<T> {
    fn of(value: T) -> Self {
        Self::Sum([value].into())
    }

    fn summands(self) -> Result<Vec<T>, String> {
        match self {
            Self::Sum(summands) => Ok(summands),
            Self::Number(number) => {
                let number = number.as_constant().unwrap_or_default();
                let value =
                    T::number(&number).ok_or("a number here has no value in this carrier")?;
                Ok([value].into())
            }
        }
    }

    fn total(self) -> Result<T, String> {
        Ok(balanced(self.summands()?, T::add).unwrap_or_else(T::zero))
    }

    fn plus(self, other: Self) -> Result<Self, String> {
        let (mut long, mut short) = (self.summands()?, other.summands()?);
        if long.len() < short.len() {
            core::mem::swap(&mut long, &mut short);
        }
        long.extend(short);
        Ok(Self::Sum(long))
    }

    fn negated(self) -> Result<Self, String> {
        match self {
            Self::Number(number) => Ok(Self::Number(-number)),
            sum => sum.total().map(Neg::neg).map(Self::of),
        }
    }

    fn inverted(self) -> Result<Self, String> {
        match self {
            Self::Number(divisor) => number(Polynomial::one().try_div(divisor)),
            sum => inverse(sum.total()?).map(Self::of),
        }
    }

    fn step(layer: FormulaF<Self>) -> Result<Self, String> {
        use Value::Number;
        match layer {
            FormulaF::Lit(value) => Ok(Number(value.into())),
            FormulaF::Var(name) => match &T::named(&name)[..] {
                [value] => Ok(Self::of(value.clone())),
                [] => Err(format!(
                    "`{}` names nothing in this carrier",
                    name.escape_debug()
                )),
                _ => Err(format!(
                    "`{name}` is ambiguous: this carrier and its parts both have it"
                )),
            },
            FormulaF::Add(Number(a), Number(b)) => number(a.try_add(b)),
            FormulaF::Add(a, b) => a.plus(b),
            FormulaF::Mul(Number(a), Number(b)) => number(a.try_mul(b)),
            FormulaF::Mul(a, b) => product(a.total()?, b.total()?).map(Self::of),
            FormulaF::Neg(a) => a.negated(),
            FormulaF::Sub(a, b) => Self::step(FormulaF::Add(a, b.negated()?)),
            FormulaF::Div(a, b) => Self::step(FormulaF::Mul(a, b.inverted()?)),
            FormulaF::Pow(base, Number(exponent)) => {
                let exponent = expansion::exponent(&exponent).map_err(|error| error.to_string())?;
                match base {
                    Number(base) => number(base.try_pow(&exponent)),
                    base => power(base.total()?, &exponent).map(Self::of),
                }
            }
            FormulaF::Pow(..) => number(Err(PolynomialError::NonIntegerExponent)),
        }
    }
}

fn number<T>(outcome: Result<Polynomial, PolynomialError>) -> Result<Value<T>, String> {
    outcome
        .map(Value::Number)
        .map_err(|error| error.to_string())
}

fn check(a: Size, b: Size) -> Result<(), String> {
    if a.degree + b.degree > u32::MAX.into() {
        Err(PolynomialError::ExponentOverflow.to_string())
    } else if a.words.saturating_mul(b.words) > MAX_PRODUCT {
        Err(PolynomialError::TooMuchWork.to_string())
    } else {
        Ok(())
    }
}

fn product<T: Reading>(a: T, b: T) -> Result<T, String> {
    check(a.size(), b.size()).map(|()| a * b)
}

fn inverse<T: Reading>(value: T) -> Result<T, String> {
    if value.is_zero() {
        return Err(PolynomialError::DivisionByZero.to_string());
    }
    check(value.size(), value.size())?;
    match value.inverse_candidate() {
        Some(inverse) if product(value, inverse.clone())?.is_one() => Ok(inverse),
        _ => Err("this divides by a value that has no inverse in this carrier".to_owned()),
    }
}

fn power<T: Reading>(base: T, exponent: &Integer) -> Result<T, String> {
    let base = if exponent.is_negative() {
        inverse(base)?
    } else {
        base
    };
    let count = exponent.abs();
    (0..count.bits() as usize)
        .rev()
        .try_fold(T::one(), |power, bit| {
            let square = product(power.clone(), power)?;
            if count.bit(bit) {
                product(square, base.clone())
            } else {
                Ok(square)
            }
        })
}

/// The value of a formula. See [`Readable`](super::Readable).
pub(crate) fn read<T: Reading>(text: &str) -> Result<T, ParseError> {
    let exact = syntax::fold(text, Value::<T::Exact>::step)?.total();
    let value = exact.and_then(|exact| {
        T::narrow(exact).ok_or_else(|| {
            "the value is outside this carrier: a part of it is too large, or is not whole"
                .to_owned()
        })
    });
    value.map_err(|message| ParseError::new(message, 0))
}
