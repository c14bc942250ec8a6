//! Adjoining an infinitesimal.

use core::ops::Div;

use num_traits::{CheckedDiv, CheckedMul, CheckedSub, Float};

use super::components::components;
use crate::hierarchy::{Arithmetic, CommutativeRing, Ring};

/// `a + b*ε` with `ε*ε = 0`. Since `f(a + ε) = f(a) + f′(a)*ε`, computing with it differentiates.
///
/// ```
/// use algebra_structures::number::Dual;
///
/// let x = Dual::variable(3);
/// assert_eq!((x * x * x).to_string(), "27 + 27*ε");
/// assert_eq!(*Dual::variable(0.0).sin().derivative(), 1.0);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Dual<R>([R; 2]);

components!(Dual, 2, ["", "ε"], |i, j| i8::from(i & j == 0));
by_reference!([R: Arithmetic + Div<Output = R>] Dual<R>: Div);
claim!([R: Ring] Dual<R>: Semiring, Rng, Ring);
claim!([] Dual<f32>: Commutative);
claim!([] Dual<f64>: Commutative);

impl<R: Arithmetic> Dual<R> {
    /// `value + derivative*ε`.
    pub fn new(value: R, derivative: R) -> Self {
        Self([value, derivative])
    }

    /// The variable to differentiate by, at `value`.
    pub fn variable(value: R) -> Self {
        Self([value, R::one()])
    }

    /// The real component.
    pub fn value(&self) -> &R {
        &self.0[0]
    }

    /// The component of `ε`.
    pub fn derivative(&self) -> &R {
        &self.0[1]
    }
}

impl<F: Arithmetic + Float> Dual<F> {
    /// The chain rule, for a function with this value and slope. A constant stays one even where
    /// the slope is infinite.
    fn chain(self, value: F, slope: F) -> Self {
        let inner = self.0[1];
        Self([
            value,
            if inner.is_zero() {
                inner
            } else {
                slope * inner
            },
        ])
    }

    /// The exponential.
    #[must_use]
    pub fn exp(self) -> Self {
        self.chain(self.0[0].exp(), self.0[0].exp())
    }

    /// The natural logarithm.
    #[must_use]
    pub fn ln(self) -> Self {
        self.chain(self.0[0].ln(), self.0[0].recip())
    }

    /// The square root.
    #[must_use]
    pub fn sqrt(self) -> Self {
        let root = self.0[0].sqrt();
        self.chain(root, (root + root).recip())
    }

    /// The sine.
    #[must_use]
    pub fn sin(self) -> Self {
        self.chain(self.0[0].sin(), self.0[0].cos())
    }

    /// The cosine.
    #[must_use]
    pub fn cos(self) -> Self {
        self.chain(self.0[0].cos(), -self.0[0].sin())
    }
}

/// Divides with the `/` of `R`, which may round or panic.
impl<R: Arithmetic + Div<Output = R>> Div for Dual<R> {
    type Output = Self;
    fn div(self, divisor: Self) -> Self {
        let (Self([a, b]), Self([c, d])) = (self, divisor);
        let value = a / c.clone();
        Self([value.clone(), (b - value * d) / c])
    }
}

impl<R: Arithmetic + CheckedSub + CheckedMul + CheckedDiv> CheckedDiv for Dual<R> {
    fn checked_div(&self, Self([c, d]): &Self) -> Option<Self> {
        let value = self.0[0].checked_div(c)?;
        let rest = self.0[1].checked_sub(&value.checked_mul(d)?)?;
        Some(Self([value, rest.checked_div(c)?]))
    }
}

impl<R: CommutativeRing> CommutativeRing for Dual<R> {
    fn reciprocal(&self) -> Option<Self> {
        let r = self.0[0].reciprocal()?;
        Some(Self([r.clone(), -(r.clone() * r * self.0[1].clone())]))
    }

    fn exact_quotient(&self, Self([c, d]): &Self) -> Option<Self> {
        let value = self.0[0].exact_quotient(c)?;
        let rest = self.0[1].clone() - value.clone() * d.clone();
        Some(Self([value, rest.exact_quotient(c)?]))
    }
}
