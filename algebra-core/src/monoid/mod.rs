//! Values that combine: [`Semigroup`], [`Monoid`], and the usual instances of both.
//!
//! A monoid says how two partial results become one, and what the result of no input is. That is
//! all a fold needs in order to be split up, so one definition serves a loop and a thread pool.
//!
//! ```
//! use algebra_core::monoid::{Max, Sum, fold_map};
//!
//! let (Sum(letters), Max(longest)) =
//!     fold_map(["one", "three"], |word| (Sum(word.len()), Max(word.len())));
//! assert_eq!((letters, longest), (8, 5));
//! ```
//!
//! | To get | Use |
//! |---|---|
//! | a total or a product | [`Sum`], [`Product`] |
//! | an extreme | [`Min`], [`Max`] |
//! | a verdict | [`All`], [`Any`] |
//! | one end | [`First`], [`Last`] |
//! | everything, in order | `Vec`, `VecDeque`, `String` |
//! | a union | `BTreeSet`, `HashSet` |
//! | a result for each key | `BTreeMap`, `HashMap` |
//! | an identity for a semigroup | `Option` |
//! | several results | tuples, arrays, [`derive(Monoid)`](macro@Monoid) |
//! | the opposite order | [`Dual`] |
//! | a chain of functions | [`Endo`] |

mod arithmetic;
mod collections;
mod dual;
mod endo;
mod ends;
mod extremes;
mod logic;
mod products;

use core::num::NonZeroU64;

/// Derives [`Semigroup`] and [`Monoid`](trait@Monoid) for a struct, field by field.
///
/// `#[monoid(crate = path)]` on the struct names a renamed or re-exported `algebra-core`.
///
/// ```
/// use algebra_core::monoid::{Max, Monoid, Sum, fold_map};
///
/// #[derive(Monoid)]
/// struct Lengths {
///     total: Sum<usize>,
///     longest: Max<usize>,
/// }
///
/// let lengths = fold_map([3, 5], |n| Lengths { total: Sum(n), longest: Max(n) });
/// assert_eq!((lengths.total.0, lengths.longest.0), (8, 5));
/// ```
pub use algebra_macros::Monoid;
pub use arithmetic::{Product, Sum};
pub use dual::Dual;
pub use endo::Endo;
pub use ends::{First, Last};
pub use extremes::{Bounded, Max, Min};
pub use logic::{All, Any};

/// A type with an associative way to join two values.
///
/// `a.combine(b).combine(c) == a.combine(b.combine(c))`
///
/// ```
/// use algebra_core::monoid::Semigroup;
///
/// struct Span(u32, u32);
///
/// impl Semigroup for Span {
///     fn append(&mut self, other: Self) {
///         *self = Span(self.0.min(other.0), self.1.max(other.1));
///     }
/// }
///
/// let Span(start, end) = Span(4, 6).combine(Span(1, 2));
/// assert_eq!((start, end), (1, 6));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a semigroup",
    label = "nothing says how two of these combine",
    note = "wrap a number in `Sum`, `Product`, `Min` or `Max`, a `bool` in `All` or `Any`, and any value in `First` or `Last`"
)]
pub trait Semigroup: Sized {
    /// Joins `other` on to the right of `self`, in place.
    ///
    /// The standard collections have an `append` of their own, which method syntax finds first.
    /// For those, write `Semigroup::append(&mut a, b)`.
    fn append(&mut self, other: Self);

    /// [`append`](Self::append), by value.
    #[inline]
    #[must_use]
    fn combine(mut self, other: Self) -> Self {
        self.append(other);
        self
    }

    /// Joins `count` copies of `self` by squaring, in at most 2 log₂ `count` appends.
    ///
    /// No intermediate value holds more copies than the result does.
    ///
    /// ```
    /// use algebra_core::monoid::{Product, Semigroup};
    /// use std::num::NonZeroU64;
    ///
    /// assert_eq!(Product(2u8).times_nonzero(NonZeroU64::new(7).unwrap()), Product(128));
    /// ```
    #[must_use]
    fn times_nonzero(self, count: NonZeroU64) -> Self
    where
        Self: Clone,
    {
        let mut power = self.clone();
        for bit in (0..count.ilog2()).rev() {
            power.append(power.clone());
            if count.get() >> bit & 1 == 1 {
                power.append(self.clone());
            }
        }
        power
    }
}

/// A [`Semigroup`] with a value that changes nothing.
///
/// `M::empty().combine(a) == a` and `a.combine(M::empty()) == a`
///
/// ```
/// use algebra_core::monoid::{Monoid, Product, Semigroup};
///
/// assert_eq!(Product::empty().combine(Product(7)), Product(7));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a monoid",
    label = "this needs an empty value and a way to combine",
    note = "wrap a number in `Sum`, `Product`, `Min` or `Max`, and a `bool` in `All` or `Any`",
    note = "`Option` gives any semigroup an empty value"
)]
pub trait Monoid: Semigroup {
    /// The identity: the result of folding no input.
    fn empty() -> Self;

    /// Joins `count` copies of `self` by squaring. No copies make [`empty`](Self::empty).
    ///
    /// ```
    /// use algebra_core::monoid::Monoid;
    ///
    /// assert_eq!(String::from("ab").times(3), "ababab");
    /// assert_eq!(String::from("ab").times(0), "");
    /// ```
    #[must_use]
    fn times(self, count: u64) -> Self
    where
        Self: Clone,
    {
        NonZeroU64::new(count).map_or_else(Self::empty, |count| self.times_nonzero(count))
    }
}

/// Measures each item in a monoid, and joins the measures from left to right.
///
/// `fold_map([a, b], f) == f(a).combine(f(b))`
///
/// ```
/// use algebra_core::monoid::fold_map;
///
/// assert_eq!(fold_map(1..=3, |n| n.to_string()), "123");
/// ```
#[inline]
#[doc(alias = "mconcat")]
pub fn fold_map<T, M: Monoid>(
    items: impl IntoIterator<Item = T>,
    measure: impl FnMut(T) -> M,
) -> M {
    items.into_iter().map(measure).fold(M::empty(), M::combine)
}
