//! The tuned engine against plain Buchberger, and against known systems.

use std::fmt::Display;
use std::ops::ControlFlow;

use algebra_structures::groebner::{
    self, GroebnerError, System, buchberger, remainder, s_polynomial,
};
use algebra_structures::hierarchy::{Field, product, sum};
use algebra_structures::laws::{Laws, Source};
use algebra_structures::number::{Complex, PrimeField};
use algebra_structures::polynomial::{
    DegLex, DegRevLex, Lex, MonomialOrder, Multivariate, Order, RevLex,
};
use algebra_structures::{Polynomial, PolynomialError, Rational, variables};
use num_traits::{FromPrimitive, One, Zero};
use structures_tests::{cyclic, katsura};

use crate::read;

variables! { Space { x, y, z } }

fn ideal<F: Field + FromPrimitive, O: MonomialOrder>(
    source: &mut Source,
) -> Vec<Multivariate<F, Space, O>> {
    let term = |source: &mut Source| {
        let factors = source.list(3, |s| Space::generators()[s.below(3) as usize].clone());
        product(factors) * Multivariate::from_i64(source.below(11) as i64 - 5).unwrap()
    };
    (0..2 + source.below(2))
        .map(|_| sum((0..3).map(|_| term(source))))
        .collect()
}

fn agrees_in<F: Field + FromPrimitive + Display, O: MonomialOrder>() {
    let laws = Laws::new().equation_over(
        "the engine agrees with Buchberger",
        ideal::<F, O>,
        |[ideal]| {
            let (tuned, plain) = (
                groebner::basis(&ideal).unwrap(),
                buchberger(&ideal).unwrap(),
            );
            let f = ideal[0].derivative(Space::x) * ideal[1].derivative(Space::z);
            (
                (tuned.normal_form(&f).ok(), tuned.polynomials().to_vec()),
                (remainder(&f, &plain).ok(), plain),
            )
        },
    );
    laws.samples(25).assert();
}

fn agrees<F: Field + FromPrimitive + Display>() {
    agrees_in::<F, Lex>();
    agrees_in::<F, RevLex>();
    agrees_in::<F, DegLex>();
    agrees_in::<F, DegRevLex>();
}

#[test]
fn the_rational_kernel_agrees_with_buchberger() {
    agrees::<Rational>();
}

#[test]
fn the_prime_kernels_agree_with_buchberger() {
    agrees::<PrimeField<2>>();
    agrees::<PrimeField<2_147_483_647>>();
    agrees_in::<PrimeField<2_147_483_659>, DegRevLex>();
    agrees_in::<PrimeField<9_223_372_036_854_775_783>, Lex>();
}

#[test]
fn the_kernel_for_any_field_agrees_with_buchberger() {
    agrees_in::<Complex<PrimeField<7>>, DegLex>();
    agrees_in::<Complex<PrimeField<7>>, Lex>();
}

#[test]
fn bases_meet_their_definitions() {
    type F = PrimeField<101>;
    Laws::new()
        .equation_over(
            "S-polynomials and generators reduce to zero",
            ideal::<F, DegRevLex>,
            |[ideal]| {
                let basis = groebner::basis(&ideal).unwrap();
                let all = basis.polynomials();
                let pairs = all
                    .iter()
                    .flat_map(|f| all.iter().map(|g| s_polynomial(f, g).unwrap()));
                (
                    pairs
                        .chain(ideal)
                        .find(|f| !remainder(f, all).unwrap().is_zero()),
                    None,
                )
            },
        )
        .equation_over(
            "elimination keeps the tail of a lexicographic basis",
            ideal::<F, Lex>,
            |[ideal]| {
                let basis = groebner::basis(&ideal).unwrap();
                let tail = basis
                    .polynomials()
                    .iter()
                    .filter(|f| f.terms().all(|term| term.1[0] == 0));
                (
                    basis.eliminate(&[Space::x]).unwrap().polynomials().to_vec(),
                    tail.cloned().collect(),
                )
            },
        )
        .equation_over(
            "named variables give the same basis",
            ideal::<Rational, RevLex>,
            |[ideal]| {
                let named = |all: &[_]| {
                    all.iter()
                        .cloned()
                        .map(Polynomial::from)
                        .collect::<Vec<_>>()
                };
                let system = System::new(named(&ideal))
                    .variables(["x", "y", "z"])
                    .order(Order::RevLex);
                (
                    system.basis().unwrap().polynomials().to_vec(),
                    named(groebner::basis(&ideal).unwrap().polynomials()),
                )
            },
        )
        .samples(40)
        .assert();
}

#[test]
fn a_rational_basis_has_the_modular_one_as_its_image() {
    for (system, order, size) in [
        (cyclic(5), Order::DegRevLex, 20),
        (cyclic(5), Order::Lex, 11),
        (cyclic(6), Order::DegRevLex, 45),
        (katsura(5), Order::DegRevLex, 22),
        (katsura(4), Order::Lex, 5),
    ] {
        let modular = |system: &[Polynomial]| {
            System::new(system.to_vec())
                .order(order)
                .modulus(32003)
                .basis()
        };
        let rational = System::new(system.clone()).order(order).basis().unwrap();
        assert_eq!(rational.polynomials().len(), size);
        assert_eq!(modular(rational.polynomials()), modular(&system));
    }
}

#[test]
fn wide_exponents_and_many_variables() {
    let [x, y, _] = Space::generators::<Rational, DegRevLex>();
    for n in [127, 128, 40_000, 3_000_000_000] {
        let ideal = [x.try_pow(n).unwrap() - &y, &x * &y];
        assert_eq!(
            groebner::basis(&ideal).unwrap().polynomials(),
            buchberger(&ideal).unwrap()
        );
    }
    let v = |i: usize| Polynomial::variable(&format!("v{i:03}"));
    let chain = System::new((0..200).map(|i| v(i) - v(i + 1)))
        .basis()
        .unwrap();
    assert_eq!(chain.normal_form(&(v(0) * v(77))), Ok(v(200) * v(200)));
}

#[test]
fn an_exponent_that_overflows_is_an_error() {
    let [x, y, _] = Space::generators::<Rational, Lex>();
    let outcome = groebner::basis(&[&x - y.try_pow(u32::MAX).unwrap()])
        .unwrap()
        .normal_form(&(x * y));
    assert_eq!(outcome, Err(PolynomialError::ExponentOverflow.into()));
}

#[test]
fn a_run_reports_progress_and_stops_when_told() {
    let mut rows = Vec::new();
    let outcome = System::new(katsura(14))
        .modulus(32003)
        .basis_with(|progress| {
            rows.push(progress.rows);
            if progress.rows < 50 {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
    assert_eq!(outcome, Err(GroebnerError::Cancelled));
    assert!(rows.is_sorted() && rows.last() == Some(&50));
}

#[test]
fn degenerate_systems() {
    assert_eq!(
        System::new([Polynomial::zero()])
            .basis()
            .unwrap()
            .polynomials(),
        []
    );
    let seven = System::new([Polynomial::constant(7.into())]).order(Order::Lex);
    assert_eq!(seven.basis().unwrap().polynomials(), [Polynomial::one()]);
    assert_eq!(seven.modulus(7).basis().unwrap().polynomials(), []);
    let nothing = System::new([]).basis().unwrap();
    assert_eq!(
        (
            nothing.contains(&Polynomial::zero()),
            nothing.contains(&Polynomial::one())
        ),
        (Ok(true), Ok(false))
    );
}

#[test]
fn a_bad_ring_is_explained() {
    let system = || System::new([Polynomial::variable("x") + Polynomial::constant(read("1/3"))]);
    let error = |system: System| system.basis().unwrap_err().to_string();
    for modulus in [0, 1, 561, 3_215_031_751, (1 << 63) + 29] {
        assert_eq!(
            system().modulus(modulus).basis(),
            Err(GroebnerError::BadModulus { modulus })
        );
    }
    assert_eq!(
        error(system().modulus(3)),
        "the coefficient 1/3 has no value modulo 3, which divides its denominator"
    );
    assert_eq!(
        error(system().variables(["x", "x"])),
        "the variable `x` is declared twice"
    );
    assert_eq!(
        error(system().variables(["y"])),
        "the variable `x` is not among the declared variables"
    );
}
