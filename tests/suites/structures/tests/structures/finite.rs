//! Finite types and the functions between them.

use std::fmt::Debug;

use algebra_core::monoid::Semigroup;
use algebra_structures::finite::{Finite, Function, InverseError, Klein};
use algebra_structures::number::Modular;

use crate::read;

#[test]
fn members_are_numbered_without_gaps() {
    fn check<T: Finite + Debug>(count: u64) {
        assert!(T::members().map(|member| member.index()).eq(0..count));
        assert!(T::from_index(count).is_none());
    }
    check::<()>(1);
    check::<i8>(256);
    check::<char>(0x11_0000 - 0x800);
    check::<(bool, (Klein, std::cmp::Ordering))>(24);
    check::<Option<Modular<5>>>(6);
    check::<Function<Klein, Modular<3>>>(81);
    check::<Function<Function<bool, bool>, bool>>(16);
}

#[test]
fn exactly_the_permutations_have_inverses() {
    let all = Function::<Klein, Klein>::members();
    let products: Vec<_> = all
        .filter_map(|f| Some(f.inverse().ok()?.combine(f)))
        .collect();
    assert_eq!(products, vec![Function::identity(); 24]);
}

#[test]
fn a_missing_inverse_is_explained() {
    let missed = Function::new(Some::<bool>).inverse();
    assert_eq!(missed, Err(InverseError::NotSurjective { missed: None }));
    let merged = Function::new(|c: char| c.to_ascii_uppercase()).inverse();
    assert_eq!(
        merged.err(),
        Some(InverseError::NotInjective {
            first: 'A',
            second: 'a'
        })
    );
}

#[test]
fn composition_runs_from_left_to_right() {
    type Z = Modular<5>;
    let both = Function::new(|n: Z| n + Z::new(1)).combine(Function::new(|n: Z| n + n));
    assert_eq!(*both.apply(&Z::new(1)), Z::new(4));
}

#[test]
fn a_table_must_name_each_argument_once() {
    assert_eq!(
        read::<Function<bool, i8>>("{true -> -1, false -> 2}"),
        Function::new(|b| if b { -1 } else { 2 })
    );
    let error = |text: &str| text.parse::<Function<bool, i8>>().unwrap_err().to_string();
    assert_eq!(error("{true -> 1}"), "`false` has no value (at byte 0)");
    assert_eq!(
        error("{true -> 1, true -> 2}"),
        "`true` has two values (at byte 12)"
    );
}
