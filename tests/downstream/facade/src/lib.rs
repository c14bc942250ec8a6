//! A `no_std` library that renames both dependencies, and re-exports them.

#![no_std]

pub use {kernel, meanings};

use meanings::num_traits::One;

/// Halving.
#[kernel::signature(crate = ::kernel, derive(meanings::Eval, meanings::View))]
pub trait HalfAlg<E> {
    /// `a / 2`.
    #[eval(a / (E::one() + E::one()), where E: One)]
    fn half(&self, a: E) -> E;
}

kernel::language! { pub Halves = meanings::Arithmetic + HalfF; }

/// The value of an expression, parsed and folded with no `std`.
pub fn value(text: &str) -> Option<i64> {
    let term: kernel::Dag<Halves> = text.parse().ok()?;
    Some(term.interpret(&meanings::Eval::new()))
}
