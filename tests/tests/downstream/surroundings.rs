//! What compiles in hostile surroundings also works.

use facade::kernel::{Build, Fix, Language, Term};
use facade::meanings::{Compile, Eval, View};
use hygiene::shadowed::{A, Chain, ChainRefF, Shadow, ShadowAlg};
use hygiene::spelling::{Node, Odd, OddAlg};

#[test]
fn shadowed_names_change_nothing() {
    let term: Fix<Shadow> = Build.pick(
        Build.lit(1),
        Some(Build.add(Build.var("v"), Build.lit(2))),
        (A, 7, "why"),
    );
    assert_eq!(
        term.interpret(&View::new()).to_string(),
        r#"pick(1, some(v + 2), (_, 7, "why"))"#
    );
    let compile = Compile::from(Eval::new().with("v", 40i64).checked());
    assert_eq!(term.interpret(&compile).run(&mut compile.frame(())), Ok(42));

    let chain = Chain::Next(A, &Chain::End(5));
    let sum = chain.cata(|layer| match layer {
        ChainRefF::End(n) => *n,
        ChainRefF::Next(_, rest) => rest + 1,
    });
    assert_eq!(sum, 6);
}

#[test]
fn raw_names_conditions_and_renames_are_kept() {
    let names: Vec<_> = <Odd<u8>>::operations().map(ToString::to_string).collect();
    assert_eq!(names, ["Stable.if", "Stable.present", "Stable.skip"]);
    let term: Term<Odd<u8>, 1> = "if 3 then skip(true, 4)".parse().unwrap();
    assert_eq!(
        term,
        Build.r#if(
            Build.present(3u8),
            OddAlg::<_, _, u8>::skip(&Build, true, 4)
        )
    );
    assert!(matches!(term.layer(), Odd::Stable(Node::If(..))));
}

#[test]
fn macros_and_function_bodies_may_declare_signatures() {
    let first: Fix<hygiene::first::Scale> = "double(3)".parse().unwrap();
    let second: Fix<hygiene::second::Scale> = "double(4)".parse().unwrap();
    let eval = Eval::<i64>::new();
    assert_eq!((first.interpret(&eval), second.interpret(&eval)), (6, 8));
    assert_eq!(hygiene::local_operations(), 2);
}
