//! A monoidal transducer as a plain one, by way of the monoid of changes of state.

use crate::monoid::Endo;
use crate::transducer::flow::{Flow, continue_if};
use crate::transducer::{Monoidal, Transducer};

pub struct AtEndo<P>(pub P);

impl<P: Monoidal> Transducer for AtEndo<P> {
    type In = P::In;
    type Out = P::Out;
    type State = ();

    fn start(&self) {}

    fn step(&self, (): &mut (), item: P::In, emit: &mut impl FnMut(P::Out) -> Flow) -> Flow {
        // The state that changes is the rest of the pipeline, which is gone once it has stopped.
        let change = self.0.measure(item, &mut |output| {
            Endo::new(|rest: Option<&mut dyn FnMut(P::Out) -> Flow>| {
                rest.and_then(|emit| emit(output).is_continue().then_some(emit))
            })
        });
        continue_if(change.apply(Some(emit)).is_some())
    }
}
