//! Languages with several sorts.

use algebra_core::{Build, Dag, Fix, Term, language, signature};
use interpreters::{ExpAlg, ExpF, View};

use crate::support::{Imp, StmtAlg, StmtF, message};

#[signature(derive(View))]
trait ModuleAlg<#[sort(1)] S, M> {
    #[op(syntax = "module {name} {body}")]
    fn module(&self, #[word] name: &str, body: S) -> M;
}

language! { Modules = ExpF + StmtF + ModuleF; }

/// An expression's carrier is its value, a statement's the names that it sets, a module's a report.
struct Sets;

impl ExpAlg<i64> for Sets {
    fn lit(&self, n: i64) -> i64 {
        n
    }
    fn add(&self, a: i64, b: i64) -> i64 {
        a + b
    }
}

impl StmtAlg<i64, Vec<String>> for Sets {
    fn assign(&self, name: &str, value: i64) -> Vec<String> {
        vec![format!("{name}={value}")]
    }
    fn when(&self, test: i64, yes: Vec<String>, no: Option<Vec<String>>) -> Vec<String> {
        if test == 0 {
            no.unwrap_or_default()
        } else {
            yes
        }
    }
    fn block(&self, body: Vec<Vec<String>>) -> Vec<String> {
        body.concat()
    }
    fn after(&self, body: Vec<String>, result: i64) -> i64 {
        body.len() as i64 + result
    }
}

impl ModuleAlg<Vec<String>, String> for Sets {
    fn module(&self, name: &str, body: Vec<String>) -> String {
        format!("{name}: {}", body.join(" "))
    }
}

fn program<E, S, M>(f: &(impl ExpAlg<E> + StmtAlg<E, S> + ModuleAlg<S, M>)) -> M {
    let inner = f.after(f.assign("t", f.lit(0)), f.lit(4));
    f.module(
        "main",
        f.block(vec![
            f.assign("a", inner),
            f.when(f.lit(0), f.block(vec![]), Some(f.assign("b", f.lit(2)))),
        ]),
    )
}

#[test]
fn each_sort_has_its_own_carrier_in_every_representation() {
    const REPORT: &str = "main: a=5 b=2";
    const TEXT: &str = "module main { a := do t := 0 yield 4; if 0 then { } else b := 2 }";
    let (report, doc) = program(&(Sets, View::new()));
    assert_eq!((report.as_str(), doc.to_string().as_str()), (REPORT, TEXT));

    let term: Term<Modules, 2> = program(&Build);
    assert_eq!(
        (term.interpret(&Sets), TEXT.parse()),
        (REPORT.to_owned(), Ok(term))
    );

    let dag = Dag::<Modules>::build(|b| program(b));
    assert_eq!(dag.top().interpret_sort::<2, _, _>(&Sets).unwrap(), REPORT);
    assert!(dag.top().interpret_sort::<0, _, _>(&Sets).is_err());
}

#[test]
fn a_statement_where_an_expression_belongs_is_an_error() {
    assert_eq!(
        message("1 + (x := 2)".parse::<Fix<Imp>>()),
        "line 1, column 5: `(x := 2)` cannot stand here; expected a term made with a number, `+`, \
         `*`, a name, `-`, `/`, `^` or `do`"
    );
    let error = |text: &str| message(text.parse::<Term<Imp, 1>>());
    assert_eq!(
        error("{ prnt 1 }"),
        "line 1, column 3: `prnt` cannot stand here; expected a term made with `:=`, `if` or `{`"
    );
    assert_eq!(
        error("{ x = 1 }"),
        "line 1, column 5: `=` is not a symbol of this language"
    );
    assert!(error("1").contains("`1` cannot stand here"));
    let by_hand = Fix::<Imp>::inject::<StmtF>(StmtF::Block(vec![Build.lit(1)]));
    assert_eq!(
        message(Term::<Imp, 1>::try_from(by_hand)),
        "`Exp.lit` has the sort 0, but `body` of `Stmt.block` needs the sort 1"
    );
}
