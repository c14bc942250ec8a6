//! Skips so many items.

use core::ops::ControlFlow::Continue;

use crate::transducer::Transducer;
use crate::transducer::flow::{Flow, Shape};

stage! {
    /// The stage that [`Transducer::dropping`] adds.
    Dropping<T> { count: usize }
}

impl<T> Transducer for Dropping<T> {
    type In = T;
    type Out = T;
    type State = usize;

    const SHAPE: Shape = Shape::AtMostOne;

    fn start(&self) -> Self::State {
        self.count
    }

    #[inline]
    fn step(&self, left: &mut Self::State, item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        if *left == 0 {
            return emit(item);
        }
        *left -= 1;
        Continue(())
    }
}
