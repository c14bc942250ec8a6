//! Every structure that a carrier claims is checked. Each helper's bound is the claim itself.

use std::num::Wrapping;

use algebra_core::monoid::{self, Sum};
use algebra_structures::finite::{Function, Klein};
use algebra_structures::hierarchy::*;
use algebra_structures::laws::{self, Laws, Sample};
use algebra_structures::matrix::SquareMatrix;
use algebra_structures::number::*;
use algebra_structures::polynomial::{Lex, Multivariate, Univariate};
use algebra_structures::{List, Polynomial, variables};

variables! { Plane { x, y } }

type F7 = PrimeField<7>;

fn quickly(laws: Laws<'_>) {
    laws.samples(40).exhaustive_up_to(5000).assert();
}

fn ring<T: Ring + Sample>() {
    quickly(laws::ring::<T>().and(laws::semiring::<T>()));
}

fn commutative_ring<T: CommutativeRing + Sample>() {
    quickly(laws::exact_division::<T>());
}

fn euclidean_ring<T: EuclideanRing + Sample>() {
    let bezout = Laws::new().equation("Bézout's identity", |[a, b]: [T; 2]| {
        let Bezout { gcd, x, y } = extended_gcd(&a, &b);
        ((gcd.clone(), gcd), (a.gcd(&b), x * a + y * b))
    });
    quickly(laws::euclidean_ring::<T>().and(bezout));
}

fn field<T: Field + Sample>() {
    quickly(laws::field::<T>());
}

#[test]
fn fields() {
    field::<Rational>();
    field::<PrimeField<2>>();
    field::<PrimeField<9_223_372_036_854_775_783>>();
    field::<Complex<Rational>>();
    field::<Complex<PrimeField<3>>>();
    field::<Fraction<GaussianInteger>>();
    field::<Fraction<Univariate<F7>>>();
    field::<Complex<Fraction<Univariate<PrimeField<3>>>>>();
}

#[test]
fn euclidean_rings() {
    euclidean_ring::<Integer>();
    euclidean_ring::<PeanoInteger>();
    euclidean_ring::<GaussianInteger>();
    euclidean_ring::<F7>();
    euclidean_ring::<Univariate<F7>>();
    euclidean_ring::<Univariate<Rational>>();
}

#[test]
fn commutative_rings() {
    commutative_ring::<Modular<1>>();
    commutative_ring::<Modular<12>>();
    commutative_ring::<Modular<{ u64::MAX }>>();
    commutative_ring::<Wrapping<i64>>();
    commutative_ring::<Wrapping<u128>>();
    commutative_ring::<Complex<PrimeField<5>>>();
    commutative_ring::<Complex<GaussianInteger>>();
    commutative_ring::<Dual<Integer>>();
    commutative_ring::<Dual<Modular<4>>>();
    commutative_ring::<Univariate<Integer>>();
    commutative_ring::<Univariate<Modular<8>>>();
    commutative_ring::<Multivariate<Integer, Plane, Lex>>();
    commutative_ring::<Multivariate<Modular<12>, Plane>>();
    commutative_ring::<Polynomial>();
    commutative_ring::<Function<bool, Modular<4>>>();
}

#[test]
fn rings_that_do_not_commute() {
    ring::<Quaternion<Integer>>();
    ring::<SquareMatrix<Integer, 3>>();
    ring::<SquareMatrix<Quaternion<F7>, 2>>();
    ring::<Univariate<Quaternion<F7>>>();
    ring::<Multivariate<Quaternion<F7>, Plane>>();
    ring::<Dual<SquareMatrix<F7, 2>>>();
    ring::<Complex<Quaternion<F7>>>();
    ring::<Quaternion<Quaternion<F7>>>();
}

#[test]
fn groups_and_monoids() {
    quickly(laws::semiring::<Peano>());
    quickly(laws::monoid::<List<i8>>());
    quickly(laws::monoid::<Function<Klein, Klein>>());
    quickly(laws::abelian_group::<Sum<Integer>>());
    quickly(laws::abelian_group::<monoid::Dual<(Klein, Sum<F7>)>>());
    quickly(laws::additive_group::<Klein>());
}

#[test]
fn modules_and_vector_spaces() {
    quickly(laws::module::<Integer, Octonion<Integer>>());
    quickly(laws::module::<Integer, Multivariate<Integer, Plane>>());
    quickly(laws::module::<
        Quaternion<F7>,
        SquareMatrix<Quaternion<F7>, 2>,
    >());
    quickly(laws::vector_space::<Rational, Complex<Rational>>());
    quickly(laws::vector_space::<F7, Function<Klein, F7>>());
}

#[test]
fn octonions_are_alternative_and_their_norm_is_multiplicative() {
    type O = Octonion<Integer>;
    let laws = Laws::new()
        .equation("left alternative", |[a, b]: [O; 2]| {
            (&a * (&a * &b), (&a * &a) * b)
        })
        .equation("Moufang", |[a, b, c]: [O; 3]| {
            ((&a * &b) * (&c * &a), (&a * (b * c)) * a)
        })
        .equation("norm", |[a, b]: [O; 2]| {
            ((&a * &b).norm(), a.norm() * b.norm())
        });
    quickly(laws);
}

#[test]
fn the_table_of_units_is_cayley_and_dicksons_doubling() {
    let laws = Laws::new().equation("doubling", |[a, b, c, d]: [Quaternion<F7>; 4]| {
        let doubled = Octonion::from_halves(a * c - d.conjugate() * b, d * a + b * c.conjugate());
        (
            Octonion::from_halves(a, b) * Octonion::from_halves(c, d),
            doubled,
        )
    });
    quickly(laws);
}

#[test]
fn the_generic_algorithms_agree_with_loops() {
    type M = SquareMatrix<F7, 2>;
    let laws = Laws::new()
        .equation("sum and product", |[items]: [Vec<M>; 1]| {
            let fold = |start: u64, f: fn(M, M) -> M| {
                items.iter().cloned().fold(M::scalar(F7::new(start)), f)
            };
            (
                (sum(items.clone()), product(items.clone())),
                (fold(0, |a, b| a + b), fold(1, |a, b| a * b)),
            )
        })
        .equation("power", |[(a, n)]: [(M, u8); 1]| {
            (power(a.clone(), n.into()), product(vec![a; n.into()]))
        })
        .equation("lcm", |[a, b]: [Integer; 2]| {
            (gcd(&a, &b) * lcm(&a, &b), (a * b).abs())
        });
    quickly(laws);
}
