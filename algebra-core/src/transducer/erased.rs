//! A transducer and its runs as trait objects, which is what a boxed pipeline holds.

use alloc::boxed::Box;
use alloc::sync::Arc;

use super::Transducer;
use super::flow::Flow;
use super::lazy::Cursor;

pub type Emit<'e, B> = &'e mut dyn FnMut(B) -> Flow;

/// [`Transducer`] as an object. The type of the state is hidden too, so each run carries the
/// pipeline that understands it.
pub trait Erased<'a, A, B> {
    fn wants_items(&self) -> bool;
    fn step_afresh(&self, item: A, emit: Emit<'_, B>) -> Flow;
    fn pushing(self: Arc<Self>) -> Box<dyn Push<A, B> + 'a>;
    fn pulling(self: Arc<Self>) -> Box<dyn Pull<A, B> + 'a>;
}

pub trait Push<A, B> {
    fn step(&mut self, item: A, emit: Emit<'_, B>) -> Flow;
    fn flush(self: Box<Self>, emit: Emit<'_, B>) -> Flow;
}

pub trait Pull<A, B> {
    fn next_from(&mut self, source: &mut dyn Iterator<Item = A>) -> Option<B>;
    fn abandon(&mut self);
}

/// A pipeline with the state, or the cursor, of one run.
struct Run<P, S>(Arc<P>, S);

impl<'a, P: Transducer + 'a> Erased<'a, P::In, P::Out> for P {
    fn wants_items(&self) -> bool {
        self.wants_input()
    }

    fn step_afresh(&self, item: P::In, mut emit: Emit<'_, P::Out>) -> Flow {
        self.step(&mut self.start(), item, &mut emit)
    }

    fn pushing(self: Arc<Self>) -> Box<dyn Push<P::In, P::Out> + 'a> {
        let state = self.start();
        Box::new(Run(self, state))
    }

    fn pulling(self: Arc<Self>) -> Box<dyn Pull<P::In, P::Out> + 'a> {
        let cursor = P::cursor(&self);
        Box::new(Run(self, cursor))
    }
}

impl<P: Transducer> Push<P::In, P::Out> for Run<P, P::State> {
    fn step(&mut self, item: P::In, mut emit: Emit<'_, P::Out>) -> Flow {
        self.0.step(&mut self.1, item, &mut emit)
    }

    fn flush(self: Box<Self>, mut emit: Emit<'_, P::Out>) -> Flow {
        self.0.flush(self.1, &mut emit)
    }
}

impl<P: Transducer, C: Cursor<P>> Pull<P::In, P::Out> for Run<P, C> {
    fn next_from(&mut self, mut source: &mut dyn Iterator<Item = P::In>) -> Option<P::Out> {
        self.1.pull(&self.0, &mut source)
    }

    fn abandon(&mut self) {
        self.1.close(&self.0);
    }
}

impl<P: Transducer> Cursor<P> for Box<dyn Pull<P::In, P::Out> + '_> {
    fn pull(&mut self, _: &P, source: &mut impl Iterator<Item = P::In>) -> Option<P::Out> {
        self.next_from(source)
    }

    fn close(&mut self, _: &P) {
        self.abandon();
    }
}
