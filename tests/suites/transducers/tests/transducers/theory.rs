//! The round trips between the three views of a pipeline, on monoids that do not commute.

use algebra_core::monoid::{Dual, Endo, First, Last, Monoid, Semigroup, fold_map};
use algebra_core::transducer::theory::{from_fn, from_monoidal, to_fn, to_monoidal};
use algebra_core::transducer::{Monoidal, Transducer, pipeline};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::model::{Stage, build, build_monoidal, expected, input, spell, stages, stateless};

fn ordered(x: i64) -> impl Monoid + PartialEq + std::fmt::Debug {
    (spell(x), Dual(vec![x]), First(Some(x)), Last(Some(x)))
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn retracting_undoes_embedding(input in input()) {
        let value = || fold_map(input.clone(), ordered);
        prop_assert_eq!(Endo::embed(value()).retract(), value());
    }

    #[test]
    fn embedding_is_a_homomorphism(a in "[a-z]{0,4}", b in "[a-z]{0,4}", start in "[a-z]{0,4}") {
        let apart = Endo::embed(a.clone()).combine(Endo::embed(b.clone()));
        prop_assert_eq!(apart.apply(start.clone()), Endo::embed(a + &b).apply(start.clone()));
        prop_assert_eq!(Endo::embed(String::new()).apply(start.clone()), Endo::empty().apply(start));
    }

    #[test]
    fn measuring_agrees_with_stepping(input in input()) {
        let p = pipeline::<i64>()
            .filtering(|x| x % 5 != 0)
            .flat_mapping(|x| 0..x)
            .filter_mapping(|x| (x % 3 != 1).then_some(x * 2));
        prop_assert_eq!(fold_map(input.clone(), p.by_ref().lift(ordered)), p.fold_map(input, ordered));
    }

    #[test]
    fn a_monoidal_run_is_a_homomorphism(stages in vec(stateless(), 0..5), a in input(), b in input()) {
        let p = build_monoidal(&stages);
        let whole = p.fold_map([a.clone(), b.clone()].concat(), ordered);
        prop_assert_eq!(whole, p.fold_map(a, ordered).combine(p.fold_map(b, ordered)));
    }

    #[test]
    fn monoidal_to_transducer_and_back(stages in vec(stateless(), 0..5), x in 0..12i64) {
        let p = build_monoidal(&stages);
        let back = to_monoidal(from_monoidal(&p));
        prop_assert_eq!(back.measure(x, &mut ordered), p.measure(x, &mut ordered));
    }

    #[test]
    fn stateless_transducer_to_monoidal_and_back(stages in vec(stateless(), 0..5), input in input(), count in 0..60usize) {
        let p = build(&Vec::from_iter(stages.into_iter().map(Stage::Stateless)));
        let back = from_monoidal(to_monoidal(&p)).taking(count);
        prop_assert_eq!(back.fold_map(input.clone(), ordered), p.by_ref().taking(count).fold_map(input, ordered));
    }

    #[test]
    fn a_stateful_transducer_restarts_at_each_item(stages in stages(), input in input()) {
        let alone = Vec::from_iter(input.iter().flat_map(|&x| expected(&stages, &[x])));
        let p = to_monoidal(build(&stages));
        prop_assert_eq!(&p.collect::<Vec<_>>(input.clone()), &alone);
        prop_assert_eq!(&Vec::from_iter(p.iter(input.clone())), &alone);
        prop_assert_eq!(fold_map(input, p.lift(ordered)), fold_map(alone, ordered));
    }

    #[test]
    fn function_to_transducer_and_back(table in vec(input(), 1..6), index: usize) {
        let function = |index: usize| table[index % table.len()].clone();
        prop_assert_eq!(to_fn(from_fn(function))(index), function(index));
        prop_assert_eq!(to_fn(to_monoidal(from_monoidal(from_fn(function))))(index), function(index));
    }

    #[test]
    fn transducer_to_function_and_back(stages in vec(stateless(), 0..5), input in input()) {
        let p = build_monoidal(&stages);
        prop_assert_eq!(from_fn(to_fn(&p)).fold_map(input.clone(), ordered), p.fold_map(input, ordered));
    }
}

#[test]
fn a_million_endos_compose_from_either_side_and_drop() {
    const COUNT: u64 = 1_000_000;
    let mix = |total: u64, n: u64| total.wrapping_mul(31).wrapping_add(n);
    let endo = |n| Endo::new(move |total| mix(total, n));
    assert_eq!(fold_map(0..COUNT, endo).apply(1), (0..COUNT).fold(1, mix));
    assert_eq!(
        fold_map(0..COUNT, |n| Dual(endo(n))).0.apply(1),
        (0..COUNT).rfold(1, mix)
    );
    drop(fold_map(0..COUNT, endo));
}
