//! Slides a window over the items.

use alloc::vec::Vec;
use core::mem;
use core::ops::ControlFlow::Continue;

use crate::transducer::Transducer;
use crate::transducer::flow::Flow;

stage! {
    /// The stage that [`Transducer::windowing`] adds.
    Windowing<T> { size: usize }
}

impl<T: Clone> Transducer for Windowing<T> {
    type In = T;
    type Out = Vec<T>;
    type State = Vec<T>;

    fn start(&self) -> Self::State {
        Vec::new()
    }

    #[inline]
    fn step(
        &self,
        window: &mut Self::State,
        item: T,
        emit: &mut impl FnMut(Vec<T>) -> Flow,
    ) -> Flow {
        window.push(item);
        if window.len() < self.size {
            return Continue(());
        }
        let mut next = Vec::with_capacity(self.size);
        next.extend_from_slice(&window[1..]);
        emit(mem::replace(window, next))
    }

    fn wants_input(&self) -> bool {
        self.size > 0
    }
}
