//! Permutation groups, against known orders and against listing every element.

use std::collections::HashSet;

use algebra_structures::Integer;
use algebra_structures::action::{Orbit, Translation};
use algebra_structures::hierarchy::Group;
use algebra_structures::permutation::{Permutation, PermutationError, PermutationGroup};
use groups_tests::{linear, listed, m24, mapping, rubik, symmetric, wreath};
use itertools::Itertools;
use proptest::prelude::*;

use crate::{read, seeded};

fn group(generators: Vec<Permutation>) -> PermutationGroup {
    PermutationGroup::new(generators).unwrap()
}

fn factorial(n: u32) -> Integer {
    (1..=n).map(Integer::from).product()
}

fn spells(group: &PermutationGroup, element: &Permutation) -> Integer {
    let word = group.word(element).unwrap();
    assert_eq!(
        &word.homomorphism(|&index| group.generators()[index].clone()),
        element
    );
    word.length()
}

#[test]
fn known_orders() {
    for (generators, order) in [
        (Vec::new(), 1.into()),
        (listed("(1 2), (1 2 3 4 5 6)"), 720.into()),
        (rubik(), read("43252003274489856000")),
        (m24(), 244_823_040.into()),
        (wreath(10, 10), factorial(10).pow(11)),
        (wreath(2, 30), factorial(30) << 30),
        (
            linear(7),
            (0..7).map(|i| Integer::from(128 - (1 << i))).product(),
        ),
        (symmetric(100), factorial(100)),
        (symmetric(2000), factorial(2000)),
        (listed("(1 1000000), (2 1000000)"), 6.into()),
        (
            (1..=300)
                .map(|i| read(&format!("({i} {})", i + 300)))
                .collect(),
            Integer::from(1) << 300,
        ),
    ] {
        assert_eq!(group(generators).order(), &order);
    }
}

/// Random elements almost never generate such a group with few of them, so the proof must mend the guess.
#[test]
fn a_sylow_subgroup_needs_many_generators() {
    let halves = (0..6).map(|level| mapping(2 << level, |point| ((point - 1) ^ (1 << level)) + 1));
    assert_eq!(group(halves.collect()).order(), &(Integer::from(1) << 63));
}

#[test]
fn primitive_groups_with_long_prime_cycles_are_not_taken_for_giants() {
    // PSL(2, 8) has a 7-cycle on 9 points, and M12 an 11-cycle on 12.
    assert_eq!(
        group(listed(
            "(1 2 3 4 5 6 7), (1 8)(2 4)(3 7)(5 6), (2 7)(3 6)(4 5)(8 9)"
        ))
        .order(),
        &504.into()
    );
    let m12 = "(1 2 3 4 5 6 7 8 9 10 11), (3 7 11 8)(4 10 5 6), (1 12)(2 11)(3 6)(4 8)(5 9)(7 10)";
    assert_eq!(group(listed(m12)).order(), &95040.into());
}

#[test]
fn a_product_of_giants_needs_no_sifting() {
    let turns = Permutation::from_cycles([1..=60, 61..=120]).unwrap();
    let generators = [turns, read("(1 2)(61 62)"), read("(1 2 3)")];
    let group = PermutationGroup::with_limit(generators, 50_000_000).unwrap();
    assert_eq!(group.order(), &(factorial(60).pow(2) >> 1));
}

#[test]
fn the_families_agree_with_their_generators() {
    for n in 1..=12 {
        let even = if n < 2 { 1.into() } else { factorial(n) >> 1 };
        for (family, order) in [
            (PermutationGroup::symmetric(n), factorial(n)),
            (PermutationGroup::alternating(n), even),
            (PermutationGroup::cyclic(n), n.into()),
            (PermutationGroup::dihedral(n), (2 * n).into()),
        ] {
            let family = family.unwrap();
            let stabilizer = family.stabilizer(2).unwrap();
            assert_eq!(family.order(), &order);
            for made in [family, stabilizer] {
                let again = group(listed(&made.to_string()));
                assert_eq!((again.order(), &again), (made.order(), &made));
            }
        }
    }
    assert_eq!(
        PermutationGroup::symmetric(0).unwrap().elements().count(),
        1
    );
    assert_eq!(
        PermutationGroup::dihedral(0),
        Err(PermutationError::PointZero)
    );
    assert_eq!(
        PermutationGroup::symmetric(u32::MAX),
        Err(PermutationError::PointTooLarge(u32::MAX))
    );
}

#[test]
fn long_orbits_use_trees_in_place_of_tables() {
    let polygon = PermutationGroup::dihedral(70_000).unwrap();
    let turn = &polygon.generators()[0];
    assert!(polygon.contains(&turn.power(31_415)) && !polygon.contains(&read("(1 2)")));
    assert_eq!(polygon.stabilizer(5).unwrap().order(), &2.into());
    assert_eq!(group(vec![turn.power(6)]).order(), &35_000.into());
}

#[test]
fn work_past_the_limit_is_refused() {
    assert_eq!(
        PermutationGroup::with_limit(linear(8), 1_000_000),
        Err(PermutationError::TooMuchWork(1_000_000))
    );
}

#[test]
fn stabilizers_of_stabilizers() {
    let mut group = group(m24());
    for (point, order) in [
        (24, 10_200_960),
        (3, 443_520),
        (3, 443_520),
        (17, 20_160),
        (1, 960),
        (2, 48),
    ] {
        group = group.stabilizer(point).unwrap();
        assert_eq!(group.order(), &order.into());
    }
    assert_eq!(group.stabilizer(0), Err(PermutationError::PointZero));
}

#[test]
fn normal_subgroups() {
    let (s4, klein) = (group(symmetric(4)), group(listed("(1 2)(3 4), (1 3)(2 4)")));
    let pair = group(listed("(1 2)(3 4)"));
    assert!(klein.is_normal_in(&s4) && pair.is_normal_in(&klein));
    assert!(pair.is_subgroup_of(&s4) && !pair.is_normal_in(&s4));
    assert!(!s4.is_subgroup_of(&klein) && !group(listed("(5 6)")).is_normal_in(&s4));
}

#[test]
fn random_elements_are_uniform_and_seeded() {
    for group in [
        group(wreath(2, 3)),
        PermutationGroup::alternating(4).unwrap(),
    ] {
        let size = group.elements().count();
        let counts = group.random_elements(1).take(400 * size).counts();
        // Five standard deviations.
        assert!(counts.len() == size && counts.values().all(|count| count.abs_diff(400) < 100));
        let first = |seed| group.random_elements(seed).take(20).collect_vec();
        assert!(first(2) == first(2) && first(2) != first(3));
    }
}

#[test]
fn the_cube_is_solved_in_few_turns() {
    let cube = group(rubik());
    assert!(
        cube.random_elements(0)
            .take(20)
            .all(|scramble| spells(&cube, &scramble) < 250.into())
    );
    let flipped_edge = read("(2 34)");
    assert_eq!(cube.word(&flipped_edge), Err(PermutationError::NotAMember));
}

/// Short cycles, so that small, intransitive and imprimitive groups are common.
fn sparse(degree: u32) -> impl Strategy<Value = Permutation> {
    let cycle = prop::sample::subsequence((1..=degree).collect_vec(), 2..=3).prop_shuffle();
    prop::collection::vec(cycle, 0..3).prop_map(|cycles| Permutation::from_cycles(cycles).unwrap())
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn groups_agree_with_their_closure(generators in prop::collection::vec(sparse(9), 0..5), other in sparse(9), point in 1u32..10) {
        let closure = Orbit::within(&Translation, &generators, Permutation::identity(), 800);
        let group = group(generators);
        let Some(closure) = closure else {
            prop_assert!(group.order() > &800.into());
            return Ok(());
        };
        let all: HashSet<_> = closure.points().iter().cloned().collect();
        prop_assert_eq!(group.order(), &all.len().into());
        prop_assert_eq!(&group.elements().collect::<HashSet<_>>(), &all);
        prop_assert_eq!(group.contains(&other), all.contains(&other));
        prop_assert!(all.iter().all(|element| group.contains(element)));

        let stabilizer = group.stabilizer(point)?;
        let fixing: HashSet<_> = all.into_iter().filter(|element| element.image(point) == point).collect();
        prop_assert_eq!(&stabilizer.elements().collect::<HashSet<_>>(), &fixing);
        prop_assert_eq!(Orbit::new(&Translation, stabilizer.generators(), Permutation::identity()).points().len(), fixing.len());
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn every_element_has_a_word(generators in prop::collection::vec(sparse(12), 0..5)) {
        let group = group(generators);
        group.random_elements(0).take(5).for_each(|element| _ = spells(&group, &element));
    }
}
