//! Drops an item that repeats any before it.

use core::hash::Hash;
use core::ops::ControlFlow::Continue;

use hashbrown::HashSet;

use crate::transducer::Transducer;
use crate::transducer::flow::{Flow, Shape};

/// The keys met so far. The wrapper keeps the choice of table out of the public interface.
pub struct Seen<K>(HashSet<K>);

stage! {
    /// The stage that [`Transducer::distinct`] adds.
    Distinct<T> {}
}

impl<T: Clone + Eq + Hash> Transducer for Distinct<T> {
    type In = T;
    type Out = T;
    type State = Seen<T>;

    const SHAPE: Shape = Shape::AtMostOne;

    fn start(&self) -> Self::State {
        Seen(HashSet::new())
    }

    #[inline]
    fn step(
        &self,
        Seen(seen): &mut Self::State,
        item: T,
        emit: &mut impl FnMut(T) -> Flow,
    ) -> Flow {
        let before = seen.len();
        seen.get_or_insert_with(&item, T::clone);
        if seen.len() > before {
            emit(item)
        } else {
            Continue(())
        }
    }
}

stage! {
    /// The stage that [`Transducer::distinct_by`] adds.
    DistinctBy<T, F> { key: F }
}

impl<T, K: Eq + Hash, F: Fn(&T) -> K> Transducer for DistinctBy<T, F> {
    type In = T;
    type Out = T;
    type State = Seen<K>;

    const SHAPE: Shape = Shape::AtMostOne;

    fn start(&self) -> Self::State {
        Seen(HashSet::new())
    }

    #[inline]
    fn step(
        &self,
        Seen(seen): &mut Self::State,
        item: T,
        emit: &mut impl FnMut(T) -> Flow,
    ) -> Flow {
        if seen.insert((self.key)(&item)) {
            emit(item)
        } else {
            Continue(())
        }
    }
}
