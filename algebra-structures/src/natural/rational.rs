//! Fractions of trees.

use core::cmp::Ordering;
use core::fmt;
use core::ops::Neg;
use core::str::FromStr;

use num_traits::{One, Zero};

use super::notation::at_start;
use super::operators::fallible;
use super::{Natural, NaturalError, Outcome, Tree};
use crate::hierarchy::CommutativeRing;
use crate::{ParseError, Rational};

/// A signed fraction of two trees, in lowest terms. It is a [`Field`](crate::hierarchy::Field).
///
/// The operators panic at the limits of [`Natural`], where the `try_` forms give an error. It prints
/// and parses as `-3/2`. A part of more than about 256 bits prints in the notation of `N`.
///
/// ```
/// use algebra_structures::natural::{Natural, RunTree, TreeRational};
///
/// let sum = "1/2".parse::<TreeRational>()? - "5/3".parse::<TreeRational>()?;
/// assert_eq!(sum.to_string(), "-7/6");
///
/// let tiny = TreeRational::new(RunTree::from(3), RunTree::tower(100)?)?;
/// assert_eq!((&tiny + &tiny) / tiny, RunTree::from(2).into());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct TreeRational<N = Tree> {
    /// Zero is not negative.
    is_negative: bool,
    numerator: N,
    denominator: N,
}

/// Divides both by their greatest common divisor, which it gives last.
fn cancel<N: Natural>(a: &N, b: &N) -> Outcome<(N, N, N)> {
    let common = a.gcd(b)?;
    Ok((a.div_rem(&common)?.0, b.div_rem(&common)?.0, common))
}

impl<N: Natural> TreeRational<N> {
    pub(super) fn from_coprime(is_negative: bool, numerator: N, denominator: N) -> Self {
        Self {
            is_negative: is_negative && !numerator.is_zero(),
            numerator,
            denominator,
        }
    }

    /// `numerator / denominator`. Negate it for a negative fraction.
    pub fn new(numerator: N, denominator: N) -> Result<Self, NaturalError> {
        Self::from(numerator).try_div(&denominator.into())
    }

    /// The same number, on trees.
    pub fn from_rational(value: &Rational) -> Result<Self, NaturalError> {
        let [numerator, denominator] =
            [value.numerator(), value.denominator()].map(|n| N::from_integer(&n.abs()));
        Ok(Self::from_coprime(
            value.is_negative(),
            numerator?,
            denominator?,
        ))
    }

    /// The same number, on big integers.
    pub fn to_rational(&self) -> Result<Rational, NaturalError> {
        let size = Rational::from(self.numerator.to_integer()?)
            / Rational::from(self.denominator.to_integer()?);
        Ok(if self.is_negative { -size } else { size })
    }

    /// Whether `self < 0`.
    pub fn is_negative(&self) -> bool {
        self.is_negative
    }

    /// The numerator, without the sign.
    pub fn numerator(&self) -> &N {
        &self.numerator
    }

    /// The denominator, which is not zero.
    pub fn denominator(&self) -> &N {
        &self.denominator
    }

    /// The sum.
    pub fn try_add(&self, other: &Self) -> Result<Self, NaturalError> {
        let (own_part, other_part, common) = cancel(&self.denominator, &other.denominator)?;
        let (a, b) = (
            self.numerator.try_mul(&other_part)?,
            other.numerator.try_mul(&own_part)?,
        );
        let (is_negative, total) = match (self.is_negative == other.is_negative, a >= b) {
            (true, _) => (self.is_negative, a.try_add(&b)?),
            (false, true) => (self.is_negative, a.try_sub(&b)?),
            (false, false) => (other.is_negative, b.try_sub(&a)?),
        };
        // Only a factor of what the denominators share can cancel.
        let (numerator, common, _) = cancel(&total, &common)?;
        Ok(Self::from_coprime(
            is_negative,
            numerator,
            own_part.try_mul(&other_part)?.try_mul(&common)?,
        ))
    }

    /// The difference.
    pub fn try_sub(&self, other: &Self) -> Result<Self, NaturalError> {
        self.try_add(&-other)
    }

    /// The product.
    pub fn try_mul(&self, other: &Self) -> Result<Self, NaturalError> {
        let (a, d, _) = cancel(&self.numerator, &other.denominator)?;
        let (c, b, _) = cancel(&other.numerator, &self.denominator)?;
        Ok(Self::from_coprime(
            self.is_negative != other.is_negative,
            a.try_mul(&c)?,
            b.try_mul(&d)?,
        ))
    }

    /// The quotient.
    pub fn try_div(&self, divisor: &Self) -> Result<Self, NaturalError> {
        self.try_mul(&divisor.reciprocal().ok_or(NaturalError::DivisionByZero)?)
    }

    /// The order. It takes two products, so it can fail, and there is no `Ord`.
    pub fn try_cmp(&self, other: &Self) -> Result<Ordering, NaturalError> {
        if self.is_negative != other.is_negative {
            return Ok(other.is_negative.cmp(&self.is_negative));
        }
        let (a, b) = (
            self.numerator.try_mul(&other.denominator)?,
            other.numerator.try_mul(&self.denominator)?,
        );
        Ok(if self.is_negative {
            b.cmp(&a)
        } else {
            a.cmp(&b)
        })
    }
}

impl<N: Natural> From<N> for TreeRational<N> {
    fn from(whole: N) -> Self {
        Self::from_coprime(false, whole, N::one())
    }
}

impl<N: Natural> Zero for TreeRational<N> {
    fn zero() -> Self {
        N::zero().into()
    }
    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }
}

impl<N: Natural> One for TreeRational<N> {
    fn one() -> Self {
        N::one().into()
    }
}

impl<N: Natural> Neg for TreeRational<N> {
    type Output = Self;
    fn neg(self) -> Self {
        Self::from_coprime(!self.is_negative, self.numerator, self.denominator)
    }
}

impl<N: Natural> CommutativeRing for TreeRational<N> {
    fn reciprocal(&self) -> Option<Self> {
        (!self.is_zero()).then(|| {
            Self::from_coprime(
                self.is_negative,
                self.denominator.clone(),
                self.numerator.clone(),
            )
        })
    }
}

/// `None` only where [`TreeRational::try_cmp`] fails.
impl<N: Natural> PartialOrd for TreeRational<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        if self == other {
            Some(Ordering::Equal)
        } else {
            self.try_cmp(other).ok()
        }
    }
}

impl<N: Natural> fmt::Display for TreeRational<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (
            sign,
            Self {
                numerator,
                denominator,
                ..
            },
        ) = (if self.is_negative { "-" } else { "" }, self);
        let below = if denominator.is_one() {
            String::new()
        } else {
            format!("/{denominator:?}")
        };
        f.pad(&format!("{sign}{numerator:?}{below}"))
    }
}

/// Reads what a [`Rational`] reads, and what is printed.
impl<N: Natural> FromStr for TreeRational<N> {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        // With no digit or operator of a formula inside a part, the first `/` is the fraction's bar.
        let is_tree =
            |part: &str| !part.contains(|c: char| c.is_ascii_digit() || "+-−*^/".contains(c));
        let is_part = |part: &str| is_tree(part) || part.trim().bytes().all(|c| c.is_ascii_digit());
        let unsigned = text.trim_start().strip_prefix(['-', '−']);
        let rest = unsigned.unwrap_or(text);
        let (above, below) = rest.split_once('/').unwrap_or((rest, "1"));
        if !(is_part(above) && is_part(below)) {
            return Self::from_rational(&text.parse()?).map_err(at_start);
        }
        let start = text.len() - rest.len();
        let part = |part: &str, start| {
            part.parse()
                .map_err(|error: ParseError| error.shifted(start))
        };
        let size = Self::new(part(above, start)?, part(below, start + above.len() + 1)?)
            .map_err(at_start)?;
        Ok(if unsigned.is_some() { -size } else { size })
    }
}

fallible! { [N: Natural] TreeRational<N>:
    Add add CheckedAdd checked_add Self::try_add;
    Sub sub CheckedSub checked_sub Self::try_sub;
    Mul mul CheckedMul checked_mul Self::try_mul;
    Div div CheckedDiv checked_div Self::try_div;
}
by_reference!([N: Natural] TreeRational<N>: Neg);
never_fails!([N: Natural] TreeRational<N>: Neg);
literals!([N: Natural] TreeRational<N>: Rational => |n| Self::from_rational(&n).expect("a machine number is within the limits"));
exponents!([N: Natural] TreeRational<N>: |n| n.to_rational().ok());
derived!(Debug [N: Natural] TreeRational<N>);
folds!([N: Natural] TreeRational<N>);
claim!([N: Natural] TreeRational<N>: AdditiveMonoid, AdditiveGroup, Semiring, Rng, Ring, Field);
