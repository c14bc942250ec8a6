//! Every carrier under `Eval`, and the laws of a user's own signature.

use std::fmt::Debug;
use std::num::Wrapping;

use algebra_core::{Build, Fix, language, signature};
use algebra_structures::finite::{Function, Klein};
use algebra_structures::laws::{Laws, Source};
use algebra_structures::matrix::SquareMatrix;
use algebra_structures::number::*;
use algebra_structures::polynomial::{Multivariate, Univariate};
use algebra_structures::symbolic::Expression;
use algebra_structures::{List, Polynomial, variables};
use interpreters::{Arithmetic, Eval, EvalError, ExpAlg, ExpF, MulAlg, MulF, SubF, VarF};

use crate::read;

variables! { Plane { x, y } }

/// The exponent is a machine integer, because a residue cannot be one.
#[signature(derive(Eval))]
trait RaiseAlg<E> {
    fn pow(&self, base: E, exponent: i32) -> E;
}

language! { Powers = ExpF + MulF + SubF + VarF + RaiseF; }

/// Runs one term plainly and checked, with `x` read from text.
macro_rules! runs {
    ($Language:ty, $term:literal; $($T:ty: $x:literal => $value:literal,)+) => {
        let term: Fix<$Language> = read($term);
        $(
            let eval = Eval::<$T>::new().with("x", read($x));
            assert_eq!(term.interpret(&eval), read::<$T>($value), stringify!($T));
            assert_eq!(term.interpret(&eval.checked()), Ok(read::<$T>($value)), stringify!($T));
        )+
    };
}

#[test]
fn every_number_runs_arithmetic() {
    runs! { Arithmetic, "(x^(1 + 2) * 4 - 2) / 2";
        i64: "-3" => "-55",
        f64: "0.5" => "-0.75",
        Integer: "10000000000" => "1999999999999999999999999999999",
        Rational: "1/3" => "-25/27",
        PeanoInteger: "-2" => "-17",
        GaussianInteger: "1 + i" => "-5 + 4i",
        Complex<Rational>: "i/2" => "-1 - i/4",
        Quaternion<Rational>: "i + j" => "-1 - 4i - 4j",
        Octonion<Integer>: "e1 + e6" => "-1 - 4*e1 - 4*e6",
        Dual<Rational>: "2 + ε" => "15 + 24ε",
        Fraction<Univariate<Rational>>: "1/x" => "(2 - x^3)/x^3",
        Univariate<Integer>: "x + 1" => "2x^3 + 6x^2 + 6x + 1",
        Multivariate<Integer, Plane>: "x*y" => "2x^3*y^3 - 1",
        Polynomial: "a/2" => "a^3/4 - 1",
        SquareMatrix<Rational, 2>: "(1 1|0 1)" => "(1 6|0 1)",
        Function<bool, Integer>: "{false -> 0, true -> 2}" => "{false -> -1, true -> 15}",
    }
    runs! { Arithmetic, "-x^3 / (4 + 2)"; Expression: "t" => "-(t*t*t)/(4 + 2)", }
}

#[test]
fn residues_run_powers_with_integer_exponents() {
    runs! { Powers, "x^9 - 2 * x^-1";
        PrimeField<7>: "3" => "3",
        Modular<10>: "3" => "9",
        Complex<PrimeField<3>>: "i" => "0",
    }
}

#[test]
fn naturals_run_all_but_negation() {
    runs! { Powers, "x^3 * 2 - 1"; Peano: "2" => "15", }
    let below_zero = read::<Fix<Powers>>("1 - 2").interpret(&Eval::<Peano>::new().checked());
    assert_eq!(below_zero, Err(EvalError::Overflow));
}

#[test]
fn monoids_run_sums() {
    let term: Fix<ExpF> = read("1 + (2 + 3) + 2");
    assert_eq!(
        term.interpret(&Eval::<List<i64>>::new()),
        read("[1, 2, 3, 2]")
    );
    assert_eq!(term.interpret(&Eval::<Klein>::new()), Klein::B);
    assert_eq!(term.interpret(&Eval::<Wrapping<u8>>::new()), Wrapping(8));
}

#[test]
fn dual_floats_differentiate() {
    let term: Fix<Arithmetic> = read("x^3 / (1 + x)");
    let value = term.interpret(&Eval::new().with("x", Dual::variable(1.0)));
    assert_eq!(value, Dual::new(0.5, 1.25));
}

#[test]
fn what_a_carrier_cannot_do_is_an_error() {
    macro_rules! fails {
        ($T:ty, $term:literal, $x:literal, $error:ident) => {
            let eval = Eval::<$T>::new().with("x", read($x)).checked();
            assert_eq!(
                read::<Fix<Arithmetic>>($term).interpret(&eval),
                Err(EvalError::$error)
            );
        };
    }
    fails!(Dual<Rational>, "1 / x", "ε", DivisionByZero);
    fails!(SquareMatrix<Rational, 2>, "x^-1", "(1 2|2 4)", DivisionByZero);
    fails!(SquareMatrix<Rational, 2>, "2^x", "(1 0|0 2)", FractionalExponent);
    fails!(Function<bool, Integer>, "2^x", "{false -> 1, true -> 2}", FractionalExponent);
    fails!(GaussianInteger, "2^x", "i", FractionalExponent);
    fails!(Complex<i8>, "x * x", "12i", Overflow);
}

fn semiring_laws<'a, E, A>(f: &'a A) -> Laws<'a>
where
    E: Clone + PartialEq + Debug + 'a,
    A: ExpAlg<E> + MulAlg<E>,
{
    let value = |source: &mut Source| source.tree(|s| f.lit(s.signed(9)), |_, a, b| f.add(a, b));
    Laws::new()
        .equation("literals add", |[a, b]: [i32; 2]| {
            let (a, b) = (i64::from(a), i64::from(b));
            (f.add(f.lit(a), f.lit(b)), f.lit(a + b))
        })
        .equation_over("products distribute", value, |[a, b, c]| {
            (
                f.mul(a.clone(), f.add(b.clone(), c.clone())),
                f.add(f.mul(a.clone(), b), f.mul(a, c)),
            )
        })
}

#[test]
fn a_signatures_laws_judge_any_interpreter() {
    semiring_laws(&Eval::<Integer>::new()).assert();
    semiring_laws(&(Eval::<Modular<6>>::new(), Eval::<Rational>::new())).assert();

    let rounded = semiring_laws(&Eval::<f32>::new()).check().unwrap_err();
    assert_eq!(rounded.law(), "literals add");
    assert_eq!(
        semiring_laws(&Eval::<Expression>::new())
            .check()
            .unwrap_err()
            .to_string(),
        "the law `literals add` fails for a = 1, b = 1: 1 + 1 ≠ 2"
    );
    let free = semiring_laws::<Fix<Powers>, _>(&Build).check().unwrap_err();
    assert_eq!(free.counterexample(), ["0", "0"]);
}
