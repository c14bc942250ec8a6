//! Orbits, transversals and Schreier's lemma.

use std::collections::BTreeSet;
use std::hash::Hash;

use algebra_core::monoid::Sum;
use algebra_structures::action::*;
use algebra_structures::free::FreeGroup;
use algebra_structures::hierarchy::Group;
use algebra_structures::permutation::{Permutation, PermutationGroup};
use algebra_structures::{Integer, laws};
use groups_tests::{linear, listed, m24};

use crate::read;

/// Checks everything about an orbit against the group's own order.
fn check<P: Clone + Eq + Hash>(
    action: impl Action<Permutation, P>,
    generators: &[Permutation],
    root: P,
    length: usize,
) {
    let orbit = Orbit::new(&action, generators, root.clone());
    assert_eq!(orbit.points().len(), length);
    assert!(
        orbit
            .tree()
            .all(|edge| action.act(&generators[edge.generator], edge.from) == *edge.to)
    );
    for (point, element) in orbit.points().iter().zip(orbit.transversal()) {
        assert!(action.act(&element, &root) == *point);
        assert_eq!(orbit.representative(point), Some(element));
    }
    let stabilizer = PermutationGroup::new(orbit.stabilizer()).unwrap();
    assert!(
        stabilizer
            .generators()
            .iter()
            .all(|g| action.act(g, &root) == root)
    );
    let group = PermutationGroup::new(generators.to_vec()).unwrap();
    assert_eq!(stabilizer.order() * Integer::from(length), *group.order());
}

#[test]
fn an_orbit_and_its_stabilizer_make_up_the_group() {
    let s6 = listed("(1 2), (1 2 3 4 5 6)");
    check(OnPoints, &s6, 3, 6);
    check(OnPoints, &s6, 9, 1);
    check(OnTuples(OnPoints), &m24(), vec![1, 2], 24 * 23);
    check(OnTuples(OnPoints), &s6, (1, 1), 6);
    check(OnSets(OnPoints), &linear(3), BTreeSet::from([1, 2, 3]), 7);
    check(
        OnSets(OnSets(OnPoints)),
        &s6,
        [[1, 2], [3, 4], [5, 6]].map(BTreeSet::from).into(),
        15,
    );
    check(Conjugation, &s6, read("(1 2 3)(4 5)"), 120);
    check(Translation, &linear(3), Permutation::identity(), 168);
}

#[test]
fn no_generators_leave_the_root_alone() {
    check(OnPoints, &[], 4, 1);
    assert_eq!(Orbit::new(&OnPoints, &[], 4).word(&5), None);
}

#[test]
fn the_classes_of_a_symmetric_group_are_its_cycle_types() {
    let group = PermutationGroup::symmetric(6).unwrap();
    assert_eq!(
        orbits(&Conjugation, group.generators(), group.elements()).len(),
        11
    );
}

#[test]
fn a_subgroup_of_a_free_group_has_the_rank_of_nielsen_and_schreier() {
    let images = listed("(1 2 3 4 5), (1 2)");
    let action = |word: &FreeGroup<usize>, &point: &u32| {
        word.homomorphism(|&g| images[g].clone()).image(point)
    };
    assert_eq!(
        Orbit::new(&action, &[0, 1].map(FreeGroup::pure), 1)
            .stabilizer()
            .len(),
        1 + 5
    );
}

#[test]
fn an_endless_orbit_stops_at_its_limit() {
    assert!(Orbit::within(&Translation, &[Sum(Integer::from(1))], Sum(0.into()), 100).is_none());
    assert!(Orbit::within(&OnPoints, &listed("(1 2 3)"), 1, 3).is_some());
}

#[test]
fn actions_are_from_the_left() {
    type P = Permutation;
    laws::action::<P, [u32; 3]>(&OnTuples(OnPoints)).assert();
    laws::action::<P, P>(&Translation).assert();
    laws::action::<FreeGroup<bool>, _>(&Conjugation).assert();
    assert!(
        laws::action(&|g: &P, x: &P| x.conjugate(&g.inverse()))
            .check()
            .is_err()
    );
}
