//! Where the output can go.

use std::collections::{BTreeSet, HashMap};
use std::sync::mpsc;

use algebra_core::monoid::{Max, Sum};
use algebra_core::transducer::{Transducer, pipeline, sink};
use itertools::Itertools;
use proptest::prelude::*;

use crate::model::{build, expected, input, stages};

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn several_sinks_in_one_pass(stages in stages(), input in input()) {
        let all = expected(&stages, &input);
        let sinks = (
            sink::count(),
            sink::fold_map(|x| (Sum(x), Some(Max(x)))),
            pipeline().taking(2).apply(sink::to_vec()),
            sink::extend(BTreeSet::new()),
            sink::group_by(|x| x % 3, sink::to_vec),
        );
        let (count, (sum, max), two, set, groups): (_, _, _, _, HashMap<_, _>) = build(&stages).run(input, sinks);
        prop_assert_eq!((count, sum.0), (all.len(), all.iter().sum()));
        prop_assert_eq!(max, all.iter().copied().max().map(Max));
        prop_assert_eq!(&two, &all[..count.min(2)]);
        prop_assert_eq!(set, BTreeSet::from_iter(all.clone()));
        prop_assert_eq!(groups, all.into_iter().into_group_map_by(|x| x % 3));
    }
}

#[test]
fn several_sinks_stop_when_the_last_of_them_does() {
    let first = |count| pipeline::<u32>().taking(count).apply(sink::to_vec());
    let mut source = 1..;
    assert_eq!(
        pipeline().run(&mut source, (first(3), first(0), first(1))),
        (vec![1, 2, 3], vec![], vec![1])
    );
    assert_eq!(
        pipeline()
            .mapping(|n| (n, n))
            .run(&mut source, sink::unzip(first(1), first(2))),
        (vec![4], vec![4, 5])
    );
    assert_eq!(source.next(), Some(6));
}

#[test]
fn an_error_stops_the_run_even_when_it_comes_in_the_flush() {
    let pairs = pipeline::<u32>().chunking(2);
    let total = |source: &mut dyn Iterator<Item = u32>| {
        pairs.try_fold(source, 0, |sum, pair| match pair[..] {
            [a, b] if a < b => Ok(sum + a + b),
            _ => Err(pair),
        })
    };
    assert_eq!(total(&mut (1..5)), Ok(10));
    assert_eq!(total(&mut (1..4)), Err(vec![3]));
    let mut source = [2, 1, 7].into_iter();
    assert_eq!(
        (total(&mut source), source.next()),
        (Err(vec![2, 1]), Some(7))
    );
}

#[test]
fn each_group_stops_and_flushes_by_itself() {
    let sink = || pipeline().taking(3).chunking(2).apply(sink::to_vec());
    let groups: Vec<_> = pipeline::<u32>().group_by([1, 3, 5, 7, 2], |n| n % 2, sink);
    assert_eq!(groups, [(1, vec![vec![1, 3], vec![5]]), (0, vec![vec![2]])]);
}

#[test]
fn a_channel_is_a_sink_that_stops_when_its_receiver_leaves() {
    let (sender, receiver) = mpsc::sync_channel(0);
    let reader = std::thread::spawn(move || receiver.iter().take(2).collect_vec());
    let sent = pipeline::<u32>()
        .stepping(2)
        .try_fold(1.., (), |(), n| sender.send(n));
    assert_eq!(
        (reader.join().unwrap(), sent),
        (vec![1, 3], Err(mpsc::SendError(5)))
    );
}

#[test]
fn output_can_be_drained_between_items() {
    let mut run = pipeline::<u32>().windowing(2).apply(sink::to_vec());
    let drained = [1, 2, 3].map(|n| {
        assert!(run.feed(n).is_continue());
        run.sink_mut().get_mut().pop()
    });
    assert_eq!(drained, [None, Some(vec![1, 2]), Some(vec![2, 3])]);
}
