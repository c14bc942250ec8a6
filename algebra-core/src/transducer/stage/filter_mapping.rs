//! Changes some items and drops the others.

use core::ops::ControlFlow::Continue;

use crate::monoid::Monoid;
use crate::transducer::flow::{Flow, Shape};
use crate::transducer::{Monoidal, Transducer};

stage! {
    /// The stage that [`Transducer::filter_mapping`] adds.
    FilterMapping<T, F> { function: F }
}

impl<T, U, F: Fn(T) -> Option<U>> Transducer for FilterMapping<T, F> {
    type In = T;
    type Out = U;
    type State = ();

    const SHAPE: Shape = Shape::AtMostOne;

    fn start(&self) {}

    #[inline]
    fn step(&self, (): &mut (), item: T, emit: &mut impl FnMut(U) -> Flow) -> Flow {
        (self.function)(item).map_or(Continue(()), emit)
    }
}

impl<T, U, F: Fn(T) -> Option<U>> Monoidal for FilterMapping<T, F> {
    #[inline]
    fn measure<M: Monoid>(&self, item: T, measure: &mut impl FnMut(U) -> M) -> M {
        (self.function)(item).map_or_else(M::empty, measure)
    }
}
