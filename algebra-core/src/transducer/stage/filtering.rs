//! Keeps some items.

use core::ops::ControlFlow::Continue;

use crate::monoid::Monoid;
use crate::transducer::flow::{Flow, Shape};
use crate::transducer::{Monoidal, Transducer};

stage! {
    /// The stage that [`Transducer::filtering`] adds.
    Filtering<T, F> { keep: F }
}

impl<T, F: Fn(&T) -> bool> Transducer for Filtering<T, F> {
    type In = T;
    type Out = T;
    type State = ();

    const SHAPE: Shape = Shape::AtMostOne;

    fn start(&self) {}

    #[inline]
    fn step(&self, (): &mut (), item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        if (self.keep)(&item) {
            emit(item)
        } else {
            Continue(())
        }
    }
}

impl<T, F: Fn(&T) -> bool> Monoidal for Filtering<T, F> {
    #[inline]
    fn measure<M: Monoid>(&self, item: T, measure: &mut impl FnMut(T) -> M) -> M {
        if (self.keep)(&item) {
            measure(item)
        } else {
            M::empty()
        }
    }
}
