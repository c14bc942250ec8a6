//! The first crate. No later one edits it.

use algebra_core::{language, signature};
use interpreters::{Eval, Poly, View};

/// Integers and sums.
#[signature(derive(Eval, View, Poly))]
pub trait ExpAlg<E> {
    /// An integer.
    fn lit(&self, n: i64) -> E;
    /// A sum.
    fn add(&self, a: E, b: E) -> E;
}

language! { pub Sums = ExpF; }

/// Counts the literals.
pub struct Leaves;

impl ExpAlg<usize> for Leaves {
    fn lit(&self, _: i64) -> usize {
        1
    }

    fn add(&self, a: usize, b: usize) -> usize {
        a + b
    }
}

/// `5 + 6`.
pub fn eleven<E>(f: &impl ExpAlg<E>) -> E {
    f.add(f.lit(5), f.lit(6))
}
