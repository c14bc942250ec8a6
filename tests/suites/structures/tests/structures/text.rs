//! Every carrier reads what it prints, and formulas are worked out exactly or refused.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use algebra_structures::finite::{Function, Klein};
use algebra_structures::laws::{Laws, Sample, Source};
use algebra_structures::matrix::SquareMatrix;
use algebra_structures::number::*;
use algebra_structures::polynomial::{Lex, Multivariate, Univariate};
use algebra_structures::symbolic::Expression;
use algebra_structures::{List, Matrix, ParseError, Polynomial, PolynomialError, variables};
use num_traits::{CheckedDiv, One, ToPrimitive, Zero};

use crate::{falling, read};

variables! { Plane { x, y } }

type F7 = PrimeField<7>;

fn round_trip<T: Sample + Display + PartialEq + FromStr<Err = ParseError> + 'static>() {
    let laws = Laws::new().equation(std::any::type_name::<T>(), |[value]: [T; 1]| {
        (value.to_string().parse(), Ok(value))
    });
    laws.exhaustive_up_to(0).samples(60).assert();
}

#[track_caller]
fn error<T: FromStr<Err = ParseError> + Debug>(text: &str) -> String {
    text.parse::<T>().unwrap_err().to_string()
}

#[test]
fn numbers_read_what_they_print() {
    round_trip::<Integer>();
    round_trip::<Rational>();
    round_trip::<Peano>();
    round_trip::<PeanoInteger>();
    round_trip::<Modular<12>>();
    round_trip::<GaussianInteger>();
    round_trip::<Complex<f64>>();
    round_trip::<Complex<f32>>();
    round_trip::<Complex<i64>>();
    round_trip::<Quaternion<Rational>>();
    round_trip::<Octonion<Integer>>();
    round_trip::<Dual<Complex<Rational>>>();
    round_trip::<Fraction<GaussianInteger>>();
}

#[test]
fn polynomials_read_what_they_print() {
    round_trip::<Polynomial>();
    round_trip::<Univariate<Integer>>();
    round_trip::<Univariate<Quaternion<Rational>>>();
    round_trip::<Univariate<Fraction<GaussianInteger>>>();
    round_trip::<Multivariate<Complex<F7>, Plane, Lex>>();
    round_trip::<Fraction<Univariate<Rational>>>();
    round_trip::<Complex<Fraction<Univariate<F7>>>>();
    round_trip::<Expression>();
}

#[test]
fn collections_read_what_they_print() {
    round_trip::<Klein>();
    round_trip::<List<GaussianInteger>>();
    round_trip::<Function<Klein, Dual<Rational>>>();
    round_trip::<SquareMatrix<Polynomial, 2>>();
    round_trip::<SquareMatrix<GaussianInteger, 1>>();
}

#[test]
fn a_formula_is_worked_out_exactly() {
    assert_eq!(
        read::<Univariate<Rational>>("(x − 1)²/2"),
        falling("1/2 -1 1/2")
    );
    assert_eq!(
        read::<Complex<i8>>("(1000 + 2000i)/(500i)"),
        Complex::new(4, -2)
    );
    assert_eq!(read::<Complex<f64>>("0.1 + 0.2"), Complex::constant(0.3));
    assert_eq!(read::<GaussianInteger>("i^(10^30 + 1)"), Complex::i());
    assert_eq!(read::<Quaternion<i64>>("j*i").to_string(), "-k");
    assert_eq!(
        read::<Dual<Rational>>("(2 + ε)^-2").to_string(),
        "1/4 - 1/4*ε"
    );
    assert_eq!(
        read::<Polynomial>("2(a + b)^2 - 4a b").to_string(),
        "2*a^2 + 2*b^2"
    );
}

#[test]
fn a_bad_formula_is_explained_and_placed() {
    assert_eq!(
        error::<GaussianInteger>("1 + j"),
        "`j` names nothing in this carrier (at byte 4)"
    );
    assert_eq!(
        error::<Univariate<Rational>>("x/(x - x)"),
        "division by zero (at byte 1)"
    );
    assert_eq!(
        error::<Polynomial>("x^(1/2)"),
        "an exponent must be an integer (at byte 1)"
    );
    assert_eq!(
        error::<Complex<f64>>("2^i"),
        "an exponent must be an integer (at byte 1)"
    );
    assert!(error::<Expression>("1 +").ends_with("(at byte 3)"));
    assert!(error::<Univariate<Rational>>("1/x").contains("no inverse"));
    assert!(error::<Complex<PrimeField<5>>>("1/(2 + i)").contains("no inverse"));
    assert!(error::<Univariate<F7>>("x/7").contains("no value"));
    assert!(error::<Complex<GaussianInteger>>("i").contains("ambiguous"));
    assert!(error::<GaussianInteger>("i/2").contains("not whole"));
    assert!(error::<Complex<i8>>("128i").contains("too large"));
    assert!(error::<Complex<f32>>("1e39").contains("too large"));
}

#[test]
fn a_huge_formula_is_refused() {
    assert!(error::<Polynomial>("9^9^9^9").contains("too large"));
    assert!(error::<GaussianInteger>("(1 + i)^(10^20)").contains("too large"));
    assert!(error::<Univariate<Integer>>("x^1000000000").contains("too large"));
    assert!(error::<Multivariate<F7, Plane>>("x^(2^32)").contains("above the limit"));
}

#[test]
fn no_text_makes_a_reader_panic() {
    const TOKENS: [&str; 28] = [
        "x", "i", "ε", "0", "1", "2", "1.5", "+", "−", "*", "/", "^", "²", "(", ")", "[", "]", "{",
        "}", ",", ";", "|", " ", "\n", "\"", "#", "->", "\u{feff}",
    ];
    fn place<T: FromStr<Err = ParseError>>(text: &str) -> Option<usize> {
        text.parse::<T>().err().map(|error| error.offset())
    }
    let text = |source: &mut Source| source.list(9, |s| TOKENS[s.below(28) as usize]).concat();
    let laws = Laws::new().equation_over("an error is placed in the text", text, |[text]| {
        let places = [
            place::<Polynomial>(&text),
            place::<Dual<Complex<i8>>>(&text),
            place::<Fraction<Univariate<F7>>>(&text),
            place::<Matrix<Rational>>(&text),
            place::<List<List<Integer>>>(&text),
            place::<Function<Modular<1>, Integer>>(&text),
        ];
        (
            places
                .into_iter()
                .flatten()
                .find(|&at| !text.is_char_boundary(at)),
            None,
        )
    });
    laws.samples(5000).assert();
}

#[test]
fn a_long_formula_needs_no_stack() {
    let text = "1 + (".repeat(20_000) + "x" + &")".repeat(20_000);
    assert_eq!(read::<Univariate<Rational>>(&text), falling("1 20000"));
    let formula = read::<Expression>(&text);
    assert_eq!(formula.expand(), Ok(read("x + 20000")));
    assert_eq!(read::<Expression>(&formula.to_string()), formula);
}

#[test]
fn an_expression_drops_only_what_is_trivial() {
    let shown = |text| read::<Expression>(text).to_string();
    assert_eq!(shown("0 + 1*x^1/1 - 0*y"), "x");
    assert_eq!(shown("0 - -(x - x)"), "x - x");
    assert_eq!(shown("(2 + 3)*0.5"), "(2 + 3) * (1 / 2)");
    assert_eq!(
        ["-7", "8 - 1"].map(|text| read::<Expression>(text).to_i64()),
        [Some(-7), None]
    );
    assert_eq!(
        read::<Expression>("1/x").expand(),
        Err(PolynomialError::NonConstantDivisor)
    );
    assert_eq!(Expression::one().checked_div(&Expression::zero()), None);
}

#[test]
fn expanding_an_expression_is_reading_it_as_a_polynomial() {
    let laws = Laws::new().equation("expansion", |[formula]: [Expression; 1]| {
        (formula.expand().ok(), formula.to_string().parse().ok())
    });
    laws.assert();
}

#[test]
fn a_name_that_is_no_word_reads_back_as_that_name() {
    assert_eq!(read::<Polynomial>("``-2-2").to_string(), "`` - 4");
    assert_eq!(
        read::<Polynomial>("`a b`^2 + `α`").to_string(),
        "`a b`^2 + α"
    );

    let odd = "- 1 x+y ( ] , ; | # \" ` \\ \n \t x² a·b add".split(' ');
    for name in odd.chain(["", "a b"]) {
        let x = Polynomial::variable(name);
        let sum = &x * &x + Polynomial::one();
        assert_eq!(read::<Polynomial>(&sum.to_string()), sum);
        for entry in [x, sum] {
            for width in [1, 2] {
                let matrix = Matrix::from_fn(2, width, |_, _| entry.clone());
                assert_eq!(read::<Matrix<Polynomial>>(&matrix.to_string()), matrix);
            }
        }
    }
}
