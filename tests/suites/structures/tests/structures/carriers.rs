//! What the numbers do beyond their laws: conversions, overflow and text.

use algebra_structures::laws::Laws;
use algebra_structures::number::*;
use algebra_structures::polynomial::Univariate;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, FromPrimitive, One, ToPrimitive};

use crate::{falling, read};

#[test]
fn integers_agree_with_machine_words() {
    fn results<T: CheckedAdd + CheckedSub + CheckedMul + CheckedDiv + ToPrimitive + Ord>(
        a: T,
        b: T,
    ) -> ([Option<i128>; 4], bool) {
        let all = [
            a.checked_add(&b),
            a.checked_sub(&b),
            a.checked_mul(&b),
            a.checked_div(&b),
        ];
        (all.map(|n| n?.to_i128()), a < b)
    }
    let unary = |n| PeanoInteger::from_i8(n).unwrap();
    Laws::new()
        .equation("big", |[a, b]: [i64; 2]| {
            (
                results::<Integer>(a.into(), b.into()),
                results::<i128>(a.into(), b.into()),
            )
        })
        .equation("unary", |[a, b]: [i8; 2]| {
            (
                results(unary(a), unary(b)),
                results::<i128>(a.into(), b.into()),
            )
        })
        .exhaustive_up_to(0)
        .assert();
}

#[test]
fn a_float_survives_the_trip_through_a_rational() {
    let laws = Laws::new().equation("round trip", |[bits]: [u64; 1]| {
        let x = f64::from_bits(bits);
        (
            Rational::from_f64(x).and_then(|exact| exact.to_f64()),
            x.is_finite().then_some(x),
        )
    });
    laws.assert();
}

#[test]
fn only_a_whole_number_converts_to_an_exponent() {
    assert_eq!(read::<Rational>("6/2").to_i64(), Some(3));
    assert_eq!(read::<Rational>("7/2").to_i64(), None);
    assert_eq!(Complex::new(2.0, 0.0).to_i64(), Some(2));
    assert_eq!(Complex::new(2.5, 0.0).to_i64(), None);
    assert_eq!(Complex::new(2.0, 1.0).to_i64(), None);
    assert_eq!(Dual::variable(2).to_i64(), None);
    assert_eq!(falling("1 2").to_i64(), None);
}

#[test]
fn checked_operations_see_an_overflow_in_any_component() {
    let large = Complex::new(1i8, 100);
    assert_eq!(large.checked_add(&large), None);
    assert_eq!(large.checked_mul(&large), None);
    assert_eq!(
        large.checked_mul(&Complex::i()),
        Some(Complex::new(-100, 1))
    );
    assert_eq!(Dual::new(1, 1).checked_div(&Dual::new(0, 1)), None);
}

#[test]
fn complex_division_does_not_overflow_on_the_way() {
    for scale in [1e300, 1e-300] {
        assert_eq!(
            Complex::new(0.0, 2.0 * scale) / Complex::new(scale, scale),
            Complex::new(1.0, 1.0)
        );
    }
}

#[test]
fn division_undoes_multiplication_in_the_division_algebras() {
    let laws = Laws::new().property("octonions", |[a, b]: [Octonion<Integer>; 2]| {
        (&a * &b)
            .checked_div(&b)
            .map_or(b == Octonion::default(), |quotient| quotient == a)
    });
    laws.samples(30).assert();
}

#[test]
fn dual_numbers_agree_with_the_formal_derivative() {
    let laws = Laws::new().equation("slope", |[(f, x)]: [(Univariate<Integer>, Integer); 1]| {
        let value = f.evaluate_in(&Dual::variable(x.clone()), |c| Dual::constant(c.clone()));
        (
            value,
            Dual::new(f.evaluate(&x), f.derivative().evaluate(&x)),
        )
    });
    laws.assert();
}

#[test]
fn rational_functions_cancel() {
    let quotient = Fraction::new(falling("1 0 -1"), falling("2 4 2")).unwrap();
    assert_eq!(quotient.to_string(), "(1/2*x - 1/2)/(x + 1)");
}

#[test]
fn a_long_unary_number_needs_no_stack() {
    let million = Peano::from_u32(1_000_000).unwrap();
    assert_eq!((&million + Peano::one()).to_string(), "1000001");
    assert_eq!(million.checked_mul(&million), None);
    assert_eq!(Peano::one().checked_sub(&million), None);
}

#[test]
fn a_bad_number_is_explained() {
    let error = |text: &str| text.parse::<Rational>().unwrap_err().to_string();
    assert_eq!(error(""), "expected a digit, found nothing (at byte 0)");
    assert_eq!(error("1/0"), "division by zero (at byte 2)");
    assert!(error("1,5").starts_with("a comma in a number is ambiguous"));
    assert!(error("1e99999999999").contains("beyond the limit"));
    assert_eq!(read::<PrimeField<7>>("-1/2"), PrimeField::new(3));
    assert_eq!(
        "1/4".parse::<Modular<6>>().unwrap_err().message(),
        "4 has no reciprocal modulo 6"
    );
}
