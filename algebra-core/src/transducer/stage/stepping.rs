//! Keeps items at a fixed distance.

use core::ops::ControlFlow::Continue;

use crate::transducer::Transducer;
use crate::transducer::flow::{Flow, continue_if};

stage! {
    /// The stage that [`Transducer::stepping`] adds.
    Stepping<T> { stride: usize }
}

impl<T> Transducer for Stepping<T> {
    type In = T;
    type Out = T;
    /// How many items to skip before the next that is kept.
    type State = usize;

    fn start(&self) -> Self::State {
        0
    }

    #[inline]
    fn step(&self, gap: &mut Self::State, item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        if *gap > 0 {
            *gap -= 1;
            return Continue(());
        }
        emit(item)?;
        *gap = self.stride.saturating_sub(1);
        continue_if(self.stride > 0)
    }
}
