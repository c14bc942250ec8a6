//! Changes each item.

use crate::monoid::Monoid;
use crate::transducer::flow::{Flow, Shape};
use crate::transducer::{Monoidal, Transducer};

stage! {
    /// The stage that [`Transducer::mapping`] adds.
    Mapping<T, F> { function: F }
}

impl<T, U, F: Fn(T) -> U> Transducer for Mapping<T, F> {
    type In = T;
    type Out = U;
    type State = ();

    const SHAPE: Shape = Shape::OneToOne;

    fn start(&self) {}

    #[inline]
    fn step(&self, (): &mut (), item: T, emit: &mut impl FnMut(U) -> Flow) -> Flow {
        emit((self.function)(item))
    }
}

impl<T, U, F: Fn(T) -> U> Monoidal for Mapping<T, F> {
    #[inline]
    fn measure<M: Monoid>(&self, item: T, measure: &mut impl FnMut(U) -> M) -> M {
        measure((self.function)(item))
    }
}
