//! The field of fractions of a Euclidean ring.

use core::fmt::{self, Display};
use core::ops::{Add, Mul, Neg};

use num_traits::{CheckedDiv, FromPrimitive, One, Zero};

use crate::hierarchy::{CommutativeRing, EuclideanRing};
use crate::text::operand;

/// A quotient of two elements of a Euclidean ring: a rational number, or a rational function.
///
/// It is kept in lowest terms with a normalized (positive, monic) denominator, so equal fractions
/// have equal parts.
///
/// ```
/// use algebra_structures::{Integer, number::Fraction};
///
/// let third = Fraction::new(Integer::from(2), Integer::from(-6)).unwrap();
/// assert_eq!(third.to_string(), "-1/3");
/// assert!(Fraction::new(Integer::from(2), Integer::from(0)).is_none());
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Fraction<R> {
    numerator: R,
    denominator: R,
}

impl<R: EuclideanRing> Fraction<R> {
    /// `numerator / denominator`; `None` if the denominator is zero.
    pub fn new(numerator: R, denominator: R) -> Option<Self> {
        (!denominator.is_zero()).then(|| {
            let (numerator, denominator) = cancel(numerator, denominator);
            Self::from_coprime(numerator, denominator)
        })
    }

    /// Normalizes parts that have no common factor, the second of which is not zero.
    pub(super) fn from_coprime(numerator: R, denominator: R) -> Self {
        let unit = denominator.normalizing_unit();
        if unit.is_one() {
            return Self {
                numerator,
                denominator,
            };
        }
        Self {
            numerator: numerator * unit.clone(),
            denominator: denominator * unit,
        }
    }

    /// The numerator, which carries the sign.
    pub fn numerator(&self) -> &R {
        &self.numerator
    }

    /// The denominator, which is never zero.
    pub fn denominator(&self) -> &R {
        &self.denominator
    }

    /// The numerator and the denominator.
    pub fn into_parts(self) -> (R, R) {
        (self.numerator, self.denominator)
    }

    /// Whether the denominator is one.
    pub fn is_integer(&self) -> bool {
        self.denominator.is_one()
    }

    /// The numerator, if the denominator is one.
    pub fn to_integer(&self) -> Option<R> {
        self.is_integer().then(|| self.numerator.clone())
    }
}

/// `value` without a factor that it is known to have.
fn without<R: EuclideanRing>(value: R, factor: &R) -> R {
    if factor.is_one() {
        return value;
    }
    value
        .div_rem(factor)
        .map_or(value, |(quotient, _)| quotient)
}

/// Removes the common factor.
fn cancel<R: EuclideanRing>(numerator: R, denominator: R) -> (R, R) {
    if denominator.is_one() {
        return (numerator, denominator);
    }
    let common = numerator.gcd(&denominator);
    (without(numerator, &common), without(denominator, &common))
}

impl<R: EuclideanRing> From<R> for Fraction<R> {
    fn from(numerator: R) -> Self {
        Self {
            numerator,
            denominator: R::one(),
        }
    }
}

impl<R: EuclideanRing> Add for Fraction<R> {
    type Output = Self;

    // Henrici's method: only a factor that the denominators share can cancel.
    fn add(self, other: Self) -> Self {
        if self.is_integer() && other.is_integer() {
            return Self::from(self.numerator + other.numerator);
        }
        let shared = self.denominator.gcd(&other.denominator);
        let left = without(self.denominator, &shared);
        let right = without(other.denominator, &shared);
        let total = self.numerator * right.clone() + other.numerator * left.clone();
        let (numerator, shared) = cancel(total, shared);
        Self::from_coprime(numerator, left * right * shared)
    }
}

impl<R: EuclideanRing> Mul for Fraction<R> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self.is_integer() && other.is_integer() {
            return Self::from(self.numerator * other.numerator);
        }
        let (a, d) = cancel(self.numerator, other.denominator);
        let (c, b) = cancel(other.numerator, self.denominator);
        Self::from_coprime(a * c, b * d)
    }
}

impl<R: EuclideanRing> Neg for Fraction<R> {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            numerator: -self.numerator,
            denominator: self.denominator,
        }
    }
}

impl<R: EuclideanRing> CheckedDiv for Fraction<R> {
    fn checked_div(&self, divisor: &Self) -> Option<Self> {
        self.exact_quotient(divisor)
    }
}

impl<R: EuclideanRing> Zero for Fraction<R> {
    fn zero() -> Self {
        R::zero().into()
    }
    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }
}

impl<R: EuclideanRing> One for Fraction<R> {
    fn one() -> Self {
        R::one().into()
    }
}

impl<R: EuclideanRing> Default for Fraction<R> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<R: EuclideanRing + FromPrimitive> FromPrimitive for Fraction<R> {
    literals!(@from R, Self::from, from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);

    /// The exact value of a finite `x`.
    fn from_f64(x: f64) -> Option<Self> {
        let (mantissa, exponent, sign) = num_traits::Float::integer_decode(x);
        let whole = R::from_i64(mantissa as i64 * i64::from(sign)).filter(|_| x.is_finite())?;
        let scale = crate::hierarchy::power(R::from_u8(2)?, exponent.unsigned_abs().into());
        if exponent < 0 {
            Self::new(whole, scale)
        } else {
            Some(Self::from(whole * scale))
        }
    }
}

impl<R: EuclideanRing> CommutativeRing for Fraction<R> {
    fn reciprocal(&self) -> Option<Self> {
        (!self.is_zero())
            .then(|| Self::from_coprime(self.denominator.clone(), self.numerator.clone()))
    }
}

derived!(Sub [R: EuclideanRing] Fraction<R>);
folds!([R: EuclideanRing] Fraction<R>);
derived!(Div [R: EuclideanRing] Fraction<R>);
derived!(Debug [R: EuclideanRing + Display] Fraction<R>);
by_reference!([R: EuclideanRing] Fraction<R>: Add, Sub, Mul, Div, Neg);
never_fails!([R: EuclideanRing] Fraction<R>: Add, Sub, Mul, Neg);
claim!([R: EuclideanRing] Fraction<R>: AdditiveMonoid, AdditiveGroup, Semiring, Rng, Ring, Field);

impl<R: EuclideanRing + Display> Display for Fraction<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_integer() {
            return self.numerator.fmt(f);
        }
        let numerator = operand(&self.numerator, &[' ']);
        let denominator = operand(&self.denominator, &[' ', '*', '/']);
        f.pad(&format!("{numerator}/{denominator}"))
    }
}
