//! The interpreters for every signature.

use algebra_core::transducer::{Transducer, pipeline};
use algebra_core::{Build, Dag, Every, Fix};
use interpreters::{Arithmetic, Depth, Dot, ExpAlg, ExpF, Generator, SExpr, Size, VarAlg};

use crate::support::{Imp, arithmetic, check, term};

#[test]
fn size_and_depth_fit_any_language() {
    fn depth(term: &Fix<Imp>) -> u64 {
        1 + term.children().map(depth).max().unwrap_or(0)
    }
    check(200, Generator::<Imp>::new().sort(1), |term| {
        assert_eq!(
            term.interpret(&(Every(Size), Every(Depth))),
            (term.nodes().count() as u64, depth(&term))
        );
    });
}

#[test]
fn s_expressions_show_lists_options_and_odd_names() {
    let text = term::<Imp>("{ if a then `b c` := 1 + 2 * 3; {} }")
        .interpret(&Every(SExpr))
        .to_string();
    assert_eq!(
        text,
        r#"(block ((when (var a) (assign "b c" (add (lit 1) (mul (lit 2) (lit 3)))) ()) (block ())))"#
    );
}

#[test]
fn dot_keeps_text_as_text_and_draws_sharing() {
    let dot = Every(Dot::new());
    let name: Fix<Arithmetic> = Build.var("a\"];\n&lt;\\N");
    name.interpret(&dot);
    assert!(
        dot.0
            .to_string()
            .contains(r#"n0 [label="a\"];\\n&amp;lt;\\N"];"#),
        "{}",
        dot.0
    );

    let dot = Every(Dot::new());
    Dag::<ExpF>::build(|b| (0..2).fold(b.lit(1), |x, _| b.add(x, x))).interpret(&dot);
    assert_eq!(
        (
            dot.0.to_string().matches("label").count(),
            dot.0.to_string().matches("->").count()
        ),
        (3, 4)
    );
}

#[test]
fn the_nodes_of_a_term_feed_a_pipeline() {
    let term = arithmetic("1 + x * (2 - 3)");
    let literals =
        pipeline::<&Fix<Arithmetic>>().filter_mapping(|node| match node.project::<ExpF>() {
            Some(&ExpF::Lit(n)) => Some(n),
            _ => None,
        });
    let first: Vec<i64> = literals.taking(2).collect(term.nodes());
    assert_eq!(first, [1, 2]);
}
