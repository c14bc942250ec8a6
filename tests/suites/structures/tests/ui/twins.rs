//! The nearest program that compiles, for each one in `fail`.

use algebra_core::monoid::Sum;
use algebra_structures::hierarchy::{Ring, gcd, product, sum};
use algebra_structures::number::{Complex, Modular, PrimeField, Quaternion};
use algebra_structures::polynomial::{DegLex, Lex, Multivariate, Univariate};
use algebra_structures::{Integer, Rational, finite::Function, groebner, laws, matrix::SquareMatrix, variables};

variables! { Plane { x, y } Space: Plane { x, y, z } }

fn needs_ring<R: Ring>() {}

fn main() {
    let x = Univariate::<Rational>::x();
    assert!(x.div_rem(&x).is_some());
    assert_eq!(gcd(&x, &x), x);

    assert!(groebner::basis(&Plane::generators::<Rational, Lex>()).is_ok());
    assert!(groebner::basis(&Plane::generators::<Complex<PrimeField<7>>, Lex>()).is_ok());

    let [x, _] = Plane::generators::<Integer, Lex>();
    let [_, y] = Plane::generators::<Integer, DegLex>();
    let f = (x + y.reorder::<Lex>()).inject::<Space>() + Multivariate::variable(Space::z);
    assert_eq!(f.to_string(), "x + y + z");

    needs_ring::<Quaternion<Integer>>();
    needs_ring::<SquareMatrix<Rational, 2>>();
    assert_eq!(product([Quaternion::<Integer>::default()]), Quaternion::default());
    assert_eq!(sum([Modular::<6>::new(7)]), Modular::new(1));
    laws::monoid::<Function<bool, bool>>().assert();
    laws::group::<Sum<Function<bool, Modular<2>>>>().assert();
}
