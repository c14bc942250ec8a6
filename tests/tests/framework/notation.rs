//! Printing and parsing.

use std::fmt::Debug;

use algebra_core::describe::Assemble;
use algebra_core::language::ApplyRef;
use algebra_core::{Build, Dag, Doc, Fix, Parser, language, signature};
use interpreters::{Arithmetic, ExpAlg, ExpF, Generator, NegAlg, SubF, VarAlg, VarF, View};
use proptest::prelude::*;

use crate::support::{Imp, Lambda, LetF, StmtF, arithmetic, check, message, term};

#[signature(derive(View))]
trait OddAlg<E> {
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
    #[op(infix = "<-", precedence = 40, assoc = right)]
    fn arrow(&self, a: E, b: E) -> E;
    #[op(infix = "--", precedence = 50, assoc = right)]
    fn join(&self, a: E, b: E) -> E;
    #[op(infix = "|", precedence = 20)]
    fn or(&self, a: E, b: E) -> E;
    #[op(syntax = "|{a}|")]
    fn abs(&self, a: E) -> E;
    #[op(prefix = "not", precedence = 30)]
    fn not(&self, a: E) -> E;
    #[op(prefix = "!")]
    fn bang(&self, a: E) -> E;
    #[op(postfix = "%")]
    fn percent(&self, a: E) -> E;
    #[op(postfix = "is null", precedence = 35)]
    fn is_null(&self, a: E) -> E;
    #[op(syntax = "{test} ? {yes} : {no}", precedence = 10, assoc = right)]
    fn choose(&self, test: E, yes: E, no: E) -> E;
    #[op(syntax = "{list}[{index}]", precedence = 100)]
    fn index(&self, list: E, index: E) -> E;
    #[op(syntax = "{record}.{field}", precedence = 100)]
    fn field(&self, record: E, #[word] field: String) -> E;
    #[op(syntax = "[{items:, }]")]
    fn list(&self, items: Vec<E>) -> E;
    #[op(syntax = "for {count} repeat {body}")]
    fn repeat(&self, body: E, count: i8) -> E;
    #[op(syntax = "return{value? with }")]
    fn leave(&self, value: Option<E>) -> E;
    fn nothing(&self) -> E;
    fn table(&self, rows: Vec<(String, Option<E>)>, width: (u8, f32)) -> E;
}

language! {
    Odd = Arithmetic + OddF;
    NoNegation = ExpF + SubF + interpreters::PowF;
    Applied = Arithmetic + LetF + StmtF;
    Everything = Odd + LetF + StmtF;
}

fn round_trips<L>(generator: Generator<L>)
where
    L: Assemble + ApplyRef<View, Doc> + algebra_core::CloneFunctor,
    Fix<L>: PartialEq + Debug,
{
    let parser = Parser::<L>::new();
    check(1500, generator.size(14), |term| {
        for text in [
            term.to_string(),
            term.interpret(&View::parenthesized()).to_string(),
            term.interpret(&View::new()).to_string(),
        ] {
            assert_eq!(parser.parse(&text).as_ref(), Ok(&term), "{text}");
        }
    });
}

#[test]
fn arithmetic_round_trips() {
    round_trips(Generator::<Arithmetic>::new());
    round_trips(Generator::<NoNegation>::new());
}

#[test]
fn binders_and_application_round_trip() {
    round_trips(Generator::<Lambda>::new());
    round_trips(Generator::<Applied>::new());
}

#[test]
fn statements_round_trip() {
    round_trips(Generator::<Imp>::new().sort(1));
}

#[test]
fn every_form_of_notation_round_trips() {
    round_trips(Generator::<Odd>::new());
    round_trips(Generator::<Everything>::new());
}

#[test]
fn names_that_look_like_something_else_round_trip() {
    let names = [
        "let",
        "in",
        "add",
        "table",
        "true",
        "some",
        "none",
        "two words",
        "",
        "`",
        "1",
        "e",
        "inf",
    ];
    check(
        3000,
        Generator::<Everything>::new().size(8).names(names),
        |term| {
            let text = term.to_string();
            assert_eq!(text.parse().as_ref(), Ok(&term), "{text}");
        },
    );
}

#[test]
fn shared_terms_round_trip() {
    check(
        1000,
        Generator::<Everything>::new()
            .values("i64", [1])
            .names(["x"]),
        |term| {
            let dag = Dag::from(term).shared();
            let text = dag.to_string();
            assert_eq!(text.parse().as_ref(), Ok(&dag), "{text}");
        },
    );
}

#[test]
fn no_pair_of_parentheses_can_be_left_out() {
    check(1000, Generator::<Arithmetic>::new().size(9), |term| {
        let text = term.to_string();
        let mut opened = Vec::new();
        for (at, c) in text.char_indices() {
            if c == '(' {
                opened.push(at);
            } else if c == ')' {
                let open = opened.pop().unwrap();
                let (before, inside, after) = (&text[..open], &text[open + 1..at], &text[at + 1..]);
                // `--x` would parse, but two operators must not touch.
                if !(before.ends_with('-') && inside.starts_with('-')) {
                    assert_ne!(
                        format!("{before}{inside}{after}").parse().as_ref(),
                        Ok(&term),
                        "{text}"
                    );
                }
            }
        }
    });
}

#[test]
fn the_usual_forms_print_as_they_are_written() {
    for text in [
        "a - (b - c)",
        "a - b - c",
        "(-2)^2",
        "-2^2",
        "2^3^2",
        "(2^3)^2",
        "-(-x)",
        "a * -b",
        "2^-x",
        "-(a * b)",
    ] {
        assert_eq!(arithmetic(text).to_string(), text);
    }
    assert_eq!(arithmetic("add(1, mul(2, x))").to_string(), "1 + 2 * x");
}

#[test]
fn a_negative_literal_is_not_a_negation() {
    let (literal, negation): (Fix<Arithmetic>, Fix<Arithmetic>) =
        (Build.lit(-2), Build.neg(Build.lit(2)));
    assert_eq!(
        (literal.to_string(), negation.to_string()),
        ("-2".into(), "-(2)".into())
    );
    assert_eq!((arithmetic("-2"), arithmetic("-(2)")), (literal, negation));
}

#[test]
fn a_let_on_the_left_does_not_swallow_the_rest() {
    for text in [
        "(let x = 1 in x) + 2",
        "2 + let x = 1 in x + 3",
        "(2 + let x = 1 in x) + 3",
    ] {
        let term = term::<Lambda>(text);
        assert_eq!(term.to_string().parse(), Ok(term));
    }
    assert_eq!(
        term::<Lambda>("(let x = 1 in x) + 2").to_string(),
        "(let x = 1 in x) + 2"
    );
}

#[test]
fn an_else_belongs_to_the_nearest_if() {
    let inner = "if a then if b then x := 1 else x := 2";
    let outer = "if a then (if b then x := 1) else x := 2";
    assert_eq!(
        [inner, outer].map(|text| term::<Imp>(text).to_string()),
        [inner, outer]
    );
}

#[test]
fn a_name_that_is_a_keyword_is_quoted() {
    let name: Fix<Lambda> = Build.var("in");
    assert_eq!(name.to_string(), "`in`");
}

#[test]
fn errors_say_where_and_what() {
    let error = |text: &str| message(text.parse::<Fix<Arithmetic>>());
    assert_eq!(
        error("(1 + 2"),
        "line 1, column 1: this `(` is never closed; expected `)`"
    );
    assert_eq!(
        error("1 +\n  $"),
        "line 2, column 3: `$` is not a symbol of this language"
    );
    assert_eq!(error("sin(x)"), "line 1, column 1: unknown function `sin`");
    assert_eq!(
        error("99999999999999999999"),
        "line 1, column 1: `99999999999999999999` is not a valid `i64`"
    );
    assert!(error("").contains("expected a number"), "{}", error(""));
    assert_eq!(
        message("1 < 2 < 3".parse::<Fix<Odd>>()),
        "line 1, column 7: `<` does not chain; add parentheses"
    );
    assert!(message("x".parse::<Fix<ExpF>>()).contains("found `x`"));
    assert!(message("1".parse::<Fix<VarF>>()).contains("expected a name"));
}

#[test]
fn any_text_is_a_term_or_an_error_inside_it() {
    let pieces = [
        "(", ")", "[", "]", "{", "}", ",", ";", " ", "-", "--", "+", "^", "|", "!", "%", "?", ":",
        ":=", ".", "\\", "\"", "'", "`", "1", "2.5", "e", "x", "²", "⁻", "×", "let", "in", "=",
        "if", "then", "else", "table", "some", "none", "return", "with", "@", "@1", "@1:", "@:",
        "\0",
    ];
    let parsers = [
        Parser::<Everything>::new(),
        Parser::new().lenient().comments("#"),
    ];
    check(
        20_000,
        prop::collection::vec(prop::sample::select(pieces.to_vec()), 0..8),
        |pieces| {
            let text = pieces.concat();
            for parser in &parsers {
                match parser.parse_dag(&text) {
                    Ok(dag) => assert_eq!(dag.to_string().parse().as_ref(), Ok(&dag), "{text}"),
                    Err(error) => assert!(text.get(error.range()).is_some(), "{text}"),
                }
            }
        },
    );
}

#[test]
fn spans_cover_each_nodes_own_text() {
    let parser = Parser::<Odd>::new();
    check(300, Generator::<Odd>::new().size(10), |term| {
        let text = term.to_string();
        for node in parser.parse_spanned(&text).unwrap().nodes() {
            assert_eq!(
                parser.parse(&text[node.extract().range()]),
                Ok(node.clone().strip()),
                "{text}"
            );
        }
    });
}

#[test]
fn statements_may_be_joined_with_no_brackets_and_calls_may_be_the_users() {
    #[signature]
    trait ScriptAlg<E, S> {
        #[op(syntax = "{a}; {b}", precedence = 0)]
        fn then(&self, a: S, b: S) -> S;
        #[op(prefix = "print", precedence = 1)]
        fn print(&self, value: E) -> S;
        #[op(syntax = "{name}({arguments:, })")]
        fn call(&self, #[word] name: &str, arguments: Vec<E>) -> E;
    }
    language! { Script = ExpF + ScriptF; }
    let program = term::<Script>("print f(1); print add(1, 2); print `add`(3)");
    assert_eq!(program.to_string().parse().as_ref(), Ok(&program));
    assert_eq!(
        program
            .nodes()
            .filter(|node| node.operation().name() == "call")
            .count(),
        2
    );
    let names = ["f", "add", "print", "call"];
    check(
        500,
        Generator::<Script>::new().sort(1).names(names),
        |term| assert_eq!(term.to_string().parse(), Ok(term)),
    );
}

#[test]
fn a_literal_that_another_operation_would_take_prints_as_a_call() {
    language! {
        Exact = Arithmetic + interpreters::NumeralF;
        WithFloats = Exact + OddF;
    }
    for text in [
        "numeral(5) + 5",
        "-numeral(-0)",
        "0.5 + 1e3",
        "9223372036854775808",
    ] {
        assert_eq!(term::<Exact>(text).to_string(), text);
    }
    for text in ["numeral(0.5) + 0.5", "-9223372036854775809"] {
        assert_eq!(term::<WithFloats>(text).to_string(), text);
    }
}
