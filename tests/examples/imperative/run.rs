//! The operations that are lazy or have effects. Their children are code that has not run yet.

use algebra_core::code::{Code, Fuel};
use interpreters::{Compile, Compiled, EvalError, Frame};

use crate::syntax::{ActionAlg, ControlAlg, LogicAlg};

pub type Output = Vec<i64>;
pub type Machine = Compile<i64, Output>;
pub type Expression = Compiled<i64, Output>;
pub type Statement = Code<Frame<i64, Output>, (), EvalError>;

/// What the program prints within `steps` turns of its loops, and how it ends.
pub fn run(
    compile: impl FnOnce(&Machine) -> Statement,
    steps: u64,
) -> (Output, Result<(), EvalError>) {
    let machine = Machine::new();
    let (code, mut frame) = (compile(&machine), machine.frame(Vec::new()));
    frame.fuel = Fuel::new(steps);
    let end = code.run(&mut frame);
    (frame.state, end)
}

impl LogicAlg<Expression> for Machine {
    fn and(&self, a: Expression, b: Expression) -> Expression {
        Code::of((a, b), |(a, b), frame| {
            Ok((a.run(frame)? != 0 && b.run(frame)? != 0).into())
        })
        .into()
    }

    fn or(&self, a: Expression, b: Expression) -> Expression {
        Code::of((a, b), |(a, b), frame| {
            Ok((a.run(frame)? != 0 || b.run(frame)? != 0).into())
        })
        .into()
    }
}

impl ActionAlg<Expression, Statement> for Machine {
    fn assign(&self, name: &str, value: Expression) -> Statement {
        let slot = self.slot(name);
        Code::of(value, move |value, frame| {
            value.run(frame).map(|value| frame.set(&slot, value))
        })
    }

    fn print(&self, value: Expression) -> Statement {
        Code::of(value, |value, frame| {
            value.run(frame).map(|value| frame.state.push(value))
        })
    }
}

impl ControlAlg<Expression, Statement> for Machine {
    fn block(&self, body: Vec<Statement>) -> Statement {
        Code::of(body, |body, frame| {
            body.iter().try_for_each(|statement| statement.run(frame))
        })
    }

    fn r#if(&self, test: Expression, yes: Statement, no: Option<Statement>) -> Statement {
        Code::of((test, yes, no), |(test, yes, no), frame| {
            match test.run(frame)? {
                0 => no.as_ref().map_or(Ok(()), |no| no.run(frame)),
                _ => yes.run(frame),
            }
        })
    }

    fn r#while(&self, test: Expression, body: Statement) -> Statement {
        Code::of((test, body), |(test, body), frame| {
            while test.run(frame)? != 0 {
                frame.fuel.spend()?;
                body.run(frame)?;
            }
            Ok(())
        })
    }
}
