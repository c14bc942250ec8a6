//! A term compiled to closures, beside a hand-written enum interpreter, on many inputs.
//!
//! The enum gets what an expert would give it: variables as indices, folded constants, and the same
//! checked arithmetic and error type.

use std::hint::black_box;

use algebra_core::{Fix, language};
use interpreters::{Compile, EvalError, ExpF, MulF, SubF, VarF};
use measure::Race;

language! { Ring = ExpF + MulF + SubF + VarF; }

const NAMES: [&str; 3] = ["x", "y", "z"];

enum Expr {
    Lit(i64),
    Var(usize),
    Add(Box<Expr>, Box<Expr>),
    Sub(Box<Expr>, Box<Expr>),
    Mul(Box<Expr>, Box<Expr>),
}

impl Expr {
    fn eval(&self, values: &[i64]) -> Result<i64, EvalError> {
        let checked = match self {
            Self::Lit(n) => return Ok(*n),
            Self::Var(index) => return Ok(values[*index]),
            Self::Add(a, b) => a.eval(values)?.checked_add(b.eval(values)?),
            Self::Sub(a, b) => a.eval(values)?.checked_sub(b.eval(values)?),
            Self::Mul(a, b) => a.eval(values)?.checked_mul(b.eval(values)?),
        };
        checked.ok_or(EvalError::Overflow)
    }

    fn of(term: &Fix<Ring>) -> Self {
        let join = |make: fn(Box<Self>, Box<Self>) -> Self, a: Self, b: Self| match (&a, &b) {
            (Self::Lit(_), Self::Lit(_)) => Self::Lit(make(a.into(), b.into()).eval(&[]).unwrap()),
            _ => make(a.into(), b.into()),
        };
        term.cata(|layer| match layer {
            Ring::Exp(ExpF::Lit(n)) => Self::Lit(n),
            Ring::Var(VarF::Var(name)) => {
                Self::Var(NAMES.iter().position(|known| *known == name).unwrap())
            }
            Ring::Exp(ExpF::Add(a, b)) => join(Self::Add, a, b),
            Ring::Sub(SubF::Sub(a, b)) => join(Self::Sub, a, b),
            Ring::Mul(MulF::Mul(a, b)) => join(Self::Mul, a, b),
        })
    }
}

fn race(text: &str) {
    let term: Fix<Ring> = text.parse().unwrap();
    let (expr, compile) = (Expr::of(&term), Compile::<i64>::new());
    let (code, slots, mut frame) = (
        term.interpret(&compile),
        NAMES.map(|name| compile.slot(name)),
        compile.frame(()),
    );
    let rows: Vec<[i64; 3]> = (0..1000).map(|n| [n % 7, n % 11 - 5, n % 3]).collect();
    let by_enum = || {
        black_box(&rows)
            .iter()
            .map(|row| black_box(&expr).eval(row).unwrap())
            .sum::<i64>()
    };
    let mut by_closure = || {
        let run = |row: &[i64; 3]| {
            slots
                .iter()
                .zip(row)
                .for_each(|(slot, &value)| frame.set(slot, value));
            black_box(&code).run(&mut frame).unwrap()
        };
        black_box(&rows).iter().map(run).sum::<i64>()
    };
    assert_eq!(by_enum(), by_closure());
    Race::new(format!("{} nodes, 1000 inputs", term.nodes().count()))
        .rival("enum", by_enum)
        .rival("Compile", by_closure)
        .report();
}

fn main() {
    race("x * y + z");
    race("(x + 1) * (x - y) * 3 + z * z - 2 * y");
    let summands: Vec<_> = (0..100)
        .map(|n| {
            format!(
                "({n} - {}) * ({} + z * {})",
                NAMES[n % 3],
                NAMES[n / 3 % 3],
                n % 5
            )
        })
        .collect();
    race(&summands.join(" + "));
}
