//! Runs a monoidal pipeline on `rayon`: each piece of the source into its own sink, joined in order.

use alloc::collections::LinkedList;
use alloc::vec::Vec;

use rayon::iter::ParallelIterator;

use super::flow::{Shape, offer, sole_output};
use super::{Monoidal, MonoidalReducer, Reducer, sink};

/// One filled sink for each piece that `rayon` cuts.
fn pieces<P, R>(
    pipeline: &P,
    source: impl ParallelIterator<Item = P::In>,
    new_sink: impl Fn() -> R + Sync + Send,
) -> impl ParallelIterator<Item = R>
where
    P: Monoidal + Sync,
    R: MonoidalReducer<P::Out> + Send,
{
    source.fold(new_sink, move |mut sink, item| {
        // A monoidal transducer has no state to keep and nothing to flush.
        let _ = pipeline.step(&mut pipeline.start(), item, &mut |output| {
            offer(&mut sink, output)
        });
        sink
    })
}

pub fn run<P, R>(
    pipeline: &P,
    source: impl ParallelIterator<Item = P::In>,
    new_sink: impl Fn() -> R + Sync,
) -> R::Output
where
    P: Monoidal + Sync,
    R: MonoidalReducer<P::Out> + Send,
{
    let merged = pieces(pipeline, source, &new_sink).reduce_with(|mut earlier, later| {
        earlier.merge(later);
        earlier
    });
    merged.unwrap_or_else(new_sink).finish()
}

pub fn collect<P>(pipeline: &P, source: impl ParallelIterator<Item = P::In>) -> Vec<P::Out>
where
    P: Monoidal<Out: Send> + Sync,
{
    if P::SHAPE == Shape::OneToOne {
        return source
            .map(|item| sole_output(pipeline, &mut pipeline.start(), item))
            .collect();
    }
    // Merging in pairs would copy an item once for each level of the tree. This copies it once,
    // and the first piece not at all.
    let mut parts: LinkedList<Vec<P::Out>> = pieces(pipeline, source, sink::to_vec)
        .map(Reducer::finish)
        .collect();
    let mut all = parts.pop_front().unwrap_or_default();
    all.reserve(parts.iter().map(Vec::len).sum());
    for part in parts {
        all.extend(part);
    }
    all
}
