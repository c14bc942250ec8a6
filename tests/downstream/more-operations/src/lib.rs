//! Adds products to `base`, for the ready interpreters and for its own.

use algebra_core::{language, signature};
use base::{ExpAlg, Leaves, Sums};
use interpreters::{Eval, Poly, View};

/// Products.
#[signature(derive(Eval, View, Poly))]
pub trait MulAlg<E>: ExpAlg<E> {
    /// A product.
    fn mul(&self, a: E, b: E) -> E;

    /// `a * a`.
    fn square(&self, a: E) -> E
    where
        E: Clone,
    {
        self.mul(a.clone(), a)
    }
}

language! { pub Products = Sums + MulF; }

impl MulAlg<usize> for Leaves {
    fn mul(&self, a: usize, b: usize) -> usize {
        a + b
    }
}

/// `4 * (5 + 6)`.
pub fn forty_four<E>(f: &impl MulAlg<E>) -> E {
    f.mul(f.lit(4), base::eleven(f))
}
