//! Numbers the items.

use crate::transducer::Transducer;
use crate::transducer::flow::{Flow, Shape};

stage! {
    /// The stage that [`Transducer::enumerating`] adds.
    Enumerating<T> {}
}

impl<T> Transducer for Enumerating<T> {
    type In = T;
    type Out = (usize, T);
    type State = usize;

    const SHAPE: Shape = Shape::OneToOne;

    fn start(&self) -> Self::State {
        0
    }

    #[inline]
    fn step(
        &self,
        seen: &mut Self::State,
        item: T,
        emit: &mut impl FnMut((usize, T)) -> Flow,
    ) -> Flow {
        let index = *seen;
        *seen += 1;
        emit((index, item))
    }
}
