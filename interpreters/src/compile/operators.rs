//! The closures for derived operations.

#![allow(
    missing_docs,
    reason = "what has none is reached only through `__private`"
)]

use algebra_core::code::{Code, Parts};
use algebra_core::language::ApplyRef;

use super::compiled::Form;
use super::{Compile, Compiled, Frame, Slot};
use crate::eval::checked::admit;
use crate::{Checked, EvalError};

type Outcome<T> = Result<T, EvalError>;

pub trait Value: Clone + Send + Sync + 'static {}
impl<T: Clone + Send + Sync + 'static> Value for T {}

/// One form of [`Compiled`] as a type, so that a closure is made for each pair of forms.
trait Operand<T, X>: Parts {
    fn value(&self, frame: &mut Frame<T, X>) -> Outcome<T>;
}

struct Constant<T>(T);
struct Variable(Slot);

/// A part whose depth is known beforehand.
struct Measured<P>(P, usize);

impl<T: Value> Parts for Constant<T> {
    fn depth(&self) -> usize {
        0
    }
}

impl Parts for Variable {
    fn depth(&self) -> usize {
        0
    }
}

impl<P: Send + Sync + 'static> Parts for Measured<P> {
    fn depth(&self) -> usize {
        self.1
    }
}

impl<T: Value, X> Operand<T, X> for Constant<T> {
    #[inline(always)]
    fn value(&self, _: &mut Frame<T, X>) -> Outcome<T> {
        Ok(self.0.clone())
    }
}

impl<T: Value, X> Operand<T, X> for Variable {
    #[inline(always)]
    fn value(&self, frame: &mut Frame<T, X>) -> Outcome<T> {
        frame.get(&self.0).cloned()
    }
}

impl<T: Value, X: 'static> Operand<T, X> for Code<Frame<T, X>, T, EvalError> {
    #[inline(always)]
    fn value(&self, frame: &mut Frame<T, X>) -> Outcome<T> {
        self.run(frame)
    }
}

macro_rules! by_form {
    ($compiled:ident => $body:expr) => {
        match $compiled.0 {
            Form::Constant(value) => {
                let $compiled = Constant(value);
                $body
            }
            Form::Variable(slot) => {
                let $compiled = Variable(slot);
                $body
            }
            Form::Code($compiled) => $body,
        }
    };
}

pub fn binary<T: Value, X: 'static, M: 'static>(
    compile: &Compile<T, X, M>,
    a: Compiled<T, X>,
    b: Compiled<T, X>,
    operator: impl Fn(T, T) -> Outcome<T> + Send + Sync + 'static,
) -> Compiled<T, X> {
    // A constant that fails stays as code, since it may be in a branch that never runs.
    if let (Form::Constant(a), Form::Constant(b)) = (&a.0, &b.0)
        && let Ok(value) =
            operator(a.clone(), b.clone()).and_then(|value| admit(&compile.checked, value))
    {
        return Compiled::constant(value);
    }
    if compile.checked.limit.is_some() {
        let checked = compile.checked.clone();
        return Code::of((a, b), move |(a, b), frame| {
            admit(&checked, operator(a.run(frame)?, b.run(frame)?)?)
        })
        .into();
    }
    by_form!(a => by_form!(b => Code::of((a, b), move |(a, b), frame| operator(a.value(frame)?, b.value(frame)?)))).into()
}

pub fn unary<T: Value, X: 'static, M: 'static>(
    compile: &Compile<T, X, M>,
    a: Compiled<T, X>,
    operator: impl Fn(T) -> Outcome<T> + Send + Sync + 'static,
) -> Compiled<T, X> {
    let checked = compile.checked.clone();
    let operator = move |value| admit(&checked, operator(value)?);
    if let Form::Constant(a) = &a.0
        && let Ok(value) = operator(a.clone())
    {
        return Compiled::constant(value);
    }
    Code::of(a, move |a, frame| operator(a.run(frame)?)).into()
}

/// A signature whose operations run all their children, and then their checked meaning.
pub trait Strict<T, X, M> {
    type Layer;

    /// For an operation with no children and no effect.
    fn now(compile: &Compile<T, X, M>, layer: Self::Layer) -> Compiled<T, X>;

    fn later(compile: &Compile<T, X, M>, layer: Self::Layer) -> Compiled<T, X>;
}

impl<G, T: Value, X: 'static, M: 'static> Strict<T, X, M> for G
where
    G: ApplyRef<Checked<T, M>, Outcome<T>, Layer<Compiled<T, X>>: Send + Sync + 'static>,
{
    type Layer = G::Layer<Compiled<T, X>>;

    fn now(compile: &Compile<T, X, M>, layer: Self::Layer) -> Compiled<T, X> {
        let value = G::apply_ref(&compile.checked, &layer, |_: &Compiled<T, X>| {
            unreachable!("a literal has no children")
        });
        value.map_or_else(|_| Self::later(compile, layer), Compiled::constant)
    }

    fn later(compile: &Compile<T, X, M>, layer: Self::Layer) -> Compiled<T, X> {
        let (checked, mut depth) = (compile.checked.clone(), 0);
        G::for_each(&layer, |child: &Compiled<T, X>| {
            depth = depth.max(child.depth())
        });
        let run = move |layer: &Measured<Self::Layer>, frame: &mut Frame<T, X>| {
            // No child runs after one has failed.
            let mut failure = None;
            G::apply_ref(
                &checked,
                &layer.0,
                |child: &Compiled<T, X>| match &failure {
                    Some(error) => Err(EvalError::clone(error)),
                    None => child
                        .run(frame)
                        .inspect_err(|error| failure = Some(error.clone())),
                },
            )
        };
        Code::of(Measured(layer, depth), run).into()
    }
}
