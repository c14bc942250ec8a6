//! What complex numbers, quaternions, octonions and dual numbers share: a few components, and a
//! table that says which unit is the product of two units.

use core::ops::Div;

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, Float};

use crate::hierarchy::Arithmetic;
use crate::specialize::{restore, view};

/// The product of units `i` and `j` is unit `i ^ j` times the entry of a table: 1, −1 or 0.
///
/// This is the table that Cayley and Dickson's doubling gives: `(a, b)(c, d) = (ac − d*b, da + bc*)`, where
/// `*` conjugates.
pub(super) fn doubled(i: usize, j: usize) -> i8 {
    if i == 0 || j == 0 {
        return 1;
    }
    let half = 1 << (i | j).ilog2();
    let (left, right) = (i % half, j % half);
    let conjugated = if right == 0 { 1 } else { -1 };
    match (i >= half, j >= half) {
        (true, true) => -conjugated * doubled(right, left),
        (true, false) => conjugated * doubled(left, right),
        _ => doubled(right, left),
    }
}

/// The operations on components, of which any may refuse.
pub(super) struct Operations<R> {
    pub add: fn(&R, &R) -> Option<R>,
    pub sub: fn(&R, &R) -> Option<R>,
    pub mul: fn(&R, &R) -> Option<R>,
}

pub(super) fn checked<R: CheckedAdd + CheckedSub + CheckedMul>() -> Operations<R> {
    Operations {
        add: R::checked_add,
        sub: R::checked_sub,
        mul: R::checked_mul,
    }
}

pub(super) fn plain<R: Arithmetic>() -> Operations<R> {
    Operations {
        add: |a, b| Some(a.clone() + b.clone()),
        sub: |a, b| Some(a.clone() - b.clone()),
        mul: |a, b| Some(a.clone() * b.clone()),
    }
}

/// An array, unless an item is missing.
#[inline]
pub(super) fn all<R, const N: usize>(item: impl FnMut(usize) -> Option<R>) -> Option<[R; N]> {
    let items: [_; N] = core::array::from_fn(item);
    items
        .iter()
        .all(Option::is_some)
        .then(|| items.map(Option::unwrap))
}

#[inline]
pub(super) fn product<R, const N: usize>(
    a: &[R; N],
    b: &[R; N],
    table: impl Fn(usize, usize) -> i8,
    with: &Operations<R>,
) -> Option<[R; N]> {
    all(|k| {
        // The first unit is one in every table.
        let first = (with.mul)(&a[0], &b[k])?;
        (1..N).try_fold(first, |sum, i| match table(i, i ^ k) {
            0 => Some(sum),
            1 => (with.add)(&sum, &(with.mul)(&a[i], &b[i ^ k])?),
            _ => (with.sub)(&sum, &(with.mul)(&a[i], &b[i ^ k])?),
        })
    })
}

/// `a` times the conjugate of `b`, and the norm of `b`.
fn over_norm<R: Arithmetic, const N: usize>(
    a: &[R; N],
    b: &[R; N],
    with: &Operations<R>,
) -> Option<([R; N], R)> {
    let conjugate = all(|i| {
        if i == 0 {
            Some(b[0].clone())
        } else {
            (with.sub)(&R::zero(), &b[i])
        }
    })?;
    let norm = b
        .iter()
        .try_fold(R::zero(), |sum, x| (with.add)(&sum, &(with.mul)(x, x)?))?;
    Some((product(a, &conjugate, doubled, with)?, norm))
}

/// For floats, a power of two near the largest component.
fn magnitude<F: Float + 'static, R: 'static, const N: usize>(parts: &[R; N]) -> Option<R> {
    let largest = view::<_, [F; N]>(parts)?
        .iter()
        .fold(F::zero(), |most, x| most.max(x.abs()));
    Some(largest.log2().floor().exp2())
        .filter(|scale| scale.is_normal())
        .map(restore)
}

pub(super) fn quotient<R: Arithmetic + Div<Output = R>, const N: usize>(
    a: [R; N],
    b: [R; N],
) -> [R; N] {
    // The norm of floats can overflow or vanish where the quotient is ordinary.
    let (a, b) = match magnitude::<f64, R, N>(&b).or_else(|| magnitude::<f32, R, N>(&b)) {
        Some(scale) => (a.map(|x| x / scale.clone()), b.map(|x| x / scale.clone())),
        None => (a, b),
    };
    let (scaled, norm) = over_norm(&a, &b, &plain()).expect("plain operations do not refuse");
    scaled.map(|x| x / norm.clone())
}

pub(super) fn checked_quotient<R, const N: usize>(a: &[R; N], b: &[R; N]) -> Option<[R; N]>
where
    R: Arithmetic + CheckedAdd + CheckedSub + CheckedMul + CheckedDiv,
{
    let (scaled, norm) = over_norm(a, b, &checked())?;
    all(|i| scaled[i].checked_div(&norm))
}

/// Implements the arithmetic of `struct $Type<R>([R; $n])`, whose units have these names and table.
macro_rules! components {
    ($Type:ident, $n:literal, $names:expr, $table:expr) => {
        const _: () = {
            use core::fmt::{self, Display};
            use core::ops::{Add, Mul, Neg, Sub};

            use num_traits::{CheckedAdd, CheckedMul, CheckedNeg, CheckedSub};
            use num_traits::{FromPrimitive, One, ToPrimitive, Zero};

            use $crate::hierarchy::{Arithmetic, Module, Ring};
            use $crate::number::components::{all, checked, plain, product};

            impl<R> $Type<R> {
                /// The name of each unit. The first is one.
                pub(crate) const UNITS: [&'static str; $n] = $names;

                /// The components, with the real one first.
                pub fn components(&self) -> &[R; $n] {
                    &self.0
                }
            }

            impl<R: Arithmetic> $Type<R> {
                /// The number with this real component and no other.
                pub fn constant(value: R) -> Self {
                    Self::multiple(value, 0)
                }

                /// `value` times a unit.
                pub(crate) fn multiple(value: R, unit: usize) -> Self {
                    let mut parts = core::array::from_fn(|_| R::zero());
                    parts[unit] = value;
                    Self(parts)
                }

                /// The real component, if there is no other.
                pub fn as_constant(&self) -> Option<R> {
                    self.0[1..]
                        .iter()
                        .all(R::is_zero)
                        .then(|| self.0[0].clone())
                }

                fn zip(self, other: Self, f: impl Fn(R, R) -> R) -> Self {
                    let mut right = other.0.into_iter();
                    Self(
                        self.0
                            .map(|a| f(a, right.next().expect("the lengths are equal"))),
                    )
                }
            }

            impl<R> From<[R; $n]> for $Type<R> {
                fn from(components: [R; $n]) -> Self {
                    Self(components)
                }
            }

            impl<R> From<$Type<R>> for [R; $n] {
                fn from(number: $Type<R>) -> Self {
                    number.0
                }
            }

            impl<R: Arithmetic> Add for $Type<R> {
                type Output = Self;
                fn add(self, other: Self) -> Self {
                    self.zip(other, R::add)
                }
            }

            impl<R: Arithmetic> Sub for $Type<R> {
                type Output = Self;
                fn sub(self, other: Self) -> Self {
                    self.zip(other, R::sub)
                }
            }

            impl<R: Arithmetic> Neg for $Type<R> {
                type Output = Self;
                fn neg(self) -> Self {
                    Self(self.0.map(R::neg))
                }
            }

            impl<R: Arithmetic> Mul for $Type<R> {
                type Output = Self;
                fn mul(self, other: Self) -> Self {
                    let parts = product(&self.0, &other.0, $table, &plain());
                    Self(parts.expect("plain operations do not refuse"))
                }
            }

            impl<R: Arithmetic + CheckedAdd> CheckedAdd for $Type<R> {
                fn checked_add(&self, other: &Self) -> Option<Self> {
                    all(|i| self.0[i].checked_add(&other.0[i])).map(Self)
                }
            }

            impl<R: Arithmetic + CheckedSub> CheckedSub for $Type<R> {
                fn checked_sub(&self, other: &Self) -> Option<Self> {
                    all(|i| self.0[i].checked_sub(&other.0[i])).map(Self)
                }
            }

            impl<R: CheckedNeg> CheckedNeg for $Type<R> {
                fn checked_neg(&self) -> Option<Self> {
                    all(|i| self.0[i].checked_neg()).map(Self)
                }
            }

            impl<R: Arithmetic + CheckedAdd + CheckedSub + CheckedMul> CheckedMul for $Type<R> {
                fn checked_mul(&self, other: &Self) -> Option<Self> {
                    product(&self.0, &other.0, $table, &checked()).map(Self)
                }
            }

            impl<R: Arithmetic> Zero for $Type<R> {
                fn zero() -> Self {
                    Self::constant(R::zero())
                }
                fn is_zero(&self) -> bool {
                    self.0.iter().all(R::is_zero)
                }
            }

            impl<R: Arithmetic> One for $Type<R> {
                fn one() -> Self {
                    Self::constant(R::one())
                }
            }

            impl<R: Ring> Module<R> for $Type<R> {
                fn scale(self, scalar: &R) -> Self {
                    Self(self.0.map(|x| scalar.clone() * x))
                }
            }

            impl<R: Arithmetic + Display> Display for $Type<R> {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    let terms = self.0.iter().zip(Self::UNITS);
                    $crate::text::write_sum(f, terms.filter(|term| !term.0.is_zero()))
                }
            }

    derived!(Debug [R: Arithmetic + Display] $Type<R>);
    folds!([R: Arithmetic] $Type<R>);
    by_reference!([R: Arithmetic] $Type<R>: Add, Sub, Mul, Neg);
    literals!([R: Arithmetic + FromPrimitive] $Type<R>: R => Self::constant);
    exponents!([R: Arithmetic + FromPrimitive + ToPrimitive] $Type<R>: |x| x.as_constant());
    claim!([R: Ring] $Type<R>: AdditiveMonoid, AdditiveGroup);
        };
    };
}

/// [`components`] for the [`doubled`] table, with the conjugate, the norm and division.
macro_rules! cayley_dickson {
    ($Type:ident, $n:literal, $names:expr) => {
        $crate::number::components::components!(
            $Type,
            $n,
            $names,
            $crate::number::components::doubled
        );

        const _: () = {
            use core::ops::Div;

            use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub};

            use $crate::hierarchy::{Arithmetic, Commutative};
            use $crate::number::components::{checked_quotient, quotient};

            impl<R: Arithmetic> $Type<R> {
                /// The number with every component but the real one negated.
                #[must_use]
                pub fn conjugate(&self) -> Self {
                    let mut parts = self.0.clone().map(R::neg);
                    parts[0] = self.0[0].clone();
                    Self(parts)
                }

                /// The sum of the squares of the components: the square of the length.
                pub fn norm(&self) -> R {
                    self.0
                        .iter()
                        .fold(R::zero(), |sum, x| sum + x.clone() * x.clone())
                }
            }

            /// Multiplies by the conjugate on the right, and divides each component by the norm with
            /// the `/` of `R`, which may round or panic.
            impl<R: Commutative + Div<Output = R>> Div for $Type<R> {
                type Output = Self;
                fn div(self, divisor: Self) -> Self {
                    Self(quotient(self.0, divisor.0))
                }
            }

            impl<R: Commutative + CheckedAdd + CheckedSub + CheckedMul + CheckedDiv> CheckedDiv
                for $Type<R>
            {
                fn checked_div(&self, divisor: &Self) -> Option<Self> {
                    checked_quotient(&self.0, &divisor.0).map(Self)
                }
            }

    by_reference!([R: Commutative + Div<Output = R>] $Type<R>: Div);
        };
    };
}

pub(super) use {cayley_dickson, components};
