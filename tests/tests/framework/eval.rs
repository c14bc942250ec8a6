//! `Eval`, plain and checked.

use std::ops::{Add, Mul};

use algebra_core::{Fix, language, signature};
use interpreters::num_traits::{FromPrimitive, Zero};
use interpreters::{
    Arithmetic, Checked, Eval, EvalError, ExpF, Generator, Integer, MulF, Rational, VarF,
};
use num_bigint::BigInt;

use crate::support::{arithmetic, check, term};

#[test]
fn one_term_runs_in_every_number_type() {
    let term = arithmetic("-(x^3 - 1) / 2");
    assert_eq!(term.interpret(&Eval::new().with("x", 4i64)), -31);
    assert_eq!(term.interpret(&Eval::new().with("x", 4f32)), -31.5);
    assert_eq!(
        term.interpret(&Eval::new().with("x", BigInt::from(4))),
        BigInt::from(-31)
    );
    assert_eq!(
        term.interpret(&Eval::new().with("x", BigInt::from(4)).checked()),
        Ok(BigInt::from(-31))
    );
    assert_eq!(
        term.interpret(&Eval::new().with("x", Integer::from(4))),
        Integer::from(-31)
    );
    assert_eq!(
        term.interpret(&Eval::new().with("x", Rational::from(4)))
            .to_string(),
        "-63/2"
    );
}

#[test]
fn a_users_number_needs_only_the_operators_that_are_used() {
    /// The max-plus semiring, which is not even `Clone`.
    #[derive(Debug, PartialEq)]
    struct Tropical(i64);
    impl Add for Tropical {
        type Output = Self;
        fn add(self, other: Self) -> Self {
            Self(self.0.max(other.0))
        }
    }
    #[allow(clippy::suspicious_arithmetic_impl)]
    impl Mul for Tropical {
        type Output = Self;
        fn mul(self, other: Self) -> Self {
            Self(self.0 + other.0)
        }
    }
    impl FromPrimitive for Tropical {
        fn from_i64(n: i64) -> Option<Self> {
            Some(Self(n))
        }
        fn from_u64(n: u64) -> Option<Self> {
            n.try_into().ok().map(Self)
        }
    }
    language! { Arith = ExpF + MulF; }
    assert_eq!(
        term::<Arith>("4 * (5 + 6)").interpret(&Eval::<Tropical>::new()),
        Tropical(10)
    );
}

#[test]
fn each_failure_is_its_own_error() {
    let value = |text| arithmetic(text).interpret(&Eval::<i8>::new().checked());
    for text in [
        "127 + 1",
        "-128 - 1",
        "64 * 2",
        "-128 / -1",
        "-(-128)",
        "2^7",
        "128",
    ] {
        assert_eq!(value(text), Err(EvalError::Overflow), "{text}");
    }
    assert_eq!(
        (value("(-2)^7"), value("0^0"), value("1^127"), value("2^-1")),
        (Ok(-128), Ok(1), Ok(1), Ok(0))
    );
    assert_eq!(
        (value("1 / 0"), value("0^-1")),
        (
            Err(EvalError::DivisionByZero),
            Err(EvalError::DivisionByZero)
        )
    );
    assert_eq!(value("y + 1 / 0"), Err(EvalError::Unbound("y".into())));

    let value = |text| arithmetic(text).interpret(&Eval::<f64>::new().checked());
    assert_eq!((value("4^(1/2)"), value("2^-2")), (Ok(2.0), Ok(0.25)));
    assert_eq!(
        (value("(-1)^(1/2)"), value("10^400")),
        (Err(EvalError::NotANumber), Err(EvalError::Overflow))
    );
    assert_eq!(
        (value("1 / 0"), value("0^-1")),
        (
            Err(EvalError::DivisionByZero),
            Err(EvalError::DivisionByZero)
        )
    );

    let value = |text| arithmetic(text).interpret(&Eval::<Rational>::new().checked());
    assert_eq!(
        (value("4^(1/2)"), value("2^(10^60)")),
        (Err(EvalError::FractionalExponent), Err(EvalError::TooLarge))
    );
    assert_eq!(
        arithmetic("(-1)^(10^60 + 1)").interpret(&Checked::exact()),
        Ok(Rational::from(-1))
    );
}

#[test]
fn a_checked_result_is_the_exact_one() {
    let narrow = Eval::from_iter([("x", 3i16), ("y", -7)]).checked();
    let wide = Eval::from_iter([("x", BigInt::from(3)), ("y", BigInt::from(-7))]);
    check(
        2000,
        Generator::<Arithmetic>::new()
            .size(9)
            .names(["x", "y"])
            .values("i64", -4..9),
        |term| {
            if let Ok(value) = term.interpret(&narrow) {
                assert_eq!(BigInt::from(value), term.interpret(&wide));
            }
        },
    );
}

#[test]
#[should_panic(
    expected = "the variable `x` has no value; `Eval::checked` would return this as an error"
)]
fn the_plain_form_says_how_to_get_an_error() {
    arithmetic("x").interpret(&Eval::<i64>::new());
}

#[signature(derive(Eval))]
trait MoreAlg<E> {
    fn lit(&self, x: f64) -> E;
    fn pow(&self, base: E, n: u32) -> E;

    #[eval(if a < E::zero() { -a } else { a }, where E: Zero)]
    #[checked]
    fn abs(&self, a: E) -> E;

    #[eval(items.into_iter().reduce(|a, b| if a < b { b } else { a }).unwrap(), where E: PartialOrd)]
    #[checked(items.into_iter().reduce(|a, b| if a < b { b } else { a }).ok_or(EvalError::Other("empty".into()))?, where E: PartialOrd)]
    fn max(&self, items: Vec<E>) -> E;

    #[eval(self.get(name).cloned().unwrap_or(fallback), where E: Clone)]
    #[checked(self.variable(name).unwrap_or(fallback), where E: Clone)]
    fn or_else(&self, #[word] name: &str, fallback: E) -> E;
}

language! { More = MoreF + VarF; }

#[test]
fn attributes_give_meanings() {
    let program: Fix<More> = term("max([abs(-3.0)^2, or_else(x, 1.0), or_else(y, 2.0)])");
    assert_eq!(program.interpret(&Eval::<f64>::new()), 9.0);
    assert_eq!(
        program.interpret(&Eval::new().with("x", 20i64).checked()),
        Ok(20)
    );

    let checked = Eval::<i64>::new().checked();
    assert_eq!(
        term::<More>("max([])").interpret(&checked),
        Err(EvalError::Other("empty".into()))
    );
    assert_eq!(
        term::<More>("max([1.0, a, b])").interpret(&checked),
        Err(EvalError::Unbound("a".into()))
    );
}

#[test]
fn a_float_literal_is_never_cut_to_an_integer() {
    assert_eq!(
        term::<More>("2.5").interpret(&Eval::<i64>::new().checked()),
        Err(EvalError::Overflow)
    );
    assert_eq!(term::<More>("2.5").interpret(&Eval::<f32>::new()), 2.5);
    assert_eq!(
        term::<More>("2.5")
            .interpret(&Checked::exact())
            .map(|r| r.to_string()),
        Ok("5/2".into())
    );
}

#[test]
fn not_and_shifts_imply_their_bounds_and_a_negated_condition_does_not() {
    #[signature(derive(Eval))]
    trait BitsAlg<E> {
        #[eval(!(a & b))]
        fn nand(&self, a: E, b: E) -> E;
        #[eval(a << left >> right)]
        fn shift(&self, a: E, left: E, right: E) -> E;
    }

    #[signature(derive(Eval))]
    trait PickAlg<E> {
        #[eval(if !(a < b && b != c) { a } else { c })]
        fn pick(&self, a: E, b: E, c: E) -> E;
    }

    let bytes = Eval::<u8>::new();
    assert_eq!((bytes.nand(6, 3), bytes.shift(3, 4, 1)), (253, 24));
    assert_eq!(Eval::<f64>::new().pick(1.0, 2.0, 3.0), 3.0);
}
