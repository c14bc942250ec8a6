//! The language, in four signatures beside the ready arithmetic. Zero is false.

use algebra_core::{language, signature};
use interpreters::{Arithmetic, Compile, Eval, View};

#[signature(derive(Eval, View, Compile))]
pub trait CompareAlg<E> {
    #[op(infix = "<", precedence = 40, assoc = none)]
    #[eval(E::from(a < b), where E: From<bool>)]
    #[checked]
    fn less(&self, a: E, b: E) -> E;

    #[op(infix = "==", precedence = 40, assoc = none)]
    #[eval(E::from(a == b), where E: From<bool>)]
    #[checked]
    fn equal(&self, a: E, b: E) -> E;
}

#[signature(derive(View))]
pub trait LogicAlg<E> {
    #[op(infix = "&&", precedence = 30)]
    fn and(&self, a: E, b: E) -> E;

    #[op(infix = "||", precedence = 20)]
    fn or(&self, a: E, b: E) -> E;
}

#[signature(derive(View))]
pub trait ActionAlg<E, S> {
    #[op(syntax = "{name} := {value}")]
    fn assign(&self, #[mentions] name: &str, value: E) -> S;

    #[op(prefix = "print", precedence = 0)]
    fn print(&self, value: E) -> S;
}

#[signature(derive(View))]
pub trait ControlAlg<E, S> {
    #[op(syntax = "{{ {body:; } }}")]
    fn block(&self, body: Vec<S>) -> S;

    #[op(syntax = "if {test} {yes}{no? else }")]
    fn r#if(&self, test: E, yes: S, no: Option<S>) -> S;

    #[op(syntax = "while {test} {body}")]
    fn r#while(&self, test: E, body: S) -> S;
}

language! {
    /// The operations that always run all their children.
    pub Strict = Arithmetic + CompareF;
    pub Imp = Strict + LogicF + ActionF + ControlF;
}
