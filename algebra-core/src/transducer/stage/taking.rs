//! Stops after so many items.

use core::ops::ControlFlow::Break;

use crate::transducer::Transducer;
use crate::transducer::flow::{Flow, continue_if};

stage! {
    /// The stage that [`Transducer::taking`] adds.
    Taking<T> { count: usize }
}

impl<T> Transducer for Taking<T> {
    type In = T;
    type Out = T;
    type State = usize;

    fn start(&self) -> Self::State {
        self.count
    }

    #[inline]
    fn step(&self, left: &mut Self::State, item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        if *left == 0 {
            return Break(());
        }
        *left -= 1;
        emit(item)?;
        // The stop goes out with the last item. One more might never arrive.
        continue_if(*left > 0)
    }

    fn wants_input(&self) -> bool {
        self.count > 0
    }
}
