//! Every way to run a pipeline gives what `std` and `itertools` give.

use algebra_core::transducer::{Transducer, pipeline, sink};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::model::Stage::{self, Chunking, Stateless, Taking};
use crate::model::Stateless::FlatMapping;
use crate::model::{build, expected, input, stages};

fn check(stages: &[Stage], input: &[i64]) {
    let (p, expected) = (build(stages), expected(stages, input));
    let source = || input.iter().copied();

    let mut pushed = source();
    assert_eq!(p.collect::<Vec<_>>(&mut pushed), expected, "{stages:?}");
    assert_eq!(
        p.collect::<Vec<_>>(source()),
        expected,
        "second run of {stages:?}"
    );

    let mut pulled = source();
    assert_eq!(
        Vec::from_iter(p.iter(&mut pulled)),
        expected,
        "lazy {stages:?}"
    );
    assert_eq!(pulled.len(), pushed.len(), "items left by {stages:?}");

    // Feeding goes on past any stop, which must change nothing.
    let mut run = p.apply(sink::to_vec());
    for item in source() {
        let _ = run.feed(item);
    }
    assert_eq!(run.finish(), expected, "fed {stages:?}");
}

#[test]
fn stops_meet_chunks_and_flat_maps_at_every_small_size() {
    let input = [3, 2, 7, 1, 6, 3, 3];
    for (length, count, size) in itertools::iproduct!(0..=input.len(), 0..8, 1..5) {
        let parts = [Stateless(FlatMapping), Taking(count), Chunking(size)];
        for stages in (1..=3).flat_map(|n| itertools::Itertools::permutations(parts.into_iter(), n))
        {
            check(&stages, &input[..length]);
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(3000))]

    #[test]
    fn random_pipelines(stages in stages(), input in input()) {
        check(&stages, &input);
    }

    #[test]
    fn composition_is_associative(a in stages(), b in stages(), c in stages(), input in input()) {
        let (a, b, c) = (build(&a), build(&b), build(&c));
        let left: Vec<_> = a.by_ref().then(&b).then(&c).collect(input.clone());
        prop_assert_eq!(left, a.then(b.then(c)).collect::<Vec<_>>(input));
    }
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    /// A box hides the shape of a pipeline, so the shortcuts for known shapes are checked here.
    #[test]
    fn long_unboxed_runs(input in vec(0..100u32, 900..2000), limit in 0..=100u32) {
        let numbered = pipeline::<&u32>().mapping(|x| x + 1).enumerating();
        let all = Vec::from_iter(input.iter().map(|x| x + 1).enumerate());
        prop_assert_eq!(&numbered.collect::<Vec<_>>(&input), &all);

        let low = numbered.dropping(3).filtering(|&(_, x)| x <= limit);
        let kept = Vec::from_iter(all.into_iter().skip(3).filter(|&(_, x)| x <= limit));
        prop_assert_eq!(&low.collect::<Vec<_>>(&input), &kept);
        prop_assert_eq!(Vec::from_iter(low.iter(&input)), kept);
    }
}
