//! `Poly`.

use algebra_core::{language, signature};
use interpreters::{Arithmetic, Checked, Generator, Poly, PolyError, Polynomial, Rational, VarF};

use crate::support::{arithmetic, check, message, term};

#[test]
fn the_normal_form_has_the_terms_value() {
    let eval = Checked::exact()
        .with("x", Rational::from(3) / Rational::from(7))
        .with("y", Rational::from(-5));
    check(
        1000,
        Generator::<Arithmetic>::new()
            .size(10)
            .names(["x", "y"])
            .values("i64", -1..3),
        |term| {
            if let Ok(polynomial) = Poly::expand(&term) {
                assert_eq!(
                    arithmetic(&polynomial.to_string()).interpret(&eval),
                    term.interpret(&eval)
                );
            }
        },
    );
}

#[test]
fn what_is_no_polynomial_is_an_error() {
    let expand = |text| Poly::expand(&arithmetic(text));
    assert_eq!(
        expand("(x + 1)^2 * (x - y)").unwrap().to_string(),
        "x^3 - x^2*y + 2*x^2 - 2*x*y + x - y"
    );
    assert_eq!(expand("x / (y - y + 2)").unwrap().to_string(), "1/2*x");
    assert!(message(expand("1 / x")).contains("only by a constant"));
    assert_eq!(
        (expand("2^x"), expand("x^(1/2)")),
        (
            Err(PolyError::VariableExponent),
            Err(PolyError::FractionalExponent)
        )
    );
}

#[test]
fn attributes_give_meanings() {
    #[signature(derive(Poly))]
    trait CalculusAlg<E> {
        fn lit(&self, x: f64) -> E;
        fn pow(&self, base: E, n: u8) -> E;
        #[poly(of.derivative(by))]
        fn d(&self, of: E, #[word] by: &str) -> E;
        #[poly(factors.into_iter().try_fold(Polynomial::constant(1.into()), Polynomial::try_mul)?)]
        fn product(&self, factors: Vec<E>) -> E;
    }
    language! { Calculus = CalculusF + VarF; }
    let expand = |text| Poly::expand(&term::<Calculus>(text));
    assert_eq!(
        expand("d(product([0.1, x^3, y]), x)").unwrap().to_string(),
        "3/10*x^2*y"
    );
    assert_eq!(
        message(expand("lit(inf)")),
        "this is not a finite decimal number"
    );
}
