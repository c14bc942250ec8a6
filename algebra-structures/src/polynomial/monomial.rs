//! Products of powers of numbered variables.

use core::cmp::Ordering;

use itertools::{EitherOrBoth, Itertools};
use smallvec::SmallVec;

use super::PolynomialError;

/// A variable's number and its exponent.
pub(crate) type Factor = (u32, u32);

/// The factors with a non-zero exponent, by rising variable. Only those are stored, so a sum of a
/// million different variables takes linear space.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Monomial(SmallVec<[Factor; 4]>);

impl Monomial {
    /// Collects factors of different variables, in any order.
    pub fn new(factors: impl IntoIterator<Item = Factor>) -> Self {
        let mut factors: SmallVec<_> = factors.into_iter().filter(|f| f.1 != 0).collect();
        factors.sort_unstable();
        Self(factors)
    }

    pub fn factors(&self) -> &[Factor] {
        &self.0
    }

    pub fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    pub fn degree(&self) -> u64 {
        self.0.iter().map(|f| u64::from(f.1)).sum()
    }

    pub fn exponent(&self, variable: u32) -> u32 {
        self.0
            .binary_search_by_key(&variable, |f| f.0)
            .map_or(0, |at| self.0[at].1)
    }

    /// Renumbers the variables by an injection.
    pub fn renamed(&self, rename: impl Fn(u32) -> u32) -> Self {
        Self::new(
            self.0
                .iter()
                .map(|&(variable, exponent)| (rename(variable), exponent)),
        )
    }

    /// Combines the exponents of each variable; `None` if `combine` refuses a pair.
    fn zip(&self, other: &Self, combine: impl Fn(u32, u32) -> Option<u32>) -> Option<Self> {
        let mut factors = SmallVec::new();
        for pair in self.0.iter().merge_join_by(&other.0, |a, b| a.0.cmp(&b.0)) {
            let (variable, exponent) = match pair {
                EitherOrBoth::Both(a, b) => (a.0, combine(a.1, b.1)?),
                EitherOrBoth::Left(a) => (a.0, combine(a.1, 0)?),
                EitherOrBoth::Right(b) => (b.0, combine(0, b.1)?),
            };
            if exponent != 0 {
                factors.push((variable, exponent));
            }
        }
        Some(Self(factors))
    }

    pub fn times(&self, other: &Self) -> Result<Self, PolynomialError> {
        self.zip(other, u32::checked_add)
            .ok_or(PolynomialError::ExponentOverflow)
    }

    /// The quotient, if `divisor` divides `self`.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        self.zip(divisor, u32::checked_sub)
    }

    /// The least monomial whose product with `self` is a multiple of `other`.
    pub fn lacking_from(&self, other: &Self) -> Self {
        Self::new(
            other
                .0
                .iter()
                .map(|&(v, e)| (v, e.saturating_sub(self.exponent(v)))),
        )
    }

    pub fn pow(&self, exponent: u32) -> Result<Self, PolynomialError> {
        let factors = self
            .0
            .iter()
            .map(|&(v, e)| Some((v, e.checked_mul(exponent)?)));
        factors
            .collect::<Option<Vec<_>>>()
            .map(Self::new)
            .ok_or(PolynomialError::ExponentOverflow)
    }

    /// Compares the exponents of the first variable in which the two differ.
    pub fn compare_from_first(&self, other: &Self) -> Ordering {
        let key = |&(variable, exponent): &Factor| (!variable, exponent);
        self.0.iter().map(key).cmp(other.0.iter().map(key))
    }

    /// Compares the exponents of the last variable in which the two differ.
    pub fn compare_from_last(&self, other: &Self) -> Ordering {
        self.0.iter().rev().cmp(other.0.iter().rev())
    }

    /// `x^2*y`, and nothing for the empty product.
    pub fn text<'a>(&self, name: impl Fn(u32) -> &'a str) -> String {
        self.0
            .iter()
            .map(|&(v, e)| crate::text::power_text(name(v), e.into()))
            .join("*")
    }
}
