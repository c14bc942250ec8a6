//! Lists, sets, brackets and fractions.

use algebra_core::Fix;
use algebra_structures::Rational;
use algebra_structures::laws::{self, Laws};
use algebra_structures::natural::*;
use interpreters::{Arithmetic, Eval, EvalError};
use itertools::Itertools;
use num_traits::{CheckedDiv, One};

use crate::read;

fn trees(numbers: &[u64]) -> Vec<Tree> {
    numbers.iter().map(|&n| n.into()).collect()
}

#[test]
fn the_worked_examples() {
    assert_eq!(Tree::from(888).to_list(), Ok(trees(&[3, 0, 0, 0, 1, 0])));
    let number = Tree::from_list(trees(&[2, 0, 1, 2])).unwrap();
    assert_eq!(number.to_multiset(), Ok(trees(&[2, 2, 3, 5])));
    assert_eq!(number.to_set(), Ok(trees(&[2, 3, 5, 8])));
    let fraction = TreeRational::from_positive_index(&Tree::from(1234567890)).unwrap();
    assert_eq!(fraction.positive_index(), Ok(1234567890.into()));
}

#[test]
fn each_is_a_bijection() {
    let sorted = |items: &[RunTree]| items.iter().cloned().sorted().collect_vec();
    Laws::new()
        .equation("to a list", |[n]: [Tree; 1]| {
            (n.to_list().and_then(Tree::from_list), Ok(n))
        })
        .equation("to a multiset", |[n]: [Tree; 1]| {
            (n.to_multiset().and_then(Tree::from_multiset), Ok(n))
        })
        .equation("to a set", |[n]: [Tree; 1]| {
            (n.to_set().and_then(Tree::from_set), Ok(n))
        })
        .equation("to a fraction", |[n]: [RunTree; 1]| {
            (TreeRational::from_index(&n).and_then(|q| q.index()), Ok(n))
        })
        .equation("from a list", |[items]: [Vec<RunTree>; 1]| {
            (
                RunTree::from_list(items.clone()).and_then(|n| n.to_list()),
                Ok(items),
            )
        })
        .equation("from a multiset", |[items]: [Vec<RunTree>; 1]| {
            (
                Ok(sorted(&items)),
                RunTree::from_multiset(items).and_then(|n| n.to_multiset()),
            )
        })
        .equation("from a set", |[items]: [Vec<RunTree>; 1]| {
            (
                Ok(sorted(&items).into_iter().dedup().collect()),
                RunTree::from_set(items).and_then(|n| n.to_set()),
            )
        })
        .equation("from a fraction", |[q]: [TreeRational; 1]| {
            (q.index().and_then(|n| TreeRational::from_index(&n)), Ok(q))
        })
        .samples(64)
        .assert();
}

#[test]
fn brackets_follow_sets_and_lists() {
    let sets = (0..5).map(HereditarySet::from).join(" ");
    assert_eq!(sets, "{} {{}} {{{}}} {{}, {{}}} {{{{}}}}");
    assert_eq!(
        (0..5).map(Parentheses::from).join(" "),
        "() (()) ((())) (()()) (((())))"
    );
    assert_eq!(read::<HereditarySet>("{{∅}, ∅, {}}"), 3.into());
}

/// Moshe Newman's recurrence gives the same sequence with no tree.
#[test]
fn fractions_come_in_the_order_of_calkin_and_wilf() {
    let mut expected = Rational::one();
    for index in 0..200 {
        let fraction = TreeRational::from_positive_index(&Tree::from(index)).unwrap();
        assert_eq!(fraction.to_rational().as_ref(), Ok(&expected));
        let floor = Rational::from(expected.numerator() / expected.denominator());
        expected = Rational::one() / (&floor + &floor + Rational::one() - expected);
    }
    assert_eq!(
        read::<TreeRational>("-1").positive_index(),
        Err(NaturalError::NotPositive)
    );
}

#[test]
fn a_tower_has_an_index() {
    let fraction = -TreeRational::new(RunTree::one(), RunTree::tower(50).unwrap()).unwrap();
    assert_eq!(
        TreeRational::from_index(&fraction.index().unwrap()).as_ref(),
        Ok(&fraction)
    );
    assert_eq!(
        read::<TreeRational<RunTree>>(&fraction.to_string()),
        fraction
    );
}

#[test]
fn fractions_of_trees_are_the_rationals() {
    type Q = TreeRational;
    let plain = |q: &Q| q.to_rational().unwrap();
    laws::field::<Q>()
        .equation("the four operations", |[a, b]: [Q; 2]| {
            let (x, y) = (plain(&a), plain(&b));
            let ours = [
                Some(&a + &b),
                Some(&a - &b),
                Some(&a * &b),
                a.checked_div(&b),
            ];
            let theirs = [
                Some(&x + &y),
                Some(&x - &y),
                Some(&x * &y),
                x.checked_div(&y),
            ];
            (
                ours,
                theirs.map(|q| q.map(|q| Q::from_rational(&q).unwrap())),
            )
        })
        .equation("order", |[a, b]: [Q; 2]| {
            (a.partial_cmp(&b), plain(&a).partial_cmp(&plain(&b)))
        })
        .equation("text", |[a]: [Q; 1]| (read(&a.to_string()), a))
        .samples(48)
        .assert();

    let eval = Eval::<Q>::new().with("x", read("0.25"));
    assert_eq!(
        read::<Fix<Arithmetic>>("-x^-2 / 6 + 1").interpret(&eval),
        read::<Q>("-5/3")
    );
    assert_eq!(
        read::<Fix<Arithmetic>>("1/(x - x)").interpret(&eval.checked()),
        Err::<Q, _>(EvalError::DivisionByZero)
    );
}
