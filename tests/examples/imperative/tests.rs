use algebra_core::Term;
use algebra_core::code::Halt;
use interpreters::{DivAlg, EvalError, ExpAlg, Generator};

use crate::fold::fold_constants;
use crate::repeat::Extended;
use crate::run::{Output, run};
use crate::syntax::{ActionAlg, ControlAlg, LogicAlg};

fn outcome(program: &Term<Extended, 1>) -> (Output, Result<(), EvalError>) {
    run(|machine| program.interpret(machine), 500)
}

fn outcome_of(text: &str) -> (Output, Result<(), EvalError>) {
    outcome(&text.parse().unwrap())
}

#[test]
fn the_file_is_folded_and_finds_the_primes() {
    let program = crate::load(crate::PRIMES).unwrap();
    let text = program.to_string();
    assert!(
        text.starts_with("{ limit := 30; n := 2;") && !text.contains("1 / 0"),
        "{text}"
    );
    assert_eq!(
        outcome(&program),
        (vec![2, 3, 5, 7, 11, 13, 17, 19, 23, 29], Ok(()))
    );
}

#[test]
fn only_what_should_run_does() {
    assert_eq!(
        outcome_of("{ print 0 && 1 / 0; print 1 || 1 / 0; while 0 { print 1 / 0 } }"),
        (vec![0, 1], Ok(()))
    );
    assert_eq!(
        outcome_of("{ repeat 2 { print 7 }; print 1 && 1 / 0; print 9 }"),
        (vec![7, 7], Err(EvalError::DivisionByZero))
    );
}

#[test]
fn a_tagless_program_is_as_lazy_as_a_stored_one() {
    fn program<E, S>(
        f: &(impl ExpAlg<E> + DivAlg<E> + LogicAlg<E> + ActionAlg<E, S> + ControlAlg<E, S>),
    ) -> S {
        let failing = || f.div(f.lit(1), f.lit(0));
        f.r#if(
            f.and(f.lit(0), failing()),
            f.print(failing()),
            Some(f.print(f.lit(5))),
        )
    }
    assert_eq!(run(program, 0), (vec![5], Ok(())));
}

#[test]
fn the_budget_stops_an_endless_loop() {
    assert_eq!(outcome_of("while 1 { }").1, Err(Halt::OutOfFuel.into()));
}

#[test]
fn random_programs_round_trip_and_folding_keeps_their_behaviour() {
    let generator = Generator::<Extended>::new()
        .sort(1)
        .names(["x"])
        .values("i64", -2..4);
    for seed in 0..500 {
        let program = generator.term(seed).unwrap();
        assert_eq!(program.to_string().parse().as_ref(), Ok(&program));
        let started: Term<Extended, 1> = format!("{{ x := 2; {program} }}").parse().unwrap();
        let folded = fold_constants(started.clone().into()).try_into().unwrap();
        assert_eq!(outcome(&folded), outcome(&started), "{program}");
    }
}
