//! Integers modulo a constant.

use core::fmt;
use core::ops::{Add, Mul, Neg};
use core::str::FromStr;

use num_traits::{CheckedDiv, One, Zero};

use super::{Integer, Rational, word};
use crate::ParseError;
use crate::hierarchy::{CommutativeRing, Field};

/// The ring of integers modulo `N > 0`.
///
/// It is not a [`Field`], whatever `N` is: see [`PrimeField`]. `/` needs a divisor prime to `N`.
/// There is no `ToPrimitive`, because a residue is not a faithful exponent.
///
/// ```
/// use algebra_structures::{hierarchy::CommutativeRing, number::Modular};
///
/// type Clock = Modular<12>;
/// assert_eq!(Clock::new(7) + Clock::new(8), Clock::new(3));
/// assert_eq!(Clock::new(4).reciprocal(), None);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Modular<const N: u64>(u64);

/// The field of integers modulo a prime `N < 2^63`. Any other `N` fails to build.
///
/// ```
/// use algebra_structures::number::PrimeField;
///
/// type F = PrimeField<7>;
/// assert_eq!(F::new(1) / F::new(3), F::new(5));
/// assert_eq!(F::from(-1).to_string(), "6");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PrimeField<const N: u64>(u64);

macro_rules! residues {
    ($Type:ident, $is_valid:expr, $rule:literal) => {
        impl<const N: u64> $Type<N> {
            /// The residue of `value`.
            pub const fn new(value: u64) -> Self {
                const { assert!($is_valid, $rule) };
                Self(value % N)
            }

            /// The representative in `0..N`.
            pub const fn value(self) -> u64 {
                self.0
            }
        }

        impl<const N: u64> From<Integer> for $Type<N> {
            fn from(n: Integer) -> Self {
                Self::new(n.residue(N))
            }
        }

        impl<const N: u64> From<i64> for $Type<N> {
            fn from(n: i64) -> Self {
                Integer::from(n).into()
            }
        }

        impl<const N: u64> Add for $Type<N> {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self(word::add(self.0, other.0, N))
            }
        }

        impl<const N: u64> Neg for $Type<N> {
            type Output = Self;
            fn neg(self) -> Self {
                Self(word::neg(self.0, N))
            }
        }

        impl<const N: u64> Mul for $Type<N> {
            type Output = Self;
            fn mul(self, other: Self) -> Self {
                Self(word::mul(self.0, other.0, N))
            }
        }

        impl<const N: u64> Zero for $Type<N> {
            fn zero() -> Self {
                Self::new(0)
            }
            fn is_zero(&self) -> bool {
                self.0 == 0
            }
        }

        impl<const N: u64> One for $Type<N> {
            fn one() -> Self {
                Self::new(1)
            }
        }

        impl<const N: u64> CheckedDiv for $Type<N> {
            fn checked_div(&self, divisor: &Self) -> Option<Self> {
                self.exact_quotient(divisor)
            }
        }

        impl<const N: u64> CommutativeRing for $Type<N> {
            fn reciprocal(&self) -> Option<Self> {
                word::inverse(self.0, N).map(Self)
            }
        }

        impl<const N: u64> fmt::Display for $Type<N> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        /// Reads what [`Rational`] reads, if the denominator has a reciprocal.
        impl<const N: u64> FromStr for $Type<N> {
            type Err = ParseError;
            fn from_str(text: &str) -> Result<Self, ParseError> {
                let (top, bottom) = text.parse::<Rational>()?.into_parts();
                let quotient = Self::from(top).exact_quotient(&bottom.clone().into());
                quotient.ok_or_else(|| {
                    let place = text.find(['/', '.', 'e', 'E']).unwrap_or(0);
                    ParseError::new(format!("{bottom} has no reciprocal modulo {N}"), place)
                })
            }
        }

        derived!(Sub [const N: u64] $Type<N>);
        derived!(Div [const N: u64] $Type<N>);
        derived!(Debug [const N: u64] $Type<N>);
        folds!([const N: u64] $Type<N>);
        by_reference!([const N: u64] $Type<N>: Add, Sub, Mul, Div, Neg);
        never_fails!([const N: u64] $Type<N>: Add, Sub, Mul, Neg);
        literals!([const N: u64] $Type<N>: Integer => Self::from);
        claim!([const N: u64] $Type<N>: AdditiveMonoid, AdditiveGroup, Semiring, Rng, Ring);
    };
}

residues!(Modular, N > 0, "the modulus of `Modular` must not be zero");
residues!(
    PrimeField,
    word::is_field_size(N),
    "the modulus of `PrimeField` must be a prime below 2^63"
);

impl<const N: u64> Field for PrimeField<N> {
    fn prime_residue(&self) -> Option<(u64, u64)> {
        Some((N, self.0))
    }
}
