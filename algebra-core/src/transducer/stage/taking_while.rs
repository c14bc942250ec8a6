//! Stops at the first item that fails a test.

use core::ops::ControlFlow::Break;

use crate::transducer::Transducer;
use crate::transducer::flow::Flow;

stage! {
    /// The stage that [`Transducer::taking_while`] adds.
    TakingWhile<T, F> { keep: F }
}

impl<T, F: Fn(&T) -> bool> Transducer for TakingWhile<T, F> {
    type In = T;
    type Out = T;
    type State = ();

    fn start(&self) {}

    #[inline]
    fn step(&self, (): &mut (), item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        if (self.keep)(&item) {
            emit(item)
        } else {
            Break(())
        }
    }
}
