//! Pipelines whose type does not spell out their stages.

use alloc::boxed::Box;
use alloc::sync::Arc;
use core::fmt;
use core::ops::ControlFlow::Continue;

use super::erased::{Erased, Push};
use super::flow::Flow;
use super::lazy::Cursor;
use super::{Monoidal, Transducer};
use crate::monoid::Monoid;

/// Declares a boxed pipeline with the given auto traits, whose run is `stateful` or `stateless`.
macro_rules! boxed {
    ($(#[$doc:meta])* $name:ident [$($auto:tt)*] $run:ident) => {
        $(#[$doc])*
        #[must_use = "a pipeline does nothing until it is run"]
        pub struct $name<'a, A, B>(Arc<dyn Erased<'a, A, B> $($auto)* + 'a>);

        impl<'a, A, B> $name<'a, A, B> {
            pub(super) fn new(pipeline: impl Transducer<In = A, Out = B> $($auto)* + 'a) -> Self {
                Self(Arc::new(pipeline))
            }
        }

        impl<A, B> Clone for $name<'_, A, B> {
            fn clone(&self) -> Self {
                Self(Arc::clone(&self.0))
            }
        }

        impl<A, B> fmt::Debug for $name<'_, A, B> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }

        impl<'a, A, B> Transducer for $name<'a, A, B> {
            type In = A;
            type Out = B;

            boxed!($run 'a);

            fn wants_input(&self) -> bool {
                self.0.wants_items()
            }

            fn cursor(&self) -> impl Cursor<Self> + use<'a, A, B> {
                Arc::clone(&self.0).pulling()
            }
        }
    };
    (stateful $a:lifetime) => {
        type State = Box<dyn Push<A, B> + $a>;

        fn start(&self) -> Self::State {
            Arc::clone(&self.0).pushing()
        }

        fn step(&self, run: &mut Self::State, item: A, emit: &mut impl FnMut(B) -> Flow) -> Flow {
            run.step(item, emit)
        }

        fn flush(&self, run: Self::State, emit: &mut impl FnMut(B) -> Flow) -> Flow {
            run.flush(emit)
        }
    };
    (stateless $a:lifetime) => {
        type State = ();

        fn start(&self) {}

        fn step(&self, (): &mut (), item: A, emit: &mut impl FnMut(B) -> Flow) -> Flow {
            self.0.step_afresh(item, emit)
        }
    };
}

boxed! {
    /// Any pipeline from `A` to `B` that threads can share. See [`Transducer::boxed`].
    Boxed [+ Send + Sync] stateful
}

boxed! {
    /// Any pipeline from `A` to `B`, for one thread. See [`Transducer::boxed_local`].
    BoxedLocal [] stateful
}

boxed! {
    /// Any monoidal pipeline from `A` to `B`. See [`Transducer::boxed_monoidal`].
    BoxedMonoidal [+ Send + Sync] stateless
}

impl<A, B> Monoidal for BoxedMonoidal<'_, A, B> {
    fn measure<M: Monoid>(&self, item: A, measure: &mut impl FnMut(B) -> M) -> M {
        let mut total = M::empty();
        let _ = self.0.step_afresh(item, &mut |output| {
            total.append(measure(output));
            Continue(())
        });
        total
    }
}
