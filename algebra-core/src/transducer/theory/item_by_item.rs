//! A plain transducer as a monoidal one, with a run for each item.

use core::iter;

use crate::monoid::{Endo, Monoid};
use crate::transducer::flow::{Flow, continue_if, gate};
use crate::transducer::lazy::Cursor;
use crate::transducer::{Monoidal, Transducer};

pub struct ItemByItem<P>(pub P);

impl<P: Transducer> Transducer for ItemByItem<P> {
    type In = P::In;
    type Out = P::Out;
    type State = ();

    fn start(&self) {}

    fn step(&self, (): &mut (), item: P::In, emit: &mut impl FnMut(P::Out) -> Flow) -> Flow {
        // Only a stop from downstream outlives the item's own run.
        let mut open = true;
        let mut state = self.0.start();
        if self.0.wants_input() {
            let _ = self
                .0
                .step(&mut state, item, &mut gate(&mut open, &mut *emit));
        }
        let _ = self.0.flush(state, &mut gate(&mut open, emit));
        continue_if(open)
    }

    fn cursor(&self) -> impl Cursor<Self> + use<P> {
        ItemCursor {
            new_cursor: P::cursor,
            current: None,
        }
    }
}

impl<P: Transducer> Monoidal for ItemByItem<P> {
    fn measure<M: Monoid>(&self, item: P::In, measure: &mut impl FnMut(P::Out) -> M) -> M {
        self.0
            .fold_map([item], |output| Endo::embed(measure(output)))
            .retract()
    }
}

/// The lazy run of the current item, and the item itself until that run takes it.
struct ItemCursor<P: Transducer, C> {
    new_cursor: fn(&P) -> C,
    current: Option<(C, iter::Once<P::In>)>,
}

impl<P: Transducer, C: Cursor<P>> Cursor<ItemByItem<P>> for ItemCursor<P, C> {
    fn pull(
        &mut self,
        ItemByItem(inner): &ItemByItem<P>,
        source: &mut impl Iterator<Item = P::In>,
    ) -> Option<P::Out> {
        loop {
            if let Some(output) = self
                .current
                .as_mut()
                .and_then(|(run, item)| run.pull(inner, item))
            {
                return Some(output);
            }
            self.current = Some(((self.new_cursor)(inner), iter::once(source.next()?)));
        }
    }

    fn close(&mut self, ItemByItem(inner): &ItemByItem<P>) {
        if let Some((run, _)) = &mut self.current {
            run.close(inner);
        }
    }
}
