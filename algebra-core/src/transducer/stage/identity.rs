//! Passes every item on.

use crate::monoid::Monoid;
use crate::transducer::flow::{Flow, Shape};
use crate::transducer::{Monoidal, Transducer};

stage! {
    /// The empty pipeline, made by [`pipeline`](crate::transducer::pipeline()).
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
