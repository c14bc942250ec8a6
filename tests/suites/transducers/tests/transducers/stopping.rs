//! Early stops, flushes, and sizes at the edges.

use std::cell::Cell;
use std::iter;
use std::ops::ControlFlow;
use std::sync::mpsc;

use algebra_core::transducer::{Transducer, pipeline, sink};

/// Checks the output for `1..`, and how many items it takes, both pushed and pulled.
#[track_caller]
fn reads<T: PartialEq + std::fmt::Debug>(
    p: impl Transducer<In = u32, Out = T>,
    count: u32,
    output: &[T],
) {
    let source = || (1..=count).chain(iter::from_fn(|| panic!("pulled after the stop")));
    assert_eq!(p.collect::<Vec<_>>(source()), output);
    assert_eq!(Vec::from_iter(p.iter(source())), output);
}

#[test]
fn nothing_is_pulled_after_a_stop() {
    let p = pipeline::<u32>();
    reads(p.taking(0), 0, &[]);
    reads(
        p.filtering(|_| false).chunking(2).taking(0).enumerating(),
        0,
        &[],
    );
    reads(p.taking(2).filtering(|&n| n < 2), 2, &[1]);
    reads(p.taking_while(|&n| n < 3), 3, &[1, 2]);
    reads(p.flat_mapping(|n| [n, n]).taking(3), 2, &[1, 1, 2]);
    reads(p.flat_mapping(|n| n..).taking(3).boxed(), 1, &[1, 2, 3]);
    reads(p.chunking(2).taking(1), 2, &[vec![1, 2]]);
    reads(p.taking(3).chunking(2), 3, &[vec![1, 2], vec![3]]);
    reads(p.partitioning_by(|n| n / 3).taking(1), 3, &[vec![1, 2]]);
    reads(p.interposing(0).taking(2), 2, &[1, 0]);
    reads(p.deduping().taking(2), 2, &[1, 2]);
}

#[test]
fn taking_two_returns_from_an_open_channel_that_holds_two() {
    let (sender, receiver) = mpsc::channel();
    let two = pipeline().taking(2);
    (1..=2).try_for_each(|n| sender.send(n)).unwrap();
    assert_eq!(two.collect::<Vec<_>>(&receiver), [1, 2]);
    (3..=4).try_for_each(|n| sender.send(n)).unwrap();
    assert_eq!(Vec::from_iter(two.iter(&receiver)), [3, 4]);
}

#[test]
fn zero_sizes_have_their_documented_meanings() {
    let p = pipeline::<u32>();
    reads(p.stepping(0), 1, &[1]);
    reads(p.windowing(0), 0, &[]);
    assert_eq!(p.chunking(0).collect::<Vec<_>>(1..4), [[1, 2, 3]]);
    assert_eq!(p.chunking(0).run([], sink::count()), 0);
}

#[test]
fn huge_sizes_reserve_nothing_huge() {
    let p = pipeline::<u32>();
    assert_eq!(p.chunking(usize::MAX).collect::<Vec<_>>(1..4), [[1, 2, 3]]);
    assert_eq!(p.windowing(usize::MAX).run(1..4, sink::count()), 0);
    assert_eq!(p.stepping(usize::MAX).collect::<Vec<_>>(1..4), [1]);
    assert_eq!(
        p.taking(usize::MAX)
            .dropping(usize::MAX)
            .run(1..4, sink::count()),
        0
    );
}

/// Passes items on, counts its flushes, and ends with a zero.
struct Closing<'a>(&'a Cell<u32>);

impl Transducer for Closing<'_> {
    type In = u32;
    type Out = u32;
    type State = ();

    fn start(&self) {}

    fn step(
        &self,
        (): &mut (),
        item: u32,
        emit: &mut impl FnMut(u32) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        emit(item)
    }

    fn flush(&self, (): (), emit: &mut impl FnMut(u32) -> ControlFlow<()>) -> ControlFlow<()> {
        self.0.set(self.0.get() + 1);
        emit(0)
    }
}

#[test]
fn each_stage_is_flushed_once_and_a_stopped_stage_gets_nothing() {
    for (count, output) in [
        (0, &[0][..]),
        (1, &[1, 0]),
        (2, &[1, 2, 0]),
        (9, &[1, 2, 0, 0]),
    ] {
        let (before, after) = (Cell::new(0), Cell::new(0));
        let p = Closing(&before).taking(count).then(Closing(&after));
        assert_eq!(p.collect::<Vec<_>>([1, 2]), output);
        assert_eq!((before.take(), after.take()), (1, 1));
        assert_eq!(Vec::from_iter(p.iter([1, 2])), output);
        assert_eq!((before.take(), after.take()), (1, 1));
        let boxed = Closing(&before).boxed_local().taking(count);
        assert_eq!(boxed.iter([1, 2]).count(), output.len() - 1);
        assert_eq!(before.take(), 1);
    }
}

#[test]
fn a_source_that_has_ended_is_not_asked_again() {
    let flickering = || {
        let mut items = [Some(1), None, Some(2)].into_iter();
        iter::from_fn(move || items.next().flatten())
    };
    let p = pipeline::<u32>()
        .flat_mapping(|n| [n])
        .chunking(5)
        .flattening()
        .chunking(5);
    assert_eq!(p.collect::<Vec<_>>(flickering()), [[1]]);
    let mut lazy = p.iter(flickering());
    assert_eq!(
        [lazy.next(), lazy.next(), lazy.next()],
        [Some(vec![1]), None, None]
    );
}
