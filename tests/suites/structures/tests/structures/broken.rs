//! The checker catches what is false, names the law, and shrinks the counterexample.

use std::num::Wrapping;

use algebra_core::monoid::Semigroup;
use algebra_structures::finite::Klein;
use algebra_structures::laws::{self, Laws, Sample, Source};
use algebra_structures::matrix::SquareMatrix;
use algebra_structures::number::{Integer, Modular, Octonion, PrimeField};

use crate::read;

#[test]
fn float_addition_is_caught_under_every_seed() {
    for seed in 0..20 {
        let violation = laws::additive_monoid::<f64>()
            .seed(seed)
            .check()
            .unwrap_err();
        assert_eq!(violation.law(), "addition is associative");
        let [a, b, c] = [0, 1, 2].map(|i| read::<f64>(&violation.counterexample()[i]));
        assert_ne!((a + b) + c, a + (b + c));
    }
}

#[test]
fn false_claims_fail_at_the_right_law() {
    let failed = |laws: Laws<'_>| laws.check().unwrap_err().law().to_owned();
    assert_eq!(
        failed(laws::ring::<Octonion<PrimeField<3>>>().exhaustive_up_to(0)),
        "multiplication is associative"
    );
    assert_eq!(
        failed(laws::commutative_ring::<SquareMatrix<Modular<2>, 2>>()),
        "multiplication is commutative"
    );
    assert_eq!(failed(laws::field::<Modular<1>>()), "zero is not one");
    assert_eq!(
        failed(laws::field::<Integer>()),
        "every element but zero has a reciprocal"
    );
    assert_eq!(
        failed(laws::additive_monoid::<algebra_structures::List<bool>>()),
        "addition is commutative"
    );
}

#[test]
fn a_users_broken_instance_is_named_with_its_smallest_counterexample() {
    #[derive(Clone, Debug, PartialEq)]
    struct Minus(Integer);

    impl Semigroup for Minus {
        fn append(&mut self, other: Self) {
            self.0 -= other.0;
        }
    }

    impl Sample for Minus {
        fn sample(source: &mut Source) -> Self {
            Self(Integer::sample(source))
        }
    }

    assert_eq!(
        laws::semigroup::<Minus>().check().unwrap_err().to_string(),
        "the law `combine is associative` fails for a = Minus(0), b = Minus(0), c = Minus(1): Minus(-1) ≠ Minus(1)"
    );
}

#[test]
fn one_bad_case_among_many_is_found_in_a_finite_carrier() {
    let laws = Laws::new().property("a needle", |[a, b]: [Wrapping<u8>; 2]| {
        (a.0, b.0) != (201, 77)
    });
    assert_eq!(laws.check().unwrap_err().counterexample(), ["201", "77"]);
}

#[test]
fn a_report_says_whether_it_is_a_proof() {
    let all = laws::semigroup::<(Klein, Klein)>().assert();
    assert_eq!((all.cases(), all.is_exhaustive()), (16 * 16 * 16, true));
    let some = laws::semigroup::<(Klein, Klein)>()
        .exhaustive_up_to(4095)
        .samples(10)
        .assert();
    assert_eq!((some.cases(), some.is_exhaustive()), (10, false));
}

#[test]
fn a_seed_fixes_the_cases() {
    let cases = |seed| {
        let seen = std::cell::RefCell::new(Vec::new());
        let note = |[n]: [Integer; 1]| {
            seen.borrow_mut().push(n);
            true
        };
        Laws::new().property("anything", note).seed(seed).assert();
        seen.into_inner()
    };
    assert_eq!(cases(1), cases(1));
    assert_ne!(cases(1), cases(2));
}

#[test]
fn lists_shrink_to_the_item_that_matters() {
    let laws = Laws::new().property("all small", |[items]: [Vec<u64>; 1]| {
        items.iter().all(|&n| n < 500)
    });
    assert_eq!(laws.check().unwrap_err().counterexample(), ["[500]"]);
}

#[test]
fn a_panic_is_a_violation() {
    let laws = Laws::new().equation("division", |[a]: [i64; 1]| {
        (Integer::from(a) / Integer::from(a), 1.into())
    });
    let violation = laws.check().unwrap_err();
    assert_eq!(violation.counterexample(), ["0"]);
    assert!(violation.evidence().starts_with("it panics"));
}
