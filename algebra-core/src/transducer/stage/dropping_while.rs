//! Skips items until one fails a test.

use core::ops::ControlFlow::Continue;

use crate::transducer::Transducer;
use crate::transducer::flow::{Flow, Shape};

stage! {
    /// The stage that [`Transducer::dropping_while`] adds.
    DroppingWhile<T, F> { skip: F }
}

impl<T, F: Fn(&T) -> bool> Transducer for DroppingWhile<T, F> {
    type In = T;
    type Out = T;
    type State = bool;

    const SHAPE: Shape = Shape::AtMostOne;

    fn start(&self) -> Self::State {
        true
    }

    #[inline]
    fn step(&self, skipping: &mut Self::State, item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        *skipping = *skipping && (self.skip)(&item);
        if *skipping { Continue(()) } else { emit(item) }
    }
}
