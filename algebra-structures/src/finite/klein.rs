//! The smallest group that is not cyclic.

use core::fmt;
use core::ops::{Add, Neg};
use core::str::FromStr;

use num_traits::{FromPrimitive, Zero};

use super::Finite;
use crate::ParseError;
use crate::hierarchy::{Group, Monoid, Semigroup};
use crate::text::Piece;

/// The Klein four-group: the symmetries of a rectangle. Each element undoes itself.
///
/// Its operation is both `combine` and `+`. The literals 0 to 3 are its elements in order, and they
/// print as `e`, `a`, `b` and `c`.
///
/// ```
/// use algebra_structures::finite::Klein;
///
/// assert_eq!(Klein::A + "b".parse::<Klein>()?, Klein::C);
/// assert_eq!((Klein::C + Klein::C).to_string(), "e");
/// # Ok::<(), algebra_structures::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Klein {
    /// The identity.
    #[default]
    E,
    /// One reflection.
    A,
    /// The other reflection.
    B,
    /// Both, which is a half turn.
    C,
}

impl Klein {
    pub(super) const ALL: [Self; 4] = [Self::E, Self::A, Self::B, Self::C];
    const NAMES: [&str; 4] = ["e", "a", "b", "c"];
}

impl Add for Klein {
    type Output = Self;
    #[expect(
        clippy::suspicious_arithmetic_impl,
        reason = "each reflection is one bit"
    )]
    fn add(self, other: Self) -> Self {
        Self::ALL[self as usize ^ other as usize]
    }
}

impl Neg for Klein {
    type Output = Self;
    fn neg(self) -> Self {
        self
    }
}

impl Zero for Klein {
    fn zero() -> Self {
        Self::E
    }
    fn is_zero(&self) -> bool {
        *self == Self::E
    }
}

impl Semigroup for Klein {
    fn append(&mut self, other: Self) {
        *self += other;
    }
}

impl Monoid for Klein {
    fn empty() -> Self {
        Self::E
    }
}

impl Group for Klein {
    fn inverse(&self) -> Self {
        *self
    }
}

impl FromPrimitive for Klein {
    fn from_i64(n: i64) -> Option<Self> {
        Self::from_index(n.try_into().ok()?)
    }
    fn from_u64(n: u64) -> Option<Self> {
        Self::from_index(n)
    }
    fn from_f64(x: f64) -> Option<Self> {
        Self::members().find(|k| k.index() as f64 == x)
    }
}

impl fmt::Display for Klein {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize])
    }
}

impl FromStr for Klein {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let name = Piece::new(text);
        let found = Self::members().find(|&k| Self::NAMES[k as usize] == name.text);
        found.ok_or_else(|| name.error("expected `e`, `a`, `b` or `c`"))
    }
}

derived!(Sub [] Klein);
by_reference!([] Klein: Add, Sub, Neg);
never_fails!([] Klein: Add, Sub, Neg);
claim!([] Klein: AdditiveMonoid, AdditiveGroup, AbelianGroup);
