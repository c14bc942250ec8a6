//! Random pipelines, each with a twin made of `std` and `itertools`.

use algebra_core::transducer::{Boxed, BoxedMonoidal, Transducer, pipeline};
use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;

#[derive(Clone, Copy, Debug)]
pub enum Stateless {
    Mapping(i64),
    Filtering(i64),
    FilterMapping(i64),
    FlatMapping,
    Flattening,
}

#[derive(Clone, Copy, Debug)]
pub enum Stage {
    Stateless(Stateless),
    Taking(usize),
    TakingWhile(i64),
    Dropping(usize),
    DroppingWhile(i64),
    Stepping(usize),
    Enumerating,
    Scanning,
    Deduping,
    DedupingBy(i64),
    Distinct,
    DistinctBy(i64),
    Chunking(usize),
    PartitioningBy(i64),
    Windowing(usize),
    Interposing(i64),
}

pub fn input() -> impl Strategy<Value = Vec<i64>> {
    prop_oneof![vec(0..12i64, 0..3), vec(0..12i64, 0..40)]
}

pub fn stateless() -> impl Strategy<Value = Stateless> {
    use Stateless::*;
    (2..5i64).prop_flat_map(|k| {
        prop::sample::select(vec![
            Mapping(k),
            Filtering(k),
            FilterMapping(k),
            FlatMapping,
            Flattening,
        ])
    })
}

pub fn stages() -> impl Strategy<Value = Vec<Stage>> {
    use Stage::*;
    let stateful = (1..6usize, 2..5i64).prop_flat_map(|(n, k)| {
        prop::sample::select(vec![
            Taking(n - 1),
            Taking(3 * n),
            TakingWhile(3 * k),
            Dropping(n - 1),
            DroppingWhile(2 * k),
            Stepping(n),
            Enumerating,
            Scanning,
            Deduping,
            DedupingBy(k),
            Distinct,
            DistinctBy(k),
            Chunking(n),
            PartitioningBy(k),
            Windowing(n),
            Interposing(k),
        ])
    });
    vec(
        prop_oneof![1 => stateless().prop_map(Stateless), 2 => stateful],
        0..6,
    )
}

/// Brings a group back to one small number that depends on its length and its order.
fn digest(group: impl IntoIterator<Item = i64>) -> i64 {
    group
        .into_iter()
        .fold(1, |digest, x| (digest * 31 + x) % 101)
}

fn accumulate(total: &mut i64, x: i64) -> i64 {
    *total = digest([*total, x]);
    *total
}

pub type Items<'a> = Box<dyn Iterator<Item = i64> + 'a>;

impl Stateless {
    fn ours(self) -> BoxedMonoidal<'static, i64, i64> {
        let p = pipeline::<i64>();
        match self {
            Self::Mapping(k) => p.mapping(move |x| x * k % 13).boxed_monoidal(),
            Self::Filtering(k) => p.filtering(move |x| x % k != 0).boxed_monoidal(),
            Self::FilterMapping(k) => p
                .filter_mapping(move |x| (x >= k).then_some(x - k))
                .boxed_monoidal(),
            Self::FlatMapping => p.flat_mapping(|x| x..x + x % 4).boxed_monoidal(),
            Self::Flattening => p.mapping(|x| [x, x / 2]).flattening().boxed_monoidal(),
        }
    }

    fn theirs(self, items: Items<'_>) -> Items<'_> {
        match self {
            Self::Mapping(k) => Box::new(items.map(move |x| x * k % 13)),
            Self::Filtering(k) => Box::new(items.filter(move |x| x % k != 0)),
            Self::FilterMapping(k) => {
                Box::new(items.filter_map(move |x| (x >= k).then_some(x - k)))
            }
            Self::FlatMapping => Box::new(items.flat_map(|x| x..x + x % 4)),
            Self::Flattening => Box::new(items.flat_map(|x| [x, x / 2])),
        }
    }
}

impl Stage {
    fn ours(self) -> Boxed<'static, i64, i64> {
        let p = pipeline::<i64>();
        match self {
            Self::Stateless(stage) => stage.ours().boxed(),
            Self::Taking(n) => p.taking(n).boxed(),
            Self::TakingWhile(k) => p.taking_while(move |&x| x < k).boxed(),
            Self::Dropping(n) => p.dropping(n).boxed(),
            Self::DroppingWhile(k) => p.dropping_while(move |&x| x < k).boxed(),
            Self::Stepping(n) => p.stepping(n).boxed(),
            Self::Enumerating => p
                .enumerating()
                .mapping(|(i, x)| digest([i as i64, x]))
                .boxed(),
            Self::Scanning => p.scanning(0, accumulate).boxed(),
            Self::Deduping => p.deduping().boxed(),
            Self::DedupingBy(k) => p.deduping_by(move |x| x / k).boxed(),
            Self::Distinct => p.distinct().boxed(),
            Self::DistinctBy(k) => p.distinct_by(move |x| x / k).boxed(),
            Self::Chunking(n) => p.chunking(n).mapping(digest).boxed(),
            Self::PartitioningBy(k) => p.partitioning_by(move |x| x / k).mapping(digest).boxed(),
            Self::Windowing(n) => p.windowing(n).mapping(digest).boxed(),
            Self::Interposing(k) => p.interposing(k).boxed(),
        }
    }

    fn theirs(self, items: Items<'_>) -> Items<'_> {
        fn digests<G: IntoIterator<Item = i64>>(
            groups: impl IntoIterator<Item = G>,
        ) -> Items<'static> {
            let digests = groups.into_iter().map(digest).collect_vec();
            Box::new(digests.into_iter())
        }
        match self {
            Self::Stateless(stage) => stage.theirs(items),
            Self::Taking(n) => Box::new(items.take(n)),
            Self::TakingWhile(k) => Box::new(items.take_while(move |&x| x < k)),
            Self::Dropping(n) => Box::new(items.skip(n)),
            Self::DroppingWhile(k) => Box::new(items.skip_while(move |&x| x < k)),
            Self::Stepping(n) => Box::new(items.step_by(n)),
            Self::Enumerating => Box::new(items.enumerate().map(|(i, x)| digest([i as i64, x]))),
            Self::Scanning => Box::new(items.scan(0, |total, x| Some(accumulate(total, x)))),
            Self::Deduping => Box::new(items.dedup()),
            Self::DedupingBy(k) => Box::new(items.dedup_by(move |x, y| x / k == y / k)),
            Self::Distinct => Box::new(items.unique()),
            Self::DistinctBy(k) => Box::new(items.unique_by(move |x| x / k)),
            Self::Chunking(n) => digests(&items.chunks(n)),
            Self::PartitioningBy(k) => digests(
                (&items.chunk_by(|x| x / k))
                    .into_iter()
                    .map(|(_, group)| group),
            ),
            Self::Windowing(n) => digests(items.collect_vec().windows(n).map(<[i64]>::to_vec)),
            Self::Interposing(k) => Box::new(Itertools::intersperse(items, k)),
        }
    }
}

pub fn build(stages: &[Stage]) -> Boxed<'static, i64, i64> {
    stages
        .iter()
        .fold(pipeline().boxed(), |p, stage| p.then(stage.ours()).boxed())
}

pub fn build_monoidal(stages: &[Stateless]) -> BoxedMonoidal<'static, i64, i64> {
    stages.iter().fold(pipeline().boxed_monoidal(), |p, stage| {
        p.then(stage.ours()).boxed_monoidal()
    })
}

pub fn expected(stages: &[Stage], input: &[i64]) -> Vec<i64> {
    let source: Items<'_> = Box::new(input.iter().copied());
    stages
        .iter()
        .fold(source, |items, stage| Box::new(stage.theirs(items).fuse()))
        .collect()
}

/// A measure in a monoid that does not commute.
pub fn spell(x: i64) -> String {
    format!("{x},")
}
