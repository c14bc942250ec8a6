//! What the tests share.

use std::fmt::Debug;

use algebra_core::describe::Assemble;
use algebra_core::{Fix, language, signature};
use interpreters::{Arithmetic, ExpF, Generator, VarF, View};
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Checks a property, which panics to fail, on seeded cases.
#[track_caller]
pub fn check<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    };
    let result = TestRunner::new(config).run(&strategy, |value| {
        property(value);
        Ok(())
    });
    result.unwrap();
}

#[track_caller]
pub fn term<L: Assemble>(text: &str) -> Fix<L> {
    text.parse().unwrap()
}

#[track_caller]
pub fn arithmetic(text: &str) -> Fix<Arithmetic> {
    term(text)
}

/// Sums of small integers.
pub fn sums() -> Generator<ExpF> {
    Generator::new().values("i64", -3..10)
}

#[track_caller]
pub fn message<T: Debug>(result: Result<T, impl ToString>) -> String {
    result.map_err(|error| error.to_string()).unwrap_err()
}

#[signature(derive(View))]
pub trait LetAlg<E> {
    #[op(syntax = "let {name} = {value} in {body}")]
    fn let_in(&self, #[binds(body)] name: &str, value: E, body: E) -> E;

    #[op(syntax = "\\{names: }. {body}")]
    fn lambda(&self, #[binds(body)] names: Vec<String>, body: E) -> E;

    #[op(syntax = "{function} {argument}", precedence = 95)]
    fn apply(&self, function: E, argument: E) -> E;
}

#[signature(derive(View))]
pub trait StmtAlg<E, S> {
    #[op(syntax = "{name} := {value}")]
    fn assign(&self, #[mentions] name: &str, value: E) -> S;

    #[op(syntax = "if {test} then {yes}{no? else }")]
    fn when(&self, test: E, yes: S, no: Option<S>) -> S;

    #[op(syntax = "{{ {body:; } }}")]
    fn block(&self, body: Vec<S>) -> S;

    #[op(syntax = "do {body} yield {result}")]
    fn after(&self, body: S, result: E) -> E;
}

language! {
    pub Lambda = ExpF + VarF + LetF;
    pub Imp = Arithmetic + StmtF;
}
