//! The interpreter whose result is text.

use algebra_core::Doc;
use algebra_core::describe::Describe;

/// Writes a program in its operations' notation. The carrier is a [`Doc`], which has `Display`.
///
/// The time is linear in the text, at any depth. A [`Fix`](algebra_core::Fix) prints the same by
/// itself, and knows its whole language, so it also quotes a name that is a keyword of a signature
/// which the term does not use.
///
/// ```
/// use interpreters::{ExpAlg, MulAlg, View};
///
/// fn program<E>(f: &(impl ExpAlg<E> + MulAlg<E>)) -> E {
///     f.add(f.mul(f.lit(2), f.lit(3)), f.lit(4))
/// }
/// assert_eq!(program(&View::new()).to_string(), "2 * 3 + 4");
/// assert_eq!(program(&View::parenthesized()).to_string(), "((2 * 3) + 4)");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct View {
    parenthesized: bool,
}

impl View {
    /// With the fewest parentheses that keep the tree.
    pub const fn new() -> Self {
        Self {
            parenthesized: false,
        }
    }

    /// With parentheses around every operator.
    pub const fn parenthesized() -> Self {
        Self {
            parenthesized: true,
        }
    }
}

#[doc(hidden)]
pub fn view<G: Describe>(view: &View, layer: G::Layer<Doc>) -> Doc {
    Doc::of::<G>(layer, view.parenthesized)
}
