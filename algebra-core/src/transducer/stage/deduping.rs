//! Drops an item that repeats the one before it.

use core::ops::ControlFlow::Continue;

use crate::transducer::Transducer;
use crate::transducer::flow::{Flow, Shape};

stage! {
    /// The stage that [`Transducer::deduping`] adds.
    Deduping<T> {}
}

impl<T: Clone + PartialEq> Transducer for Deduping<T> {
    type In = T;
    type Out = T;
    type State = Option<T>;

    const SHAPE: Shape = Shape::AtMostOne;

    fn start(&self) -> Self::State {
        None
    }

    #[inline]
    fn step(&self, last: &mut Self::State, item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        if last.as_ref() == Some(&item) {
            return Continue(());
        }
        *last = Some(item.clone());
        emit(item)
    }
}

stage! {
    /// The stage that [`Transducer::deduping_by`] adds.
    DedupingBy<T, F> { key: F }
}

impl<T, K: PartialEq, F: Fn(&T) -> K> Transducer for DedupingBy<T, F> {
    type In = T;
    type Out = T;
    type State = Option<K>;

    const SHAPE: Shape = Shape::AtMostOne;

    fn start(&self) -> Self::State {
        None
    }

    #[inline]
    fn step(&self, last: &mut Self::State, item: T, emit: &mut impl FnMut(T) -> Flow) -> Flow {
        let key = Some((self.key)(&item));
        if *last == key {
            return Continue(());
        }
        *last = key;
        emit(item)
    }
}
