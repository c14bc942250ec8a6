//! How items and stops travel between stages. Nothing here can be named outside the crate.

use core::ops::ControlFlow::{self, Break, Continue};

use super::{Reducer, Transducer};

/// `Break` tells the caller to send nothing more.
pub type Flow = ControlFlow<()>;

/// How many items a transducer emits for each that it takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// Exactly one, with no stop and no flush. The length of the output is then known, and a
    /// collection can be filled with no check of its capacity.
    OneToOne,
    /// One or none, with no stop and no flush.
    AtMostOne,
    Any,
}

#[inline]
pub fn continue_if(wanted: bool) -> Flow {
    if wanted { Continue(()) } else { Break(()) }
}

/// Passes items to `emit` until it stops, and remembers the stop in `open`.
#[inline]
pub fn gate<T>(open: &mut bool, mut emit: impl FnMut(T) -> Flow) -> impl FnMut(T) -> Flow {
    move |item| {
        if *open && emit(item).is_break() {
            *open = false;
        }
        continue_if(*open)
    }
}

/// Gives `item` to `reducer`, unless that is done.
#[inline]
pub fn offer<T>(reducer: &mut impl Reducer<T>, item: T) -> Flow {
    if !reducer.is_done() {
        reducer.step(item);
    }
    continue_if(!reducer.is_done())
}

/// The output for one item, of a transducer whose shape is not [`Shape::Any`].
#[inline]
pub fn optional_output<P: Transducer>(
    pipeline: &P,
    state: &mut P::State,
    item: P::In,
) -> Option<P::Out> {
    let mut slot = None;
    let _ = pipeline.step(state, item, &mut |output| {
        slot = Some(output);
        Continue(())
    });
    slot
}

/// The output for one item, of a [`Shape::OneToOne`] transducer.
#[inline]
pub fn sole_output<P: Transducer>(pipeline: &P, state: &mut P::State, item: P::In) -> P::Out {
    optional_output(pipeline, state, item).expect("a one-to-one transducer emits at every step")
}
