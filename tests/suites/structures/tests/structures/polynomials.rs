//! Polynomials in one variable, with typed variables, and with named ones.

use algebra_structures::hierarchy::{CommutativeRing, product};
use algebra_structures::laws::{Laws, Sample, Source};
use algebra_structures::number::Modular;
use algebra_structures::polynomial::{DegLex, DegRevLex, Lex, Multivariate, RevLex, Univariate};
use algebra_structures::{Integer, Polynomial, PolynomialError, Rational, variables};
use num_traits::{CheckedMul, One, Zero};

use crate::{falling, read};

variables! {
    Line { y }
    Space: Line { x, y, z }
}

#[test]
fn composition_obeys_evaluation_and_the_chain_rule() {
    Laws::new()
        .equation(
            "evaluation",
            |[(f, x), (g, _)]: [(Univariate<Integer>, Integer); 2]| {
                (f.compose(&g).evaluate(&x), f.evaluate(&g.evaluate(&x)))
            },
        )
        .equation("chain rule", |[f, g]: [Univariate<Integer>; 2]| {
            (
                f.compose(&g).derivative(),
                f.derivative().compose(&g) * g.derivative(),
            )
        })
        .samples(50)
        .assert();
}

#[test]
fn planted_roots_are_found_with_their_multiplicities() {
    let roots = |source: &mut Source| source.list(5, Rational::sample);
    let laws = Laws::new().equation_over("roots", roots, |[mut roots]| {
        roots.extend(roots.first().cloned());
        roots.sort();
        let factors = roots
            .iter()
            .map(|root| Univariate::new([-root, Rational::one()]));
        // This factor has a root modulo every prime, and no rational one.
        let decoy = falling("1 0 -2") * falling("1 0 -3") * falling("1 0 -6");
        ((product(factors) * decoy).rational_roots(), Ok(roots))
    });
    laws.samples(60).assert();
}

#[test]
fn roots_need_no_factors_of_the_constant() {
    let [p, q] = [521, 607].map(|n| Rational::from(2).pow(n) - Rational::one());
    let f = Univariate::new([&p * &q, -(&p + &q), Rational::one()]);
    assert_eq!((&f + Univariate::x()).rational_roots(), Ok(Vec::new()));
    assert_eq!(f.rational_roots(), Ok(vec![p, q]));
}

#[test]
fn roots_of_the_wrong_kind_of_polynomial_are_errors() {
    assert_eq!(
        Polynomial::zero().rational_roots(),
        Err(PolynomialError::EveryNumberIsARoot)
    );
    let sum = Polynomial::variable("x") + Polynomial::variable("y");
    assert!(matches!(
        sum.rational_roots(),
        Err(PolynomialError::SeveralVariables { .. })
    ));
}

#[test]
fn nilpotent_coefficients_give_more_units() {
    let f = Univariate::new([1, 2].map(Modular::<8>::new));
    assert_eq!(f.reciprocal().unwrap().to_string(), "4*x^2 + 6*x + 1");
}

#[test]
fn the_four_orders_differ() {
    let [x, y, z] = Space::generators::<Integer, Lex>();
    let f = &x * &z * &z + &y * &y * &z + &x * &x + z;
    assert_eq!(f.to_string(), "x^2 + x*z^2 + y^2*z + z");
    assert_eq!(
        f.clone().reorder::<RevLex>().to_string(),
        "x*z^2 + y^2*z + z + x^2"
    );
    assert_eq!(
        f.clone().reorder::<DegLex>().to_string(),
        "x*z^2 + y^2*z + x^2 + z"
    );
    assert_eq!(
        f.reorder::<DegRevLex>().to_string(),
        "y^2*z + x*z^2 + x^2 + z"
    );
}

#[test]
fn conversions_are_homomorphisms() {
    type Small = Multivariate<Rational, Line>;
    type Large = Multivariate<Rational, Space, RevLex>;
    fn both<A: CommutativeRing, B: CommutativeRing>(f: A, g: A, h: impl Fn(A) -> B) -> (B, B) {
        (
            h(f.clone() * g.clone() + f.clone()),
            h(f.clone()) * h(g) + h(f),
        )
    }
    Laws::new()
        .equation("injection", |[f, g]: [Small; 2]| {
            both(f, g, Small::inject::<Space>)
        })
        .equation("reordering", |[f, g]: [Large; 2]| {
            both(f, g, Large::reorder::<DegLex>)
        })
        .equation("naming", |[f, g]: [Large; 2]| both(f, g, Polynomial::from))
        .equation("evaluation", |[f, g]: [Large; 2]| {
            both(f, g, |f| f.evaluate(&["2", "-3", "1/5"].map(read)).unwrap())
        })
        .samples(40)
        .assert();
    assert_eq!(
        Small::variable(Line::y).inject::<Space>(),
        Multivariate::variable(Space::y)
    );
    let name = "x".to_owned();
    assert_eq!(
        Small::try_from(&Polynomial::variable("x")),
        Err(PolynomialError::UndeclaredVariable { name })
    );
}

#[test]
fn an_exponent_that_overflows_is_an_error() {
    let [x, ..] = Space::generators::<Rational, Lex>();
    let top = x.try_pow(u32::MAX).unwrap();
    assert_eq!(top.try_mul(&x), Err(PolynomialError::ExponentOverflow));
    assert_eq!(top.try_pow(2), Err(PolynomialError::ExponentOverflow));
    assert_eq!(top.checked_mul(&top), None);
    assert_eq!(
        Polynomial::from(top).try_mul(x.into()),
        Err(PolynomialError::ExponentOverflow)
    );
}

#[test]
fn a_huge_result_is_refused_and_a_cheap_one_is_not() {
    let sum: Polynomial = ["a", "b", "c", "d", "e", "f"]
        .map(Polynomial::variable)
        .into_iter()
        .sum();
    assert!(matches!(
        sum.try_pow(&10_000.into()),
        Err(PolynomialError::TooManyTerms { .. })
    ));
    let power = Polynomial::variable("x").try_pow(&1_000_000.into());
    assert_eq!(power.unwrap().to_string(), "x^1000000");
}

#[test]
fn gcds_of_high_powers() {
    let power = |name, n: i64| Polynomial::variable(name).try_pow(&n.into()).unwrap();
    for n in [40, 1_000_000] {
        let common = power("x", n) * power("y", 3) + power("y", n) + Polynomial::one();
        let (a, b) = (power("x", 7) - power("y", n), power("x", n) + power("y", 1));
        assert_eq!((&common * a).try_gcd(&(&common * b)), Ok(common));
    }
}

#[test]
fn division_and_gcds_in_several_variables() {
    Laws::new()
        .property(
            "division multiplies back",
            |[f, g]: [Polynomial; 2]| match f.try_div_rem(&g) {
                Ok((quotient, remainder)) => quotient * g + remainder == f,
                Err(error) => g.is_zero() && error == PolynomialError::DivisionByZero,
            },
        )
        .equation("a planted factor is the gcd", |[f, g]: [Polynomial; 2]| {
            // Neighbours are coprime.
            let (a, b) = (&f * &g, &f * (&g * &g + Polynomial::one()));
            (a.try_gcd(&b), f.try_gcd(&Polynomial::zero()))
        })
        .samples(100)
        .assert();
}
