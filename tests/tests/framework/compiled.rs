//! `Compile`.

use algebra_core::code::{Halt, MAX_DEPTH};
use algebra_core::{Build, Fix};
use interpreters::{
    Arithmetic, Checked, Compile, Eval, EvalError, ExpAlg, Generator, PowAlg, VarAlg,
};

use crate::support::{arithmetic, check};

#[test]
fn compiled_code_agrees_with_checked_eval_errors_included() {
    check(
        2000,
        Generator::<Arithmetic>::new()
            .size(12)
            .names(["x", "y", "unset"]),
        |term| {
            let compile = Compile::<i64>::new();
            let (code, mut frame) = (term.interpret(&compile), compile.frame(()));
            for (x, y) in [(0, 1), (2, -3), (i64::MAX, -1)] {
                frame.set(&compile.slot("x"), x);
                frame.set(&compile.slot("y"), y);
                assert_eq!(
                    code.run(&mut frame),
                    term.interpret(&Eval::new().with("x", x).with("y", y).checked())
                );
            }
        },
    );
}

#[test]
fn a_limit_holds_in_compiled_code() {
    let run = |text| {
        let compile = Compile::from(
            Eval::new()
                .with("x", 9i64)
                .checked()
                .limit(|n| n.abs() < 50),
        );
        arithmetic(text)
            .interpret(&compile)
            .run(&mut compile.frame(()))
    };
    assert_eq!(run("x + x"), Ok(18));
    for text in ["x * x - x * x", "9 * 9", "x^2"] {
        assert_eq!(run(text), Err(EvalError::TooLarge), "{text}");
    }
    let exact = Compile::from(Checked::exact());
    assert_eq!(
        arithmetic("9^9^9^9")
            .interpret(&exact)
            .run(&mut exact.frame(())),
        Err(EvalError::TooLarge)
    );
}

#[test]
fn the_deepest_code_runs_and_deeper_code_is_an_error() {
    let run = |depth: usize, step: fn(Fix<Arithmetic>) -> Fix<Arithmetic>| {
        let compile = Compile::from(Eval::new().with("x", 1i64).checked());
        (0..depth)
            .fold(Build.var("x"), |term, _| step(term))
            .interpret(&compile)
            .run(&mut compile.frame(()))
    };
    let sum = |term| Build.add(term, Build.lit(1));
    assert_eq!(run(MAX_DEPTH, sum), Ok(1 + MAX_DEPTH as i64));
    assert_eq!(run(MAX_DEPTH, |term| Build.pow(term, Build.lit(2))), Ok(1));
    assert_eq!(run(100_000, sum), Err(Halt::TooDeep.into()));
}

#[test]
fn a_frame_of_another_compiler_is_an_error() {
    let (first, second) = (Compile::<i64>::new(), Compile::<i64>::new());
    let mut frame = second.frame(());
    frame.set(&second.slot("y"), 1);
    assert_eq!(
        arithmetic("x + 1").interpret(&first).run(&mut frame),
        Err(EvalError::ForeignFrame)
    );
}
