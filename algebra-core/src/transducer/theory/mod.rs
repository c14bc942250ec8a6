//! Three views of one thing, and the ways between them.
//!
//! | View | Type |
//! |---|---|
//! | a [`Transducer`] | for every result `R`, `Reducer<Out> -> Reducer<In>` |
//! | a [`Monoidal`] transducer | for every monoid `M`, `(Out -> M) -> (In -> M)` |
//! | a function | `In -> Vec<Out>` |
//!
//! The last two are the same, because `Vec` is the free monoid: [`to_fn`] and [`from_fn`] undo each
//! other. [`from_monoidal`] loses nothing either, and [`to_monoidal`] undoes it. The other way
//! round, a transducer comes back unchanged only if it has no state.
//!
//! These conversions follow the definitions to the letter, and allocate as they go. They are not
//! needed to run a pipeline: every `Monoidal` is a `Transducer` already.

mod at_endo;
mod item_by_item;

use alloc::vec;
use alloc::vec::Vec;

use self::at_endo::AtEndo;
use self::item_by_item::ItemByItem;
use super::{Monoidal, Transducer, pipeline};

/// The outputs for one input: a monoidal transducer at the free monoid.
///
/// `to_fn(p)(x) == p.measure(x, &mut |y| vec![y])`
///
/// ```
/// use algebra_core::transducer::{Transducer, pipeline, theory};
///
/// let below = theory::to_fn(pipeline::<u8>().flat_mapping(|n| 0..n));
/// assert_eq!(below(3), [0, 1, 2]);
/// ```
#[doc(alias = "chi")]
pub fn to_fn<P: Monoidal>(monoidal: P) -> impl Fn(P::In) -> Vec<P::Out> {
    monoidal.lift(|output| vec![output])
}

/// The monoidal transducer whose outputs a function lists.
///
/// `from_fn(f).measure(x, &mut g) == fold_map(f(x), g)`
///
/// ```
/// use algebra_core::transducer::{Transducer, theory};
///
/// let stutter = theory::from_fn(|c: char| vec![c, c]);
/// assert_eq!(stutter.collect::<String>("ab".chars()), "aabb");
/// ```
#[doc(alias = "rho")]
pub fn from_fn<A, B>(outputs: impl Fn(A) -> Vec<B>) -> impl Monoidal<In = A, Out = B> {
    pipeline().flat_mapping(outputs)
}

/// A transducer made from [`Monoidal::measure`] alone, taken at the monoid [`Endo`](crate::monoid::Endo).
///
/// A step of a reducer is a function from an item to a change of state, and changes of state
/// compose. All the outputs for an input are found before the first is emitted, so there must be
/// an end to them.
///
/// ```
/// use algebra_core::transducer::{Transducer, pipeline, theory};
///
/// let signs = theory::from_monoidal(pipeline::<i32>().flat_mapping(|n| [n, -n]));
/// assert_eq!(signs.taking(3).collect::<Vec<_>>(1..), [1, -1, 2]);
/// ```
#[doc(alias = "psi")]
pub fn from_monoidal<P: Monoidal>(monoidal: P) -> impl Transducer<In = P::In, Out = P::Out> {
    AtEndo(monoidal)
}

/// Makes any transducer monoidal, by giving each item a run of its own.
///
/// The monoid is embedded in [`Endo`](crate::monoid::Endo), where a transducer can work on it, and then retracted. No
/// state passes from one item to the next, so a stateful pipeline changes its meaning:
///
/// ```
/// use algebra_core::transducer::{Transducer, pipeline, theory};
///
/// let initial = pipeline().flat_mapping(str::chars).taking(1);
/// assert_eq!(initial.collect::<String>(["free", "monoid"]), "f");
/// assert_eq!(theory::to_monoidal(initial).collect::<String>(["free", "monoid"]), "fm");
/// ```
#[doc(alias = "phi")]
pub fn to_monoidal<P: Transducer>(transducer: P) -> impl Monoidal<In = P::In, Out = P::Out> {
    ItemByItem(transducer)
}
