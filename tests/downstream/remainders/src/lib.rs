//! Adds remainders to `base`, and knows nothing of products.

use algebra_core::{language, signature};
use interpreters::{Eval, View};

/// Remainders.
#[signature(derive(Eval, View))]
pub trait RemAlg<E> {
    /// `a % b`.
    #[op(infix = "%", precedence = 60)]
    #[eval(a % b)]
    fn rem(&self, a: E, b: E) -> E;
}

language! { pub Remainders = base::ExpF + RemF; }
