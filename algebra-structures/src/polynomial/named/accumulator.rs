//! Folds long sums and products without copying the result so far at every step.

use core::ops::Neg;
use std::collections::BTreeMap;
use std::sync::Arc;

use num_traits::Zero;

use super::{Polynomial, limits};
use crate::polynomial::{Monomial, PolynomialError, sparse};
use crate::{Integer, Rational};

/// A [`Polynomial`] under construction, for a fold over an expression.
///
/// It has the checked operations of a polynomial. A sum or difference of `n` terms, or a product of
/// `n` variables, takes O(n log n) time in all, whether it nests to the left or to the right.
/// Like terms are collected late, so a sum that is beyond the limits may be reported by a later
/// operation or by [`finish`](Self::finish).
///
/// ```
/// use algebra_structures::{Polynomial, PolynomialAccumulator};
///
/// let mut total = PolynomialAccumulator::from(Polynomial::variable("a"));
/// for name in ["c", "b", "c"] {
///     total = total.try_sub(Polynomial::variable(name).into())?;
/// }
/// assert_eq!(total.finish()?.to_string(), "a - b - 2*c");
/// # Ok::<(), algebra_structures::PolynomialError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PolynomialAccumulator(State);

#[derive(Clone, Debug)]
enum State {
    Ready(Polynomial),
    Sum(Box<Sum>),
    Product(Box<Product>),
}

/// Summands that wait to be collected.
#[derive(Clone, Debug)]
struct Sum {
    /// A part is subtracted if its flag differs from `negated`.
    parts: Vec<(bool, Polynomial)>,
    negated: bool,
    /// The size of all the parts, and of the largest.
    weight: u64,
    heaviest: u64,
}

/// One non-zero term, in a form that takes a new variable in logarithmic time.
#[derive(Clone, Debug)]
struct Product {
    coefficient: Rational,
    exponents: BTreeMap<Arc<str>, u32>,
}

impl Sum {
    fn of(part: Polynomial) -> Self {
        let sizes = part
            .terms
            .iter()
            .map(|(m, c)| m.factors().len() as u64 + c.bits() / 64);
        let weight = 1 + sizes.sum::<u64>();
        Self {
            parts: vec![(false, part)],
            negated: false,
            weight,
            heaviest: weight,
        }
    }

    fn absorb(&mut self, mut other: Self) {
        if self.parts.len() < other.parts.len() {
            core::mem::swap(self, &mut other);
        }
        let flip = self.negated != other.negated;
        self.parts.extend(
            other
                .parts
                .into_iter()
                .map(|(flag, part)| (flag != flip, part)),
        );
        self.weight += other.weight;
        self.heaviest = self.heaviest.max(other.heaviest);
    }

    /// Collecting only when the size has multiplied bounds both the memory and the repeated work.
    fn is_due(&self) -> bool {
        self.weight > 8 * self.heaviest + 4096
    }

    fn finish(self) -> Result<Polynomial, PolynomialError> {
        let signed =
            |(flag, part): (bool, Polynomial)| if flag == self.negated { part } else { -part };
        Polynomial::try_sum(self.parts.into_iter().map(signed).collect())
    }
}

impl Product {
    fn absorb(&mut self, mut other: Self) -> Result<(), PolynomialError> {
        if self.exponents.len() < other.exponents.len() {
            core::mem::swap(self, &mut other);
        }
        for (name, exponent) in other.exponents {
            let own = self.exponents.entry(name).or_default();
            *own = own
                .checked_add(exponent)
                .ok_or(PolynomialError::ExponentOverflow)?;
        }
        limits::check_bits((self.coefficient.bits() + other.coefficient.bits() - 1) as f64)?;
        self.coefficient *= other.coefficient;
        Ok(())
    }

    fn finish(self) -> Polynomial {
        let monomial = Monomial::new((0..).zip(self.exponents.values().copied()));
        let terms = sparse::single(monomial, self.coefficient);
        Polynomial {
            names: self.exponents.into_keys().collect(),
            terms,
        }
    }
}

impl PolynomialAccumulator {
    /// The polynomial, in normal form.
    pub fn finish(self) -> Result<Polynomial, PolynomialError> {
        match self.0 {
            State::Ready(polynomial) => Ok(polynomial),
            State::Sum(sum) => sum.finish(),
            State::Product(product) => Ok(product.finish()),
        }
    }

    /// See [`Polynomial::try_add`].
    pub fn try_add(self, other: Self) -> Result<Self, PolynomialError> {
        let mut sum = self.into_sum()?;
        sum.absorb(*other.into_sum()?);
        if sum.is_due() {
            sum.finish().map(Self::from)
        } else {
            Ok(Self(State::Sum(sum)))
        }
    }

    /// See [`Polynomial::try_sub`].
    pub fn try_sub(self, other: Self) -> Result<Self, PolynomialError> {
        self.try_add(-other)
    }

    /// See [`Polynomial::try_mul`].
    pub fn try_mul(self, other: Self) -> Result<Self, PolynomialError> {
        match (self.into_factor()?.0, other.into_factor()?.0) {
            (State::Product(mut a), State::Product(b)) => {
                a.absorb(*b)?;
                Ok(Self(State::Product(a)))
            }
            (a, b) => Self(a).finish()?.try_mul(Self(b).finish()?).map(Self::from),
        }
    }

    /// See [`Polynomial::try_div`].
    pub fn try_div(self, divisor: Self) -> Result<Self, PolynomialError> {
        self.try_mul(
            divisor
                .finish()?
                .inverted(PolynomialError::NonConstantDivisor)?
                .into(),
        )
    }

    /// See [`Polynomial::try_pow`].
    pub fn try_pow(self, exponent: &Integer) -> Result<Self, PolynomialError> {
        self.finish()?.try_pow(exponent).map(Self::from)
    }

    fn into_sum(self) -> Result<Box<Sum>, PolynomialError> {
        match self.0 {
            State::Sum(sum) => Ok(sum),
            _ => Ok(Box::new(Sum::of(self.finish()?))),
        }
    }

    /// The same value: a product if it has one term, and ready otherwise.
    fn into_factor(self) -> Result<Self, PolynomialError> {
        if let State::Product(_) = self.0 {
            return Ok(self);
        }
        let Polynomial { names, terms } = self.finish()?;
        Ok(Self(match <[_; 1]>::try_from(terms) {
            Ok([(monomial, coefficient)]) => {
                let exponents = names
                    .into_iter()
                    .zip(monomial.factors().iter().map(|f| f.1))
                    .collect();
                State::Product(Box::new(Product {
                    coefficient,
                    exponents,
                }))
            }
            Err(terms) => State::Ready(Polynomial { names, terms }),
        }))
    }
}

impl Neg for PolynomialAccumulator {
    type Output = Self;

    fn neg(mut self) -> Self {
        match &mut self.0 {
            State::Ready(polynomial) => {
                let mut sum = Sum::of(core::mem::take(polynomial));
                sum.negated = true;
                self.0 = State::Sum(Box::new(sum));
            }
            State::Sum(sum) => sum.negated = !sum.negated,
            State::Product(product) => product.coefficient = -&product.coefficient,
        }
        self
    }
}

impl From<Polynomial> for PolynomialAccumulator {
    fn from(polynomial: Polynomial) -> Self {
        Self(State::Ready(polynomial))
    }
}

impl Default for PolynomialAccumulator {
    fn default() -> Self {
        Polynomial::zero().into()
    }
}
