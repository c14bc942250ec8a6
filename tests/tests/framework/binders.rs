//! Free variables, alpha-equivalence and substitution, against a nameless model.

use algebra_core::{Build, Fix};
use interpreters::{ExpF, Generator, VarAlg, VarF};

use crate::support::{Imp, Lambda, LetF, check, message, term};

/// De Bruijn's form as text, with `replacement` for the free `x`.
fn nameless(term: &Fix<Lambda>, scope: &[&str], replacement: Option<&str>) -> String {
    let inside = |names: &[String], child| {
        let scope: Vec<_> = scope
            .iter()
            .copied()
            .chain(names.iter().map(String::as_str))
            .collect();
        nameless(child, &scope, replacement)
    };
    match term.layer() {
        Lambda::Var(VarF::Var(name)) => match scope.iter().rev().position(|bound| bound == name) {
            Some(index) => format!("#{index}"),
            None => replacement
                .filter(|_| name == "x")
                .map_or(format!("${name};"), String::from),
        },
        Lambda::Exp(ExpF::Lit(n)) => n.to_string(),
        Lambda::Exp(ExpF::Add(a, b)) => format!("(+ {} {})", inside(&[], a), inside(&[], b)),
        Lambda::Let(LetF::Apply(a, b)) => format!("(@ {} {})", inside(&[], a), inside(&[], b)),
        Lambda::Let(LetF::LetIn(name, value, body)) => format!(
            "(let {} {})",
            inside(&[], value),
            inside(std::slice::from_ref(name), body)
        ),
        Lambda::Let(LetF::Lambda(names, body)) => {
            format!("(fn{} {})", names.len(), inside(names, body))
        }
    }
}

fn terms(size: usize) -> Generator<Lambda> {
    Generator::new()
        .size(size)
        .names(["x", "y", "y_1"])
        .values("i64", [0])
}

#[test]
fn free_variables_are_those_that_the_model_names() {
    check(1000, terms(12), |term| {
        let model = nameless(&term, &[], None);
        let expected = ["x", "y", "y_1"]
            .into_iter()
            .filter(|name| model.contains(&format!("${name};")));
        assert!(term.free_variables().iter().eq(expected));
    });
}

#[test]
fn alpha_equivalence_is_equality_in_the_model() {
    let sample: Vec<_> = (0..250)
        .map(|seed| terms(4).term(seed).unwrap())
        .map(|term| (nameless(&term, &[], None), term))
        .collect();
    let mut renamings = 0;
    for (model, a) in &sample {
        for (other, b) in &sample {
            assert_eq!(a.alpha_eq(b), model == other, "{a} and {b}");
            renamings += usize::from(model == other && a != b);
        }
    }
    assert!(renamings > 20);
}

#[test]
fn substitution_never_captures() {
    check(3000, (terms(12), terms(4)), |(term, replacement)| {
        let result = term.substitute("x", &replacement).unwrap();
        assert_eq!(
            nameless(&result, &[], None),
            nameless(&term, &[], Some(&nameless(&replacement, &[], None)))
        );
    });
}

#[test]
fn an_assigned_name_can_only_be_renamed() {
    let program = term::<Imp>("x := x + 1");
    assert_eq!(
        program
            .substitute("x", &Build.var("y"))
            .unwrap()
            .to_string(),
        "y := y + 1"
    );
    assert_eq!(
        message(program.substitute("x", &term("2"))),
        "`Stmt.assign` mentions `x`, where only a variable can replace it"
    );
}

#[test]
fn a_replacement_with_no_span_takes_the_variables() {
    let term = algebra_core::Parser::<Lambda>::new()
        .parse_spanned("7 + x")
        .unwrap();
    let filled = term.substitute("x", &Build.var("y")).unwrap();
    assert_eq!(
        Vec::from_iter(filled.nodes().map(|node| node.span().range())),
        [0..5, 0..1, 4..5]
    );
}
