//! Each scheme against its defining equation, written with plain recursion.

use std::ops::ControlFlow::{Break, Continue};

use algebra_core::functor::{ListF, Natural};
use algebra_core::scheme::*;
use algebra_core::{Cofree, Fix, Free, Functor, Layer};
use interpreters::ExpF;

use crate::support::{check, sums};

type Sum = Fix<ExpF>;

/// An algebra that keeps the whole shape, so that any slip shows.
fn show(layer: ExpF<String>) -> String {
    match layer {
        ExpF::Lit(n) => n.to_string(),
        ExpF::Add(a, b) => format!("({a} {b})"),
    }
}

fn plain<R>(term: &Sum, step: &mut impl FnMut(&Sum, ExpF<R>) -> R) -> R {
    let layer = match term.layer() {
        ExpF::Lit(n) => ExpF::Lit(*n),
        ExpF::Add(a, b) => ExpF::Add(plain(a, step), plain(b, step)),
    };
    step(term, layer)
}

fn shown(term: &Sum) -> String {
    plain(term, &mut |_, layer| show(layer))
}

fn split(n: i64) -> ExpF<i64> {
    if n < 2 {
        ExpF::Lit(n)
    } else {
        ExpF::Add(n / 3, n - n / 3 - 1)
    }
}

fn grown(n: i64) -> Sum {
    Fix::new(<ExpF>::map(split(n), grown))
}

#[test]
fn folds_agree_by_value_by_reference_and_awaited() {
    check(200, sums(), |term| {
        let expected = shown(&term);
        assert_eq!(
            [cata(&term, show), cata(term.clone(), show), term.cata(show)],
            [&*expected; 3]
        );
        assert_eq!(
            pollster::block_on(cata_async(&term, |layer| async { show(layer) })),
            expected
        );
        assert_eq!(
            try_cata(&term, |layer| Ok::<_, ()>(show(layer))),
            Ok(expected)
        );
    });
}

#[test]
fn unfolds_and_refolds_agree() {
    for n in 0..40 {
        let expected = grown(n);
        assert_eq!(ana::<Sum, _>(n, split), expected);
        assert_eq!(hylo::<ExpF, _, _>(n, split, show), shown(&expected));
        assert_eq!(
            apo::<Sum, _>(n, |n| <ExpF>::map(split(n), |n| if n % 2 == 0 {
                Break(grown(n))
            } else {
                Continue(n)
            })),
            expected
        );
        let two_at_once = |n| <ExpF>::map(split(n), |n| Free::<ExpF, i64>::lift(split(n)));
        assert_eq!(futu::<Sum, _>(n, two_at_once), expected);
        let from_history = |layer: &ExpF<Cofree<ExpF, String>>| {
            show(<ExpF as algebra_core::CloneFunctor>::map_ref(
                layer,
                |past| past.extract().clone(),
            ))
        };
        assert_eq!(
            [
                chrono::<ExpF, _, _>(n, two_at_once, from_history),
                dyna::<ExpF, _, _>(n, split, from_history)
            ],
            [&*shown(&expected); 2]
        );
        let early = |n| {
            if n < 9 {
                Break(shown(&grown(n)))
            } else {
                Continue(split(n))
            }
        };
        assert_eq!(elgot::<ExpF, _, _>(n, early, show), shown(&expected));
        let checked = |seed, layer| {
            Some(show(layer))
                .filter(|text| *text == shown(&grown(seed)))
                .unwrap()
        };
        assert_eq!(
            coelgot::<ExpF, _, _>(n, |&n| split(n), checked),
            shown(&expected)
        );
    }
}

#[test]
fn paired_folds_see_the_right_partner() {
    fn verify(layer: ExpF<(&Sum, String)>) -> String {
        show(<ExpF>::map(layer, |(child, text)| {
            Some(text).filter(|text| *text == shown(child)).unwrap()
        }))
    }
    check(200, sums(), |term| {
        assert_eq!(
            [para(&term, verify), into_para(term.clone(), verify)],
            [&*shown(&term); 2]
        );

        let size = |layer: ExpF<&usize>| {
            if let ExpF::Add(a, b) = layer {
                a + b
            } else {
                1
            }
        };
        let with_sizes = |layer| {
            show(<ExpF>::map(layer, |(size, text): (usize, String)| {
                format!("{size}:{text}")
            }))
        };
        let leaves = |term: &Sum| term.nodes().count().div_ceil(2);
        let expected = plain(&term, &mut |node, layer| (leaves(node), with_sizes(layer)));
        assert_eq!(zygo(&term, size, with_sizes), expected.1);
        let first = |layer: ExpF<&(usize, String)>| size(<ExpF>::map(layer, |pair| &pair.0));
        assert_eq!(
            mutu(&term, first, |layer| with_sizes(<ExpF>::map(
                layer,
                Clone::clone
            ))),
            expected
        );

        let whole_history = |layer: &ExpF<Cofree<ExpF, String>>| {
            show(<ExpF as algebra_core::CloneFunctor>::map_ref(
                layer,
                |past| {
                    assert!(
                        past.nodes()
                            .all(|node| *node.extract() == shown(&node.clone().strip()))
                    );
                    past.extract().clone()
                },
            ))
        };
        assert_eq!(histo(&term, whole_history), shown(&term));
    });
}

#[test]
fn a_context_goes_down_each_path() {
    let path = |above: &String, _: &ExpF<&Sum>, position: usize| format!("{above}{position}");
    let term: Sum = "1 + 2 + 3".parse().unwrap();
    let text = cata_with(&term, String::new(), path, |path, layer| {
        if let ExpF::Lit(_) = layer {
            path
        } else {
            show(layer)
        }
    });
    assert_eq!(text, "((00 01) 1)");
}

#[test]
fn prepro_and_postpro_transform_once_for_each_level() {
    struct Double;
    impl Natural<ListF<i64>, ListF<i64>> for Double {
        fn apply<R>(&mut self, layer: Layer<ListF<i64>, R>) -> ListF<i64, R> {
            match layer {
                ListF::Cons(n, rest) => ListF::Cons(2 * n, rest),
                ListF::Nil => ListF::Nil,
            }
        }
    }
    let bits: Fix<ListF<i64>> = [1, 0, 1, 1].into_iter().collect();
    assert_eq!(
        prepro(&bits, Double, |layer| if let ListF::Cons(n, rest) = layer {
            n + rest
        } else {
            0
        }),
        13
    );
    let powers: Fix<ListF<i64>> = postpro(4, Double, |left| {
        if left == 0 {
            ListF::Nil
        } else {
            ListF::Cons(1, left - 1)
        }
    });
    assert_eq!(powers, [1, 2, 4, 8].into_iter().collect());
}

#[test]
fn a_fallible_scheme_stops_at_the_first_error_at_any_depth() {
    for depth in [3, 50_000] {
        let mut seen = Vec::new();
        let split = |n: i64| {
            Ok(if n <= 0 {
                ExpF::Lit(-n)
            } else {
                ExpF::Add(n - 1, -n)
            })
        };
        let result = try_hylo::<ExpF, _, (), _>(depth, split, |layer| match layer {
            ExpF::Lit(2) => Err("two"),
            ExpF::Lit(n) => {
                seen.push(n);
                Ok(())
            }
            ExpF::Add(..) => Ok(()),
        });
        assert_eq!((result, seen), (Err("two"), vec![0, 1]));
    }
}
