//! Runs a pipeline backwards, by demand.
//!
//! Stages push, and an iterator pulls. Most stages emit a few items a step, and [`Buffered`] holds
//! those until they are asked for. A flattening stage can emit without end, so it has a cursor of
//! its own, and so has whatever may contain one.

use core::iter;
use core::ops::ControlFlow::{Break, Continue};

use smallvec::SmallVec;

use super::Transducer;
use super::flow::{Shape, optional_output};

/// The state of one lazy run of `P`. It borrows nothing, so an iterator can own both.
pub trait Cursor<P: Transducer> {
    /// The next output. It is not called again after `None`, and treats `source` likewise.
    fn pull(&mut self, pipeline: &P, source: &mut impl Iterator<Item = P::In>) -> Option<P::Out>;

    /// Flushes whatever has not been flushed and drops the output, since a later stage has stopped.
    fn close(&mut self, pipeline: &P);
}

pub fn iterate<P: Transducer, I: Iterator<Item = P::In>>(
    pipeline: P,
    mut source: I,
) -> impl iter::FusedIterator<Item = P::Out> {
    let mut cursor = pipeline.cursor();
    iter::from_fn(move || cursor.pull(&pipeline, &mut source)).fuse()
}

/// A cursor for any transducer, which takes one step at a time.
pub struct Buffered<P: Transducer> {
    /// `None` once flushed.
    state: Option<P::State>,
    open: bool,
    /// What the last step emitted after its first item, with the next one at the end.
    waiting: SmallVec<[P::Out; 1]>,
}

impl<P: Transducer> Buffered<P> {
    pub fn new(pipeline: &P) -> Self {
        Self {
            state: Some(pipeline.start()),
            open: pipeline.wants_input(),
            waiting: SmallVec::new(),
        }
    }
}

impl<P: Transducer> Cursor<P> for Buffered<P> {
    #[inline]
    fn pull(&mut self, pipeline: &P, source: &mut impl Iterator<Item = P::In>) -> Option<P::Out> {
        if P::SHAPE != Shape::Any {
            let state = self.state.as_mut()?;
            return source.find_map(|item| optional_output(pipeline, state, item));
        }
        if let Some(output) = self.waiting.pop() {
            return Some(output);
        }
        let mut first = None;
        while first.is_none() {
            let state = self.state.as_mut()?;
            let emit = &mut |output| {
                match first {
                    None => first = Some(output),
                    Some(_) => self.waiting.push(output),
                }
                Continue(())
            };
            let item = if self.open { source.next() } else { None };
            let flow = match item {
                Some(item) => pipeline.step(state, item, emit),
                None => pipeline.flush(self.state.take()?, emit),
            };
            self.open = flow.is_continue();
        }
        self.waiting.reverse();
        first
    }

    #[inline]
    fn close(&mut self, pipeline: &P) {
        if let Some(state) = self.state.take() {
            let _ = pipeline.flush(state, &mut |_| Break(()));
        }
    }
}
