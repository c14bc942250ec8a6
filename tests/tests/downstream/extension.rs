//! Operations and interpreters from five crates work together.

use algebra_core::{Build, Dag, Fix, Language};
use application::{Calculator, Listing};
use base::{ExpAlg, Leaves, Sums};
use interpreters::{Eval, Poly, View};
use more_interpreters::Postfix;
use more_operations::{MulAlg, Products, forty_four};

#[test]
fn a_later_operation_runs_in_an_earlier_interpreter() {
    assert_eq!(forty_four(&Leaves), 3);
    assert_eq!(forty_four(&Eval::<i64>::new()), 44);
    assert_eq!(
        Poly::finish(forty_four(&Poly::new())).unwrap().to_string(),
        "44"
    );
}

#[test]
fn an_earlier_program_runs_in_a_later_interpreter() {
    assert_eq!(base::eleven::<String>(&Postfix), "5 6 +");
    assert_eq!(forty_four::<String>(&Postfix), "4 5 6 + *");
}

#[test]
fn unrelated_extensions_combine() {
    let names: Vec<_> = <Calculator>::operations()
        .map(ToString::to_string)
        .collect();
    assert_eq!(names, ["Exp.lit", "Exp.add", "Mul.mul", "Rem.rem"]);

    let term: Fix<Calculator> = "4 * (5 + 6) % 7".parse().unwrap();
    assert_eq!(term.interpret(&Eval::<i64>::new()), 2);
    assert_eq!(
        term.interpret(&View::parenthesized()).to_string(),
        "((4 * (5 + 6)) % 7)"
    );
    let listing: Listing = Dag::from(term).interpret(&Postfix);
    assert_eq!(listing.0, "4 5 6 + * 7 mod");
}

#[test]
fn terms_move_between_the_crates_languages() {
    let small: Fix<Sums> = base::eleven(&Build);
    let large: Fix<Calculator> = small.clone().widen::<Products>().widen();
    assert_eq!(large.narrow::<Sums>().unwrap(), small);
}

#[test]
fn products_references_and_boxes_forward_an_overridden_default() {
    fn nine<E: Clone>(f: impl MulAlg<E>) -> E {
        f.square(f.lit(3))
    }
    assert_eq!(nine(Eval::<i64>::new()), 9);
    assert_eq!(nine::<String>(&&Postfix), "3 dup *");
    assert_eq!(
        nine(Box::new(Postfix) as Box<dyn MulAlg<String>>),
        "3 dup *"
    );
    assert_eq!(nine((Leaves, Postfix)), (2, "3 dup *".to_owned()));
}

#[test]
fn interpreters_are_objects() {
    let term: Fix<Products> = forty_four(&Build);
    let objects: [Box<dyn MulAlg<usize>>; 2] = [Box::new(Leaves), Box::new(Eval::new())];
    assert_eq!(
        objects.each_ref().map(|object| term.interpret(object)),
        [3, 44]
    );
    assert_eq!(term.interpret(&*objects[1]), 44);
    assert_eq!(objects[0].lit(9), 1);
}

#[test]
fn a_no_std_signature_joins_them() {
    assert_eq!(facade::value("half(2^4) - 1"), Some(7));

    algebra_core::language! { Both = Products + facade::HalfF; }
    let term: Fix<Both> = "half(4 * 5)".parse().unwrap();
    assert_eq!(term.interpret(&Eval::<i64>::new()), 10);
}
