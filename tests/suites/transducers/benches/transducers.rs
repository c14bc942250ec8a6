//! Pipelines against `std` iterators and `rayon`, over 10⁷ items.
//!
//! Each race first checks that its rivals agree. Ratios are to the first rival, and the last line
//! compares the pipeline with the fastest of the others.

use std::alloc::System;
use std::hint::black_box;
use std::time::Duration;

use algebra_core::monoid::Sum;
use algebra_core::transducer::{Monoidal, Transducer, pipeline};
use measure::Race;
use rayon::prelude::*;
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

/// This counter passes `realloc` on, so a `Vec` grows as cheaply as it does with none.
#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

const ITEMS: usize = 10_000_000;

type Work<'a, 'd, T> = &'a dyn Fn(&'d [i64]) -> T;

/// Races the peers and then the pipeline, unless the command line picks other titles.
fn race<'d, T: PartialEq>(
    title: &str,
    data: &'d [i64],
    peers: &[(&str, Work<'_, 'd, T>)],
    ours: Work<'_, 'd, T>,
) {
    let wanted = std::env::args().skip(1).find(|arg| !arg.starts_with('-'));
    if wanted.is_some_and(|word| !title.contains(&word)) {
        return;
    }
    let rivals = || peers.iter().copied().chain([("pipeline", ours)]);
    let expected = ours(data);
    let mut race = Race::new(title).budget(Duration::from_secs(2));
    let mut allocations = Vec::new();
    for (name, work) in rivals() {
        let region = Region::new(ALLOCATOR);
        let result = work(data);
        let counted = region.change();
        assert!(result == expected, "{name} differs");
        allocations.push(counted.allocations + counted.reallocations);
        race = race.rival(name, move || work(black_box(data)));
    }
    let times = race.report();
    let best = times[..peers.len()]
        .iter()
        .copied()
        .fold(f64::INFINITY, f64::min);
    println!(
        "  pipeline / best peer: {:.2}x; allocations: {allocations:?}\n",
        times[peers.len()] / best
    );
}

fn evens<'d>() -> impl Monoidal<In = &'d i64, Out = i64> {
    pipeline().mapping(|x| x * 3).filtering(|x| x % 2 == 0)
}

fn std_evens(xs: &[i64]) -> impl Iterator<Item = i64> {
    xs.iter().map(|x| x * 3).filter(|x| x % 2 == 0)
}

fn rayon_evens(xs: &[i64]) -> impl ParallelIterator<Item = i64> {
    xs.par_iter().map(|x| x * 3).filter(|x| x % 2 == 0)
}

/// Two outputs whose sum the compiler cannot cancel.
fn pair(x: i64) -> [i64; 2] {
    [x, x >> 3]
}

/// From none to three outputs.
fn few(x: i64) -> impl Iterator<Item = i64> {
    (0..(x >> 1) & 3).map(move |i| x ^ i)
}

/// Collects by internal iteration, which is often faster than `collect`.
fn pushed(items: impl Iterator<Item = i64>) -> Vec<i64> {
    let mut all = Vec::new();
    items.for_each(|x| all.push(x));
    all
}

fn looped(items: impl Iterator<Item = i64>) -> i64 {
    let mut sum = 0;
    for x in items {
        sum += x;
    }
    sum
}

/// Races the usual ways to add up an iterator against `fold_map`.
fn sum<'d, I: Iterator<Item = i64>>(
    title: &str,
    data: &'d [i64],
    chain: impl Fn(&'d [i64]) -> I,
    ours: impl Transducer<In = &'d i64, Out = i64>,
) {
    race(
        title,
        data,
        &[
            ("std sum", &|xs| chain(xs).sum()),
            ("std for loop", &|xs| looped(chain(xs))),
        ],
        &|xs| ours.fold_map(xs, Sum).0,
    );
}

/// Races the usual ways to fill a `Vec` against `collect`.
fn collect<'d, I: Iterator<Item = i64>>(
    title: &str,
    data: &'d [i64],
    chain: impl Fn(&'d [i64]) -> I,
    ours: impl Transducer<In = &'d i64, Out = i64>,
) {
    race(
        title,
        data,
        &[
            ("std collect", &|xs| chain(xs).collect()),
            ("std for_each + push", &|xs| pushed(chain(xs))),
        ],
        &|xs| ours.collect(xs),
    );
}

fn sequential(data: &[i64]) {
    sum("sum: map, filter", data, std_evens, evens());
    sum(
        "sum: map, filter, flat_map to 2",
        data,
        |xs| std_evens(xs).flat_map(pair),
        evens().flat_mapping(pair),
    );
    sum(
        "sum: map, filter, flat_map to 0-3",
        data,
        |xs| std_evens(xs).flat_map(few),
        evens().flat_mapping(few),
    );
    sum(
        "sum: map, filter, flat_map to 2, take",
        data,
        |xs| std_evens(xs).flat_map(pair).take(ITEMS - 9999),
        evens().flat_mapping(pair).taking(ITEMS - 9999),
    );
    collect(
        "Vec: map",
        data,
        |xs| xs.iter().map(|x| x * 3),
        pipeline().mapping(|x| x * 3),
    );
    collect("Vec: map, filter", data, std_evens, evens());
    collect(
        "Vec: filter that keeps nearly all",
        data,
        |xs| xs.iter().copied().filter(|&x| x > 9999),
        pipeline().mapping(|&x| x).filtering(|&x| x > 9999),
    );
    collect(
        "Vec: filter that keeps nearly none",
        data,
        |xs| xs.iter().copied().filter(|&x| x < 9999),
        pipeline().mapping(|&x| x).filtering(|&x| x < 9999),
    );
    collect(
        "Vec: map, filter, flat_map to 2",
        data,
        |xs| std_evens(xs).flat_map(pair),
        evens().flat_mapping(pair),
    );
    collect(
        "Vec: flat_map to 2",
        data,
        |xs| xs.iter().copied().flat_map(pair),
        pipeline().flat_mapping(|&x| pair(x)),
    );
    race(
        "lazy: map, filter, for loop",
        data,
        &[("std", &|xs| looped(std_evens(xs)))],
        &|xs| looped(evens().iter(xs)),
    );
}

fn parallel(data: &[i64]) {
    let chunks = |xs| <[i64]>::par_chunks(xs, 1 << 16);
    race(
        "parallel sum: map, filter",
        data,
        &[
            ("rayon sum", &|xs| rayon_evens(xs).sum()),
            ("rayon par_chunks + std sum", &|xs| {
                chunks(xs).map(|chunk| std_evens(chunk).sum::<i64>()).sum()
            }),
        ],
        &|xs| evens().par_fold_map(xs, Sum).0,
    );
    race(
        "parallel sum: map, filter, flat_map to 0-3",
        data,
        &[
            ("rayon sum", &|xs| rayon_evens(xs).flat_map_iter(few).sum()),
            ("rayon par_chunks + std sum", &|xs| {
                chunks(xs)
                    .map(|chunk| std_evens(chunk).flat_map(few).sum::<i64>())
                    .sum()
            }),
        ],
        &|xs| evens().flat_mapping(few).par_fold_map(xs, Sum).0,
    );
    race(
        "parallel Vec: map, filter",
        data,
        &[("rayon collect", &|xs| rayon_evens(xs).collect())],
        &|xs| evens().par_collect(xs),
    );
}

fn main() {
    // The high bits of a linear congruential generator, with Knuth's MMIX constants.
    let next = |x: &u64| {
        Some(
            x.wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407),
        )
    };
    let data: Vec<i64> = std::iter::successors(Some(1), next)
        .map(|x| (x >> 40) as i64)
        .take(ITEMS)
        .collect();
    sequential(&data);
    let rising = Vec::from_iter(0..ITEMS as i64);
    collect(
        "Vec: map, filter, rising input",
        &rising,
        std_evens,
        evens(),
    );
    parallel(&data);
}
