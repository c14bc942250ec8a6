//! Polynomials over the rationals whose variables are named at run time.

mod accumulator;
mod arithmetic;
mod division;
mod limits;

use core::fmt;
use std::borrow::Cow;
use std::sync::Arc;

use num_traits::{One, Zero};

use super::sparse::{self, Terms};
use super::{Monomial, Order, PolynomialError};
use crate::Rational;
use crate::symbolic::Expression;
use crate::text::write_sum;
pub use accumulator::PolynomialAccumulator;

const ORDER: Order = Order::DegLex;

/// A polynomial over the rationals, in any variables, in normal form.
///
/// It prints with its variables in the order of their names (by code point), and its terms in
/// graded lexicographic order. The `try_` methods check the [limits](Self::MAX_TERMS) before they
/// work. The operators do not, and `*` panics if an exponent overflows.
///
/// An operation takes time for all the terms of its operands. To fold a long sum or product one
/// operand at a time, use a [`PolynomialAccumulator`].
///
/// ```
/// use algebra_structures::Polynomial;
///
/// let (x, y) = (Polynomial::variable("x"), Polynomial::variable("y"));
/// let square = (x - y).try_pow(&2.into())?;
/// assert_eq!(square.to_string(), "x^2 - 2*x*y + y^2");
/// assert!(square.try_pow(&1_000_000.into()).is_err());
/// # Ok::<(), algebra_structures::PolynomialError>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Polynomial {
    /// Exactly the variables that occur, rising. A monomial numbers its variables by this list.
    names: Vec<Arc<str>>,
    terms: Terms<Rational>,
}

impl Polynomial {
    /// The polynomial with no variables and this value.
    pub fn constant(value: Rational) -> Self {
        Self {
            names: Vec::new(),
            terms: sparse::single(Monomial::default(), value),
        }
    }

    /// The variable of this name. A name that is not a word prints, and is read, in backticks.
    pub fn variable(name: &str) -> Self {
        Self {
            names: vec![name.into()],
            terms: vec![(Monomial::new([(0, 1)]), Rational::one())],
        }
    }

    /// The value, if there are no variables.
    pub fn as_constant(&self) -> Option<Rational> {
        let value = || {
            self.terms
                .first()
                .map_or_else(Rational::zero, |term| term.1.clone())
        };
        self.names.is_empty().then(value)
    }

    /// The names of the variables that occur, in order.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = &str> {
        self.names.iter().map(|name| &**name)
    }

    /// Each term's coefficient and its variables with their exponents, in the order they print.
    ///
    /// ```
    /// let x = algebra_structures::Polynomial::variable("x");
    /// let square = &x * &x;
    /// let (coefficient, factors) = square.terms().next().unwrap();
    /// assert_eq!((coefficient, factors.collect()), (&1.into(), vec![("x", 2)]));
    /// ```
    pub fn terms(
        &self,
    ) -> impl ExactSizeIterator<Item = (&Rational, impl Iterator<Item = (&str, u32)>)> {
        self.terms.iter().map(|(monomial, coefficient)| {
            (
                coefficient,
                monomial.factors().iter().map(|&(v, e)| (self.name(v), e)),
            )
        })
    }

    /// The total degree; `None` for zero.
    pub fn degree(&self) -> Option<u64> {
        self.terms.first().map(|term| term.0.degree())
    }

    /// The partial derivative in the variable `name`.
    pub fn derivative(&self, name: &str) -> Self {
        match self.variables().position(|own| own == name) {
            Some(v) => Self::trimmed(
                self.names.clone(),
                sparse::derivative(&self.terms, v as u32),
            ),
            None => Self::zero(),
        }
    }

    /// Names the variables of terms, in any order, that are numbered by the list `names`.
    pub(crate) fn from_numbered(names: &[impl AsRef<str>], terms: Terms<Rational>) -> Self {
        let names: Vec<Arc<str>> = names.iter().map(|name| name.as_ref().into()).collect();
        let mut rising = names.clone();
        rising.sort();
        let terms = Self { names, terms }.numbered_by(&rising);
        Self::trimmed(rising, sparse::normalize(terms, ORDER))
    }

    /// The terms, in no particular order, with the variables numbered by `place`.
    pub(crate) fn to_numbered(
        &self,
        place: impl Fn(&str) -> Option<u32>,
    ) -> Result<Terms<Rational>, PolynomialError> {
        let missing = |name: &str| PolynomialError::UndeclaredVariable {
            name: name.to_owned(),
        };
        let places = self
            .variables()
            .map(|name| place(name).ok_or_else(|| missing(name)));
        let places = places.collect::<Result<Vec<_>, _>>()?;
        Ok(self
            .terms
            .iter()
            .map(|(m, c)| (m.renamed(|v| places[v as usize]), c.clone()))
            .collect())
    }

    fn name(&self, variable: u32) -> &str {
        &self.names[variable as usize]
    }

    /// Drops the names that no term uses.
    fn trimmed(names: Vec<Arc<str>>, terms: Terms<Rational>) -> Self {
        let degrees = sparse::degrees(&terms);
        if degrees.len() == names.len() && !degrees.contains(&0) {
            return Self { names, terms };
        }
        let used = names.iter().zip(degrees).filter(|pair| pair.1 > 0);
        let used: Vec<_> = used.map(|pair| pair.0.clone()).collect();
        Self {
            terms: Self { names, terms }.numbered_by(&used),
            names: used,
        }
    }

    /// The terms, renumbered for a rising list that has every variable they use.
    fn numbered_by(mut self, names: &[Arc<str>]) -> Terms<Rational> {
        if self.names != names {
            let place = |name| names.partition_point(|other| other < name) as u32;
            let places: Vec<u32> = self.names.iter().map(place).collect();
            for (monomial, _) in &mut self.terms {
                *monomial = monomial.renamed(|v| places[v as usize]);
            }
        }
        self.terms
    }

    /// The variables of all the parts, and the terms of each part numbered by them.
    fn aligned(parts: Vec<Self>) -> (Vec<Arc<str>>, Vec<Terms<Rational>>) {
        let mut names: Vec<_> = parts
            .iter()
            .flat_map(|part| part.names.iter().cloned())
            .collect();
        names.sort();
        names.dedup();
        let terms = parts
            .into_iter()
            .map(|part| part.numbered_by(&names))
            .collect();
        (names, terms)
    }
}

impl From<Rational> for Polynomial {
    fn from(value: Rational) -> Self {
        Self::constant(value)
    }
}

/// A name as the reader takes it: in backticks, unless it is a word.
fn written(name: &str) -> Cow<'_, str> {
    let is_plain = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'_');
    if is_plain {
        name.into()
    } else {
        Expression::variable(name).to_string().into()
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.names.iter().map(|name| written(name)).collect();
        let name = |variable: u32| &*names[variable as usize];
        write_sum(f, self.terms.iter().map(|(m, c)| (c, m.text(name))))
    }
}

derived!(Debug [] Polynomial);
