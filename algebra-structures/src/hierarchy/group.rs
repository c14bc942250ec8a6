//! Structures with one operation, which every element can undo.

use core::iter;
use core::ops::AddAssign;

use algebra_core::monoid::{Dual, Monoid, Sum};

use super::AdditiveGroup;
use crate::Integer;

/// A [`Monoid`] in which every element has an inverse.
///
/// `a.combine(a.inverse()) == G::empty()` and `a.inverse().combine(a) == G::empty()`
///
/// ```
/// use algebra_core::monoid::Sum;
/// use algebra_structures::{Integer, hierarchy::Group};
///
/// assert_eq!(Sum(Integer::from(3)).power(-2), Sum(Integer::from(-6)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a group",
    label = "this needs an inverse for every element",
    note = "only some functions and matrices have inverses; a ring is a group inside `Sum`"
)]
pub trait Group: Monoid + Clone + PartialEq {
    /// The element that undoes `self`.
    #[must_use]
    fn inverse(&self) -> Self;

    /// Combines `exponent` copies of `self`, or of its inverse if that is negative.
    #[must_use]
    fn power(&self, exponent: i64) -> Self {
        let base = if exponent < 0 {
            self.inverse()
        } else {
            self.clone()
        };
        base.times(exponent.unsigned_abs())
    }

    /// [`power`](Self::power), for an exponent of any size.
    #[must_use]
    fn pow(&self, exponent: &Integer) -> Self {
        let base = self.power(if exponent.is_negative() { -1 } else { 1 });
        let count = exponent.abs();
        let bits = (0..count.bits() as usize).rev();
        bits.fold(Self::empty(), |power, bit| {
            let square = power.clone().combine(power);
            if count.bit(bit) {
                square.combine(base.clone())
            } else {
                square
            }
        })
    }

    /// `by · self · by⁻¹`, which makes conjugation a left action. GAP's `g^h` is `h⁻¹ · g · h`.
    #[must_use]
    fn conjugate(&self, by: &Self) -> Self {
        by.clone().combine(self.clone()).combine(by.inverse())
    }

    /// `self · other · self⁻¹ · other⁻¹`. GAP's `Comm` has the inverses first.
    #[must_use]
    fn commutator(&self, other: &Self) -> Self {
        other.conjugate(self).combine(other.inverse())
    }
}

/// A [`Group`] in which `a.combine(b) == b.combine(a)`.
///
/// ```
/// use algebra_structures::{finite::Klein, hierarchy::AbelianGroup};
///
/// fn difference<G: AbelianGroup>(a: G, b: G) -> G {
///     a.combine(b.inverse())
/// }
/// assert_eq!(difference(Klein::A, Klein::B), Klein::C);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a commutative group")]
pub trait AbelianGroup: Group {}

impl<T: AdditiveGroup + AddAssign + iter::Sum> Group for Sum<T> {
    fn inverse(&self) -> Self {
        Self(-self.0.clone())
    }
}

impl<G: Group> Group for Dual<G> {
    fn inverse(&self) -> Self {
        Self(self.0.inverse())
    }
}

impl<G: Group, H: Group> Group for (G, H) {
    fn inverse(&self) -> Self {
        (self.0.inverse(), self.1.inverse())
    }
}

claim!([T: AdditiveGroup + AddAssign + iter::Sum] Sum<T>: AbelianGroup);
claim!([G: AbelianGroup] Dual<G>: AbelianGroup);
claim!([G: AbelianGroup, H: AbelianGroup] (G, H): AbelianGroup);
