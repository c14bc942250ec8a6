//! A pipeline is an ordinary value, and asks nothing of its items.

use std::thread;

use algebra_core::transducer::{Boxed, Monoidal, Transducer, pipeline, sink};

/// Neither `Clone` nor `'static`.
struct Ticket<'a>(&'a mut u32);

#[test]
fn items_need_not_be_clone_or_static() {
    let mut numbers = [1, 1, 2, 3, 2, 4];
    let p = pipeline::<&mut u32>()
        .mapping(Ticket)
        .deduping_by(|ticket| *ticket.0)
        .distinct_by(|ticket| *ticket.0)
        .partitioning_by(|ticket| *ticket.0 / 2)
        .flattening()
        .chunking(2)
        .flattening()
        .dropping(1)
        .enumerating();
    let copy = p;
    let (indices, tickets) = copy
        .boxed()
        .run(&mut numbers, sink::unzip(sink::to_vec(), sink::to_vec()));
    assert_eq!(p.run([], sink::count()), 0);
    assert_eq!(indices, [0, 1, 2]);
    for ticket in tickets {
        *ticket.0 = 0;
    }
    assert_eq!(numbers, [1, 1, 0, 0, 2, 0]);
}

fn longer_than<'t>(length: &usize) -> impl Monoidal<In = &'t str, Out = &'t str> {
    pipeline()
        .flat_mapping(str::split_whitespace)
        .filtering(move |word| word.len() > *length)
}

fn choose(pairs: bool) -> Boxed<'static, u32, Vec<u32>> {
    if pairs {
        pipeline().chunking(2).boxed()
    } else {
        pipeline().mapping(|n| vec![n]).boxed()
    }
}

#[test]
fn a_function_can_return_a_pipeline() {
    let text = String::from("a stitch in time");
    assert_eq!(
        longer_than(&2).par_collect(vec![text.as_str()]),
        ["stitch", "time"]
    );
    assert_eq!(
        longer_than(&2).taking(1).collect::<String>(text.lines()),
        "stitch"
    );
    assert_eq!(choose(false).collect::<Vec<_>>(1..3), [[1], [2]]);
}

#[test]
fn pipelines_runs_and_iterators_can_move_to_another_thread() {
    let boxed = choose(true);
    let lazy = pipeline::<u32>()
        .flat_mapping(|n| n..)
        .chunking(2)
        .into_iter([1]);
    let run = pipeline::<u32>().distinct().apply(sink::count());
    let results =
        thread::spawn(move || (boxed.collect::<Vec<_>>(1..3), { lazy }.next(), run.finish()));
    assert_eq!(
        results.join().unwrap(),
        (vec![vec![1, 2]], Some(vec![1, 2]), 0)
    );
}

#[test]
fn interleaved_runs_share_no_state() {
    let p = pipeline::<u32>().distinct().enumerating().boxed();
    let zipped = Vec::from_iter(p.iter([7, 7, 8]).zip(p.iter([8, 7])));
    assert_eq!(zipped, [((0, 7), (0, 8)), ((1, 8), (1, 7))]);
}

#[test]
fn a_lazy_run_skips_a_long_stretch_in_constant_stack() {
    let p = pipeline::<u32>()
        .flat_mapping(|n| (n == 300_000).then_some(n))
        .taking(1);
    assert_eq!(p.iter(0..).next(), Some(300_000));
}
