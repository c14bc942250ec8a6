//! Only the sink allocates, and a fold into a collection does not copy what it has.

use algebra_core::monoid::{Endo, Sum, fold_map};
use algebra_core::transducer::{Transducer, pipeline};
use allocation_counter::measure;

#[test]
fn a_pipeline_allocates_nothing() {
    let mut roomy = Vec::with_capacity(10_000);
    let counted = measure(|| {
        let p = pipeline::<u64>()
            .mapping(|x| x * 3)
            .filtering(|x| x % 2 == 0)
            .flat_mapping(|x| [x, x + 1])
            .deduping()
            .interposing(0)
            .stepping(3)
            .taking(10_000);
        assert_eq!(p.fold_map(0.., Sum).0, p.iter(0..).sum::<u64>());
        p.collect_into(0.., &mut roomy);
    });
    assert_eq!((counted.count_total, roomy.len()), (0, 10_000));
}

#[test]
fn output_of_a_known_length_is_allocated_once() {
    let pairs = pipeline::<u32>()
        .enumerating()
        .flat_mapping(|(i, x)| [i as u32, x]);
    let counted = measure(|| {
        let all: Vec<u32> = pairs.by_ref().collect(5..1005);
        assert!(all.into_iter().eq((0..1000).flat_map(|i| [i, i + 5])));
    });
    assert_eq!(counted.count_total, 1);
}

#[test]
fn folds_into_sequences_allocate_linearly() {
    const COUNT: usize = 20_000;
    let folds: [fn() -> usize; 3] = [
        || fold_map(0..COUNT, |_| vec![0u8]).len(),
        || fold_map(0..COUNT, |_| String::from("x")).len(),
        || {
            fold_map(0..COUNT, |_| Endo::embed(vec![0u8]))
                .retract()
                .len()
        },
    ];
    for fold in folds {
        let counted = measure(|| assert_eq!(fold(), COUNT));
        assert!(counted.bytes_total < 200 * COUNT as u64, "{counted:?}");
    }
}
