//! Changes each item with the help of a running value.

use crate::transducer::Transducer;
use crate::transducer::flow::{Flow, Shape};

stage! {
    /// The stage that [`Transducer::scanning`] adds.
    Scanning<T, S, F> { initial: S, function: F }
}

impl<T, U, S: Clone, F: Fn(&mut S, T) -> U> Transducer for Scanning<T, S, F> {
    type In = T;
    type Out = U;
    type State = S;

    const SHAPE: Shape = Shape::OneToOne;

    fn start(&self) -> Self::State {
        self.initial.clone()
    }

    #[inline]
    fn step(&self, state: &mut Self::State, item: T, emit: &mut impl FnMut(U) -> Flow) -> Flow {
        emit((self.function)(state, item))
    }
}
