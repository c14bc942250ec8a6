//! Rewrites, queries and changes of language.

use algebra_core::pass::Rewrite;
use algebra_core::{Build, Fix, Has, Language, Parser, language};
use interpreters::{
    Arithmetic, DivAlg, DivF, Eval, ExpAlg, ExpF, Generator, MulF, NegAlg, NegF, SubF, VarF,
};

use crate::support::{arithmetic, check};

language! {
    Core = ExpF + MulF + NegF + VarF;
    Surface = Core + SubF;
}

fn fold_sums<L: Language + Has<ExpF>>(node: Fix<L>) -> Rewrite<Fix<L>> {
    match node.project::<ExpF>() {
        Some(ExpF::Add(a, b)) => match (a.project::<ExpF>(), b.project::<ExpF>()) {
            (Some(ExpF::Lit(a)), Some(ExpF::Lit(b))) => Rewrite::Changed(Build.lit(a + b)),
            _ => Rewrite::Keep(node),
        },
        _ => Rewrite::Keep(node),
    }
}

fn surface() -> Generator<Surface> {
    Generator::new().size(15).names(["x"]).values("i64", -2..4)
}

#[test]
fn passes_keep_the_value_and_say_whether_they_changed_anything() {
    let eval = Eval::new().with("x", 3i64);
    check(500, surface(), |term| {
        let up = term.clone().rewrite_up(fold_sums);
        assert_eq!(
            (up.changed, up.term.interpret(&eval)),
            (up.term != term, term.interpret(&eval))
        );
        let down = term.clone().rewrite_down(fold_sums);
        assert_eq!(down.changed, up.changed);
        assert_eq!(
            down.term.rewrite_fixpoint(100, fold_sums).unwrap().term,
            up.term
        );

        let core: Fix<Core> = term
            .clone()
            .desugar::<SubF, _, _>(|SubF::Sub(a, b)| Build.add(a, Build.neg(b)));
        assert_eq!(core.interpret(&eval), term.interpret(&eval));
        assert_eq!(
            term.clone().narrow::<Core>().is_ok(),
            !term.to_string().contains(" - ")
        );
    });
}

#[test]
fn a_pass_that_changes_nothing_allocates_nothing() {
    let mut term = Some(arithmetic("(x + 1) * (y - 2) / -z"));
    let counts = allocation_counter::measure(|| {
        let result = term.take().unwrap().rewrite(fold_sums, fold_sums);
        assert!(!result.changed);
        term = Some(result.term);
    });
    assert_eq!(counts.count_total, 0);
}

#[test]
fn rules_that_never_settle_meet_the_limit_and_lose_nothing() {
    let swap = |node: Fix<Arithmetic>| match node.into_project::<ExpF>() {
        Ok(ExpF::Add(a, b)) => Rewrite::Changed(Build.add(b, a)),
        Ok(literal) => Rewrite::Keep(Fix::inject::<ExpF>(literal)),
        Err(node) => Rewrite::Keep(node),
    };
    let error = arithmetic("a + b").rewrite_fixpoint(10, swap).unwrap_err();
    assert_eq!((error.limit, error.term), (10, arithmetic("b + a")));
}

#[test]
fn an_error_after_passes_still_points_at_its_source() {
    language! { Target = Core + DivF; Source = Target + SubF; }
    let text = "1/x + (1 + 1)/(y - 2)";
    let term = Parser::<Source>::new()
        .parse_spanned(text)
        .unwrap()
        .rewrite_up(fold_sums)
        .term;
    let term: algebra_core::Spanned<Target> =
        term.desugar::<SubF, _, _>(|SubF::Sub(a, b)| Build.add(a, Build.neg(b)));
    let term = term.rewrite_up(|node| match node.into_project::<DivF>() {
        Ok(DivF::Div(a, b)) => Rewrite::Changed(Build.div(a, b)),
        Err(node) => Rewrite::Keep(node),
    });
    let place = |x: i64, y| {
        term.term
            .try_interpret(&Eval::new().with("x", x).with("y", y).checked())
            .unwrap_err()
            .term
            .extract()
            .token()
    };
    assert_eq!((place(0, 0), place(1, 2)), (1..2, 13..14));
    assert!(term.term.nodes().all(|node| !node.extract().is_empty()));
}
