//! The stored format.

use algebra_core::{Dag, Fix, Term, language, signature};
use interpreters::{Arithmetic, ExpAlg, ExpF, Generator, MulF, VarF};
use serde_json::{Value, from_str, from_value, json, to_string, to_value};

use crate::support::{Imp, check, message, term};

#[signature]
trait DataAlg<E> {
    fn real(&self, x: f64) -> E;
    fn row(&self, cells: Vec<(String, Option<E>)>, mark: char) -> E;
}

language! { Data = Imp + DataF; }

/// Every later release must read this text. Never edit it: add a file for a new version.
const VERSION_1: &str = include_str!("stored/version-1.json");

#[test]
fn version_one_loads_and_is_what_is_written() {
    let dag: Dag<Data> = from_str(VERSION_1).unwrap();
    assert_eq!(
        dag.to_string(),
        "@1: -4 + x\n@: row([(\"a\\\"\\n\", some(@1 * @1)), (\"b\", none)], 'é')\n@: real(-0.0)"
    );
    assert_eq!(
        to_value(&dag).unwrap(),
        from_str::<Value>(VERSION_1).unwrap()
    );
}

#[test]
fn any_term_round_trips_as_a_tree_and_as_a_graph() {
    check(500, Generator::<Data>::new().sort(1), |term| {
        let text = to_string(&term).unwrap();
        assert_eq!(
            from_str::<Term<Data, 1>>(&text).map(Fix::from).unwrap(),
            term
        );
        let shared = from_str::<Dag<Data>>(&text).unwrap().shared();
        let text = to_string(&shared).unwrap();
        assert_eq!(from_str::<Dag<Data>>(&text).unwrap().len(), shared.len());
        assert_eq!(from_str::<Fix<Data>>(&text).unwrap(), term);
    });
}

#[test]
fn a_small_language_loads_in_a_larger_and_reordered_one() {
    language! { Reordered = VarF + MulF + ExpF; }
    let text = to_string(&term::<ExpF>("1 + 2")).unwrap();
    assert_eq!(
        from_str::<Fix<Reordered>>(&text).unwrap().to_string(),
        "1 + 2"
    );
}

#[test]
fn sharing_that_would_explode_loads_only_as_a_graph() {
    let text = to_string(&Dag::<ExpF>::build(|b| {
        (0..60).fold(b.lit(1), |x, _| b.add(x, x))
    }))
    .unwrap();
    assert_eq!(from_str::<Dag<ExpF>>(&text).unwrap().len(), 61);
    assert!(message(from_str::<Fix<ExpF>>(&text)).contains("load it as a `Dag`"));
}

#[test]
fn each_fault_is_named() {
    let one = json!({"op": "Exp.lit", "args": [{"value": "1"}]});
    let load = |node: Value| {
        message(from_value::<Dag<Imp>>(
            json!({"format": "algebra.term", "version": 1, "nodes": [one, node], "roots": [1]}),
        ))
    };
    let add = |a: u64, b: u64| json!({"op": "Exp.add", "args": [{"node": a}, {"node": b}]});
    assert_eq!(
        load(json!({"op": "Exp.max", "args": []})),
        "node 1: the language has no operation `Exp.max`"
    );
    assert_eq!(
        load(json!({"op": "Exp.add", "args": [{"node": 0}]})),
        "node 1: the arguments do not fit `Exp.add(a, b)`"
    );
    assert_eq!(
        load(json!({"op": "Exp.lit", "args": [{"value": "x"}]})),
        "node 1: `x` is not a valid `i64`"
    );
    assert_eq!(
        load(add(0, 1)),
        "node 1: its child 1 does not come before it, which would allow a cycle"
    );
    assert_eq!(
        load(add(0, 9)),
        "node 1: the index 9 is out of range, as there are 2 nodes"
    );
    let block =
        |length: u64| json!({"op": "Stmt.block", "args": [{"length": length}, {"node": 0}]});
    assert_eq!(
        load(block(1)),
        "node 1: `Exp.lit` has the sort 0, but `body` of `Stmt.block` needs the sort 1"
    );
    assert_eq!(
        load(block(u64::MAX)),
        "node 1: the arguments do not fit `Stmt.block(body)`"
    );

    let later = r#"{"format": "algebra.term", "version": 2, "nodes": 0}"#;
    assert!(
        message(from_str::<Fix<Arithmetic>>(later)).starts_with("the term has format version 2")
    );
}
