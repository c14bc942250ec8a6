//! Polynomials, and the other carriers that are read from formulas.

#![no_main]

use algebra_core::Parser;
use algebra_fuzz::{Typed, is_cheap, read};
use algebra_structures::number::{Complex, Dual, Fraction, Modular, PrimeField, Quaternion};
use algebra_structures::polynomial::Univariate;
use algebra_structures::symbolic::Expression;
use algebra_structures::{Integer, Polynomial, Rational};
use interpreters::Poly;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if !is_cheap(text) {
        return;
    }
    read::<Integer>(text);
    read::<Modular<12>>(text);
    read::<Complex<f64>>(text);
    read::<Quaternion<i64>>(text);
    read::<Dual<PrimeField<7>>>(text);
    read::<Fraction<Univariate<Rational>>>(text);

    // Independent readers must agree.
    let polynomial = read::<Polynomial>(text);
    let term = Parser::<Typed>::new().lenient().parse(text).ok();
    let others = [
        term.and_then(|term| Poly::expand(&term).ok()),
        read::<Rational>(text).map(Polynomial::constant),
        read::<Expression>(text).and_then(|formula| formula.expand().ok()),
        read::<Univariate<Rational>>(text).map(|dense| dense.to_string().parse().unwrap()),
    ];
    if let Some(polynomial) = polynomial {
        for other in others.into_iter().flatten() {
            assert_eq!(other, polynomial);
        }
    }
});
