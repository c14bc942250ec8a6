//! Passes every item on.

use crate::monoid::Monoid;
use crate::transducer::flow::{Flow, Shape};
use crate::transducer::{Monoidal, Transducer};

/// Starts a pipeline over items of type `T`. By itself it is the identity.
///
/// ```
/// use algebra_core::transducer::{Transducer, pipeline};
///
/// assert_eq!(pipeline::<u8>().collect::<Vec<_>>(1..4), [1, 2, 3]);
/// ```
#[doc(alias = "identity")]
pub const fn pipeline<T>() -> Identity<T> {
    Identity::new()
}

stage! {
    /// The empty pipeline, made by [`pipeline`].
    Identity<T> {}
}

impl<T> Transducer for Identity<T> {
    type In = T;
    type Out = T;
    type State = ();

    const SHAPE: Shape = Shape::OneToOne;

    fn start(&self) {}

    #[inline]
    fn step(&self, (): &mut (), item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        emit(item)
    }
}

impl<T> Monoidal for Identity<T> {
    #[inline]
    fn measure<M: Monoid>(&self, item: T, measure: &mut impl FnMut(T) -> M) -> M {
        measure(item)
    }
}
