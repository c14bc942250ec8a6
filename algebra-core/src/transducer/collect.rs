//! Fills a collection, by the fastest means that the shape of the pipeline allows.

use core::{array, iter, mem};

use super::Transducer;
use super::flow::{Shape, optional_output, sole_output};

/// How many outputs [`in_blocks`] gathers before it hands them over.
const BLOCK: usize = 64;

/// The least input for which it pays to choose between blocks and a plain loop.
const LONG: usize = 1024;

#[inline]
pub fn fresh<P: Transducer, C: Default + Extend<P::Out>>(
    pipeline: &P,
    source: impl Iterator<Item = P::In>,
) -> C {
    let mut all = C::default();
    // Blocks copy each output twice, which pays only for small plain values. They also hold outputs
    // back for a time, so they are kept for a collection that nobody else can see yet.
    let plain = !mem::needs_drop::<P::Out>() && size_of::<P::Out>() <= 16;
    if !(P::SHAPE == Shape::AtMostOne && plain && source.size_hint().0 >= LONG) {
        pipeline.fill(source, &mut all);
        return all;
    }

    let mut state = pipeline.start();
    let mut results = source.map(move |item| optional_output(pipeline, &mut state, item));
    let mut kept = 0;
    for _ in 0..u128::BITS {
        let Some(result) = results.next() else {
            return all;
        };
        kept = kept << 1 | u128::from(result.is_some());
        all.extend(result);
    }
    if has_pattern(kept) {
        results.for_each(|result| {
            if let Some(output) = result {
                all.extend(iter::once(output));
            }
        });
    } else {
        in_blocks(results, &mut all);
    }
    all
}

/// Whether a filter's verdicts, one a bit, nearly repeat with a short period. The processor then
/// guesses them well, and a plain branch is faster than blocks.
fn has_pattern(verdicts: u128) -> bool {
    (1..=32).any(|period| ((verdicts ^ verdicts >> period) << period).count_ones() <= 8)
}

#[inline]
pub fn onto<P: Transducer>(
    pipeline: &P,
    source: impl Iterator<Item = P::In>,
    target: &mut impl Extend<P::Out>,
) {
    if P::SHAPE == Shape::OneToOne {
        let mut state = pipeline.start();
        target.extend(source.map(move |item| sole_output(pipeline, &mut state, item)));
    } else {
        pipeline.for_each(source, |output| target.extend(iter::once(output)));
    }
}

/// Filters with no branch on the test, which the processor would often guess wrong: every result
/// is written to the next free slot, and only an output moves on from that slot.
#[inline]
fn in_blocks<T>(results: impl Iterator<Item = Option<T>>, target: &mut impl Extend<T>) {
    let mut hand_over = |slots: &mut [Option<T>]| {
        target.extend(
            slots
                .iter_mut()
                .map(|slot| slot.take().expect("a counted slot is full")),
        );
    };
    let mut slots: [Option<T>; BLOCK] = array::from_fn(|_| None);
    let full = results.fold(0, |full, result| {
        let now_full = full + usize::from(result.is_some());
        slots[full % BLOCK] = result;
        if now_full < BLOCK {
            return now_full;
        }
        hand_over(&mut slots);
        0
    });
    hand_over(&mut slots[..full]);
}
