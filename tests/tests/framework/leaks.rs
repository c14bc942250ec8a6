//! A panic or an error inside a fold leaks nothing, on the call stack or on the heap's.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;

use algebra_core::pass::Rewrite;
use algebra_core::scheme::{ana, cata, histo, try_cata};
use algebra_core::{Build, Dag, Fix, Free, signature};

#[signature]
trait HeldAlg<E> {
    fn leaf(&self, token: Rc<()>) -> E;
    fn pair(&self, token: Rc<()>, a: E, b: E) -> E;
}

#[test]
fn whatever_stops_a_fold_frees_the_term_and_the_results() {
    let token = Rc::new(());
    for (depth, stop) in [(10, 7), (20_000, 5), (20_000, 30_000), (20_000, 39_999)] {
        let term = || {
            (0..depth).fold(Build.leaf(token.clone()), |rest, _| -> Fix<HeldF> {
                Build.pair(token.clone(), Build.leaf(token.clone()), rest)
            })
        };
        let steps = std::cell::Cell::new(0);
        let fallible = || {
            if steps.replace(steps.get() + 1) == stop {
                Err(())
            } else {
                Ok(token.clone())
            }
        };
        // `resume_unwind` does not print a message.
        let step = || fallible().unwrap_or_else(|()| resume_unwind(Box::new(())));
        let runs: [&dyn Fn(); 8] = [
            &|| drop(cata(term(), |_| step())),
            &|| drop(term().cata(|_| step())),
            &|| drop(histo(term(), |_| step())),
            &|| drop(Dag::from(term()).cata(|_| step())),
            &|| drop(Free::from(term()).iter(|_| step())),
            &|| drop(term().rewrite_up(|node| (step(), Rewrite::Keep(node)).1)),
            &|| {
                drop(ana::<Fix<HeldF>, u32>(depth, |n| {
                    if n == 0 {
                        HeldF::Leaf(step())
                    } else {
                        HeldF::Pair(step(), 0, n - 1)
                    }
                }))
            },
            &|| {
                try_cata(term(), |_| fallible()).map_or_else(|()| resume_unwind(Box::new(())), drop)
            },
        ];
        for (index, run) in runs.into_iter().enumerate() {
            steps.set(0);
            assert!(catch_unwind(AssertUnwindSafe(run)).is_err(), "run {index}");
            assert_eq!(Rc::strong_count(&token), 1, "run {index}");
        }
    }
}
