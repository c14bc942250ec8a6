//! Worked examples from the literature, and the places where simple accounts go wrong.

use algebra_structures::finite::Function;
use algebra_structures::hierarchy::{CommutativeRing, gcd};
use algebra_structures::number::{Complex, GaussianInteger, PeanoInteger, PrimeField, Quaternion};
use algebra_structures::polynomial::{DegLex, DegRevLex, Lex, MonomialOrder, RevLex};
use algebra_structures::{Integer, Matrix, Rational, groebner, variables};
use num_traits::{One, Zero};

use crate::{falling, read};

#[test]
fn long_division() {
    assert_eq!(
        falling("2 5 4 -3 2").div_rem(&falling("1 1 1")),
        Some((falling("2 3 -1"), falling("-5 3")))
    );
    assert_eq!(
        falling("1/3 0 1/5 -1/2").div_rem(&falling("1/2 1")),
        Some((falling("2/3 -4/3 46/15"), falling("-107/30")))
    );
}

#[test]
fn an_inverse_and_a_characteristic_polynomial() {
    let a: Matrix<Rational> = read("(1 0 2|0 1 -1|2 1 0)");
    assert_eq!(
        a.inverse(),
        Ok(read("(-1/3 -2/3 2/3|2/3 4/3 -1/3|2/3 1/3 -1/3)"))
    );
    let counting = Matrix::from_fn(4, 4, |i, j| Rational::from(4 * i + j + 1));
    assert_eq!(
        counting.characteristic_polynomial(),
        Ok(falling("1 -34 -80 0 0"))
    );
}

#[test]
fn de_morgans_law_is_an_equality_of_functions() {
    let curried = |f: fn(bool, bool) -> bool| Function::new(|a| Function::new(|b| f(a, b)));
    assert_eq!(curried(|a, b| !(a || b)), curried(|a, b| !a && !b));
    assert_ne!(curried(|a, b| !(a || b)), curried(|a, b| !a || !b));
}

#[test]
fn one_ideal_in_four_orders() {
    variables! { Plane { x, y } }

    fn basis<O: MonomialOrder>() -> String {
        let [x, y] = Plane::generators::<Rational, O>();
        let term = |i, j| x.try_pow(i).unwrap() * y.try_pow(j).unwrap();
        let basis = groebner::basis(&[term(10, 0) + term(9, 2), term(0, 8) - term(2, 7)]).unwrap();
        format!("{:?}", basis.polynomials())
    }

    assert_eq!(
        basis::<Lex>(),
        "[y^15 - y^12, x*y^12 + y^14, x^2*y^7 - y^8, x^10 + x^9*y^2]"
    );
    assert_eq!(
        basis::<RevLex>(),
        "[x^16 + x^13, x^13*y - x^15, x^9*y^2 + x^10, y^8 - x^2*y^7]"
    );
    let graded = "[x^2*y^7 - y^8, x^9*y^2 + x^10, x^12*y + x*y^11, x^13 - x*y^12, y^14 + x*y^12, x*y^13 + y^12]";
    assert_eq!(basis::<DegLex>(), graded);
    assert_eq!(basis::<DegRevLex>(), graded);
}

#[test]
fn unary_integers_have_one_zero_and_it_absorbs() {
    let n = read::<PeanoInteger>;
    assert_eq!(n("0") * n("5"), n("0"));
    assert_eq!(n("1") / n("2"), n("0"));
    assert_eq!(n("-1") / n("2"), n("0"));
}

#[test]
fn a_gcd_does_not_stop_at_a_constant_remainder() {
    assert!(gcd(&falling("1 0 1"), &falling("1 1")).is_one());
}

#[test]
fn a_denominator_is_positive_and_the_order_is_right() {
    let third = Rational::new(1.into(), (-3).into()).unwrap();
    assert_eq!(third.to_string(), "-1/3");
    assert!(read::<Rational>("-1/2") < third && third < Rational::zero());
}

#[test]
fn adjoining_i_twice_does_not_give_the_quaternions() {
    let (i, j) = (
        Complex::constant(GaussianInteger::i()),
        Complex::<GaussianInteger>::i(),
    );
    assert_eq!(&i * &j, &j * &i);
    assert!(((&i + &j) * (i - j)).is_zero());

    let [i, j, k] = [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]].map(Quaternion::<i64>::from);
    assert_eq!([i * i, j * j, k * k, i * j * k], [-Quaternion::one(); 4]);
}

#[test]
fn adjoining_i_modulo_five_gives_no_field() {
    assert_eq!(
        Complex::new(PrimeField::<5>::new(2), PrimeField::new(1)).reciprocal(),
        None
    );
}

#[test]
fn the_characteristic_polynomial_is_monic_at_odd_sizes() {
    let polynomial = Matrix::<Integer>::identity(3)
        .characteristic_polynomial()
        .unwrap();
    assert_eq!(polynomial.to_string(), "x^3 - 3*x^2 + 3*x - 1");
}
