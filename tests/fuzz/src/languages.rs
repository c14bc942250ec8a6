//! The languages whose parsers are fuzzed.

use algebra_core::{language, signature};
use interpreters::{Arithmetic, NumeralF, View};

/// One operation for each form of notation, and for each kind of payload.
#[signature(derive(View))]
pub trait FormAlg<E, S> {
    #[op(like = lit)]
    fn real(&self, x: f64) -> E;
    #[op(like = lit)]
    fn text(&self, text: &str) -> E;
    #[op(like = lit)]
    fn truth(&self, value: bool) -> E;
    #[op(like = lit)]
    fn letter(&self, letter: char) -> E;
    #[op(infix = "<", precedence = 40, assoc = none)]
    fn less(&self, a: E, b: E) -> E;
    #[op(infix = "--", precedence = 50, assoc = right)]
    fn join(&self, a: E, b: E) -> E;
    #[op(prefix = "not", precedence = 30)]
    fn not(&self, a: E) -> E;
    #[op(postfix = "!")]
    fn factorial(&self, a: E) -> E;
    #[op(syntax = "|{a}|")]
    fn abs(&self, a: E) -> E;
    #[op(syntax = "{test} ? {yes} : {no}", precedence = 10, assoc = right)]
    fn choose(&self, test: E, yes: E, no: E) -> E;
    #[op(syntax = "{record}.{field}", precedence = 100)]
    fn field(&self, record: E, #[word] field: String) -> E;
    #[op(syntax = "[{items:, }]")]
    fn list(&self, items: Vec<E>) -> E;
    #[op(syntax = "\\{names: }. {body}")]
    fn lambda(&self, #[binds(body)] names: Vec<String>, body: E) -> E;
    #[op(syntax = "{function} {argument}", precedence = 95)]
    fn apply(&self, function: E, argument: E) -> E;
    fn table(&self, rows: Vec<(String, Option<E>)>, width: u8) -> E;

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
    /// The language of the command line.
    pub Typed = Arithmetic + NumeralF;
    /// A user's language, with two sorts.
    pub Everything = Arithmetic + FormF;
}
