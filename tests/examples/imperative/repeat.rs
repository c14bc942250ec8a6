//! One more statement: a trait, its meaning and a `language!` line. No other file knows of it.

use algebra_core::code::Code;
use algebra_core::{language, signature};
use interpreters::View;

use crate::run::{Expression, Machine, Statement};
use crate::syntax::Imp;

#[signature(derive(View))]
pub trait RepeatAlg<E, S> {
    #[op(syntax = "repeat {times} {body}")]
    fn repeat(&self, times: E, body: S) -> S;
}

impl RepeatAlg<Expression, Statement> for Machine {
    fn repeat(&self, times: Expression, body: Statement) -> Statement {
        Code::of((times, body), |(times, body), frame| {
            (0..times.run(frame)?).try_for_each(|_| {
                frame.fuel.spend()?;
                body.run(frame)
            })
        })
    }
}

language! { pub Extended = Imp + RepeatF; }
