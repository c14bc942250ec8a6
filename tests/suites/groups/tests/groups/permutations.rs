//! Single permutations, and lists of them as text.

use algebra_structures::hierarchy::{Group, Monoid};
use algebra_structures::laws::{self, Laws};
use algebra_structures::permutation::{Generators, Permutation, PermutationError};
use groups_tests::listed;
use proptest::prelude::*;

use crate::{read, refused, seeded};

#[test]
fn the_right_factor_is_first() {
    let [a, b]: [Permutation; 2] = [read("(1 2 3 4 5)"), read("(1 2 3)")];
    assert_eq!(&a * &b, read("(1 3 2 4 5)"));
    assert_eq!(&a * &b, read("(1 2 3 4 5)(1 2 3)"));
    assert_eq!(a.then(&b), read("(1 3 4 5 2)"));
}

#[test]
fn the_laws_hold() {
    type P = Permutation;
    laws::group::<P>()
        .equation("cycles", |[p]: [P; 1]| (P::from_cycles(p.cycles()), Ok(p)))
        .equation("images", |[p]: [P; 1]| (P::from_images(p.images()), Ok(p)))
        .equation("text", |[p]: [P; 1]| {
            (
                [read(&format!("{p}")), read(&format!("{p:#}"))],
                [p.clone(), p],
            )
        })
        .equation("sign", |[p, q]: [P; 2]| {
            ((&p * &q).sign(), p.sign() * q.sign())
        })
        .equation("cycle type", |[p, q]: [P; 2]| {
            (p.conjugate(&q).cycle_type(), p.cycle_type())
        })
        .equation("powers", |[p]: [P; 1]| {
            (p.power(-11), p.inverse().times(11))
        })
        .equation("order", |[p]: [P; 1]| {
            (
                (1..)
                    .find(|&n| p.clone().times(n).is_identity())
                    .map(Into::into),
                Some(p.order()),
            )
        })
        .assert();
    assert!(
        Laws::new()
            .property("all are even", |[p]: [P; 1]| p.sign() == 1)
            .check()
            .is_err()
    );
}

#[test]
fn an_order_may_pass_a_word() {
    let primes = (2..60).filter(|&n| (2..n).all(|d| n % d != 0));
    let cycles = primes.map(|p| 100 * p..101 * p);
    assert_eq!(
        Permutation::from_cycles(cycles).unwrap().order(),
        read("1922760350154212639070")
    );
}

#[test]
fn bad_points_are_named() {
    refused::<Permutation>(&[
        ("(1,2,1)", "the point 1 is repeated", 5),
        ("(1 2)(0 1)", "no point 0", 6),
        (
            "(1,10000001)",
            "the point 10000001 is past the limit of 10000000",
            3,
        ),
        (
            "(1,99999999999)",
            "the point 99999999999 is past the limit of 10000000",
            3,
        ),
        ("(1,-2)", "found `-`", 3),
        ("(1,,2)", "found `,`", 3),
        ("(1,2.5)", "found `.`", 4),
        ("(1,2", "no `)`", 0),
        ("(1, 2 345)", "ambiguous", 6),
        ("(123)", "`(1 2 3)`", 0),
        ("[2, 2]", "the point 2 is repeated", 4),
        ("[1, 3]", "the image 3", 4),
        ("(1,2)*(2,3)", "found `*`", 5),
        ("", "expected a permutation", 0),
    ]);
    assert_eq!(Permutation::cycle(0..), Err(PermutationError::PointZero));
    assert_eq!(
        Permutation::cycle([1, u32::MAX]),
        Err(PermutationError::PointTooLarge(u32::MAX))
    );
}

#[test]
fn lists_are_read_as_gap_and_people_write_them() {
    let expected: [Permutation; 2] = [read("(1,12)(3,4)"), read("(2,3)")];
    for text in [
        "(1,12)(3,4)\n(2,3)",
        "\u{feff}# two\r\n(1 12) (3 4), # first\r\n\r\n[1,3,2];",
        "Group([ ( 1,12)\n  ( 3, 4), (2,\n 3) ])",
        "G := Group( [ (1,1\\\n2)(3,\\\r\n4), (2,3) ] );;",
        "Group((1,12)(3,4),(2,3))",
        "[ (1,12)(3,4), [1, 3, 2] ]",
        "a := (1,12)(3,4);; b := (2,3);;",
        "⟨(1 12)(3 4), (2 3)⟩",
    ] {
        assert_eq!(listed(text), expected, "{text}");
    }
    assert_eq!(listed("Group(())"), [Permutation::identity()]);
    assert_eq!(listed("Group([ ])"), []);
    refused::<Generators>(&[
        ("Group([ (1,2) )", "expected `]`", 14),
        ("(1,2)\nSym(4)", "found `S`", 6),
    ]);
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn no_text_panics(text in "(Group|:=|[(),\\[\\]⟨ \n#\\\\]|[0-3] ){0,12}") {
        if let Err(error) = text.parse::<Generators>() {
            prop_assert!(text.is_char_boundary(error.offset()));
        }
    }
}
