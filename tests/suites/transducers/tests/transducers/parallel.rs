//! A parallel run gives the result of the sequential one, in order.

use std::sync::LazyLock;

use algebra_core::transducer::{Transducer, pipeline, sink};
use proptest::collection::vec;
use proptest::prelude::*;
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::model::{build_monoidal, input, spell, stateless};

/// Several threads, however few cores there are.
static POOL: LazyLock<ThreadPool> =
    LazyLock::new(|| ThreadPoolBuilder::new().num_threads(4).build().unwrap());

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn wherever_the_input_is_cut(stages in vec(stateless(), 0..5), input in input(), piece in 1..9usize) {
        let p = build_monoidal(&stages);
        let cut = || input.clone().into_par_iter().with_max_len(piece);
        let sinks = || {
            let halves = sink::unzip(sink::count(), sink::fold_map(spell));
            let groups = sink::group_by::<Vec<_>, _, _, _, _, _>(|x| x % 5, sink::to_vec);
            (groups, pipeline().mapping(|x| (x, x)).apply(halves))
        };
        prop_assert_eq!(POOL.install(|| p.par_collect(cut())), p.collect::<Vec<_>>(input.clone()));
        prop_assert_eq!(POOL.install(|| p.par_fold_map(cut(), spell)), p.fold_map(input.clone(), spell));
        prop_assert_eq!(POOL.install(|| p.par_run(cut(), sinks)), p.run(input.clone(), sinks()));
    }
}

#[test]
fn over_a_long_slice() {
    let input = Vec::from_iter(0..50_000);
    let tripled = pipeline::<&i64>().mapping(|x| x * 3);
    assert_eq!(
        tripled.par_collect(&input[..]),
        tripled.collect::<Vec<_>>(&input)
    );
    let even = tripled.filtering(|x| x % 2 == 0);
    assert_eq!(
        even.par_fold_map(&input, spell),
        even.fold_map(&input, spell)
    );
}
