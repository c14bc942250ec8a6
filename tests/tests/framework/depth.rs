//! Everything at a depth of a million, on a stack of 256 KiB.

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::hash::{BuildHasher, Hash, RandomState};
use std::ops::ControlFlow::Continue;
use std::rc::Rc;

use algebra_core::free::Program;
use algebra_core::functor::{CoYoneda, Natural};
use algebra_core::pass::Rewrite;
use algebra_core::scheme::*;
use algebra_core::{Build, Cofree, Dag, Every, Fix, Free, Functor, Hole, Recursive, signature};
use interpreters::{Arithmetic, Eval, ExpF, SExpr, VarAlg, View};

use crate::support::{Lambda, LetAlg};

const DEPTH: usize = 1_000_000;

#[signature(derive(View))]
trait ChainAlg<E> {
    fn lit(&self, n: u8) -> E;
    #[op(postfix = "!")]
    fn next(&self, rest: E) -> E;
}

type Chain = Fix<ChainF>;

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new()
        .stack_size(256 << 10)
        .spawn(test)
        .unwrap()
        .join()
        .unwrap();
}

fn split(n: usize) -> ChainF<usize> {
    n.checked_sub(1).map_or(ChainF::Lit(0), ChainF::Next)
}

fn count(layer: ChainF<usize>) -> usize {
    if let ChainF::Next(n) = layer {
        n + 1
    } else {
        0
    }
}

fn chain() -> Chain {
    ana(DEPTH, split)
}

fn standard_traits<T: Clone + Ord + Hash + Debug + Display + Send + Sync>(term: T) {
    let (copy, hasher) = (term.clone(), RandomState::new());
    assert!(
        copy == term
            && copy.cmp(&term) == Ordering::Equal
            && hasher.hash_one(&copy) == hasher.hash_one(&term)
    );
    assert_eq!(format!("{term:?}").matches("Next").count(), DEPTH);
    assert_eq!(term.to_string().len(), 2 * DEPTH);
}

#[test]
fn fix_has_its_standard_traits() {
    on_small_stack(|| standard_traits(chain()));
}

#[test]
fn free_has_its_standard_traits() {
    on_small_stack(|| standard_traits(Free::<ChainF, char>::from(chain())));
}

#[test]
fn cofree_has_its_standard_traits() {
    on_small_stack(|| {
        let noted = chain()
            .annotate(|layer| count(<ChainF>::map(layer, |n| *n)))
            .extend(|node| node.extract() * 2);
        assert_eq!(*noted.extract(), 2 * DEPTH);
        standard_traits(noted);
    });
}

#[test]
fn every_fold_is_safe() {
    on_small_stack(|| {
        let term = chain();
        let past = |layer: &ChainF<Cofree<ChainF, usize>>| {
            if let ChainF::Next(rest) = layer {
                rest.extract() + 1
            } else {
                0
            }
        };
        let results = [
            cata(&term, count),
            try_cata(&term, |layer| Ok::<_, ()>(count(layer))).unwrap(),
            para(&term, |layer| count(<ChainF>::map(layer, |(_, n)| n))),
            zygo(
                &term,
                |_| (),
                |layer| count(<ChainF>::map(layer, |((), n)| n)),
            ),
            mutu(
                &term,
                |_| (),
                |layer| count(<ChainF>::map(layer, |&((), n)| n)),
            )
            .1,
            histo(&term, past),
            prepro(&term, Same, count),
            cata_with(
                &term,
                0,
                |above, _, _| above + 1,
                |depth, layer| {
                    if let ChainF::Next(below) = layer {
                        below
                    } else {
                        depth
                    }
                },
            ),
            pollster::block_on(cata_async(&term, |layer| async move { count(layer) })),
            into_para(term, |layer| count(<ChainF>::map(layer, |(_, n)| n))),
        ];
        assert_eq!(results, [DEPTH; 10]);
    });
}

struct Same;

impl Natural<ChainF, ChainF> for Same {
    const IDEMPOTENT: bool = true;

    fn apply<R>(&mut self, layer: ChainF<R>) -> ChainF<R> {
        layer
    }
}

#[test]
fn every_unfold_and_refold_is_safe() {
    on_small_stack(|| {
        let past = |layer: &ChainF<Cofree<ChainF, usize>>| {
            if let ChainF::Next(rest) = layer {
                rest.extract() + 1
            } else {
                0
            }
        };
        let ahead = |n| <ChainF>::map(split(n), Free::<ChainF, usize>::pure);
        let results = [
            hylo::<ChainF, _, _>(DEPTH, split, count),
            dyna::<ChainF, _, _>(DEPTH, split, past),
            chrono::<ChainF, _, _>(DEPTH, ahead, past),
            elgot::<ChainF, _, _>(DEPTH, |n| Continue(split(n)), count),
            coelgot::<ChainF, _, _>(DEPTH, |&n| split(n), |_, layer| count(layer)),
            cata(
                apo::<Chain, _>(DEPTH, |n| <ChainF>::map(split(n), Continue)),
                count,
            ),
            cata(futu::<Chain, _>(DEPTH, ahead), count),
            cata(postpro::<Chain, _>(DEPTH, Same, split), count),
        ];
        assert_eq!(results, [DEPTH; 8]);
    });
}

#[test]
fn left_nested_binds_take_linear_time() {
    on_small_stack(|| {
        let step = |n: usize| Free::<ChainF, usize>::lift(ChainF::Next(n + 1));
        assert_eq!(
            (0..DEPTH)
                .fold(Free::pure(0), |term, _| term.bind(step))
                .iter(count),
            2 * DEPTH
        );

        let program = || {
            (0..DEPTH).fold(Program::<usize, usize, usize>::pure(0), |program, _| {
                program.bind(Program::ask)
            })
        };
        assert_eq!(program().run(|n| Ok::<_, ()>(n + 1)), Ok(DEPTH));
        drop(program());
    });
}

#[test]
fn a_million_maps_run_and_drop() {
    on_small_stack(|| {
        let mapped = || {
            (0..DEPTH).fold(CoYoneda::lift(Some(0)), |value, _| {
                value.map(|n: usize| n + 1)
            })
        };
        assert_eq!(mapped().lower::<Option<Hole>>(), Some(DEPTH));
        drop(mapped());
    });
}

#[test]
fn text_of_any_depth_is_read_and_written() {
    on_small_stack(|| {
        let nested = format!("{}1{}", "(".repeat(DEPTH), ")".repeat(DEPTH));
        assert_eq!(nested.parse::<Fix<Arithmetic>>().unwrap().to_string(), "1");
        assert!(nested[1..].parse::<Fix<Arithmetic>>().is_err());

        let text = format!(
            "{}1 + 1{}",
            "1 + (".repeat(DEPTH / 4),
            ")".repeat(DEPTH / 4)
        );
        let term: Fix<ExpF> = text.parse().unwrap();
        assert!(term.interpret(&View::new()).to_string() == text);
        assert_eq!(
            term.interpret(&Every(SExpr))
                .to_string()
                .matches("add")
                .count(),
            DEPTH / 4 + 1
        );
        assert_eq!(
            Dag::from(term).interpret(&Eval::<usize>::new()),
            DEPTH / 4 + 2
        );
    });
}

#[test]
fn passes_and_storage_are_safe() {
    on_small_stack(|| {
        let mark = |node: Chain| {
            if let ChainF::Lit(0) = node.layer() {
                Rewrite::Changed(Build.lit(1))
            } else {
                Rewrite::Keep(node)
            }
        };
        assert!(chain().rewrite(mark, mark).changed);

        let term: Chain = ana(DEPTH / 10, split);
        assert!(
            serde_json::from_str::<Chain>(&serde_json::to_string(&term).unwrap()).unwrap() == term
        );

        let lets: Fix<Lambda> = (0..DEPTH / 20).fold(Build.var("y"), |body, _| {
            Build.let_in("x", Build.var("x"), body)
        });
        let replaced = lets.substitute("y", &Build.var("x")).unwrap();
        assert!(lets.alpha_eq(&lets) && !lets.alpha_eq(&replaced));
        assert_eq!(Vec::from_iter(replaced.free_variables()), ["x"]);
    });
}

#[test]
fn a_users_own_type_may_opt_in() {
    #[derive(Recursive)]
    #[recursive(drop, clone, eq)]
    enum Own {
        End,
        Boxed(Box<Own>),
        Listed(Vec<Own>),
        Shared(Rc<Own>),
    }
    on_small_stack(|| {
        let wrappers: [fn(Own) -> Own; 3] = [
            |own| Own::Boxed(Box::new(own)),
            |own| Own::Listed(vec![own]),
            |own| Own::Shared(Rc::new(own)),
        ];
        let own = (0..DEPTH).fold(Own::End, |own, level| wrappers[level * 3 / DEPTH](own));
        let Own::Shared(_) = &own else {
            panic!("the top third is shared")
        };
        let owned = (0..DEPTH).fold(Own::End, |own, level| wrappers[level % 2](own));
        let size = |layer| {
            let mut size = 1;
            <OwnF>::map(layer, |below: usize| size += below);
            size
        };
        for tree in [own, owned] {
            assert!(tree.clone() == tree);
            assert_eq!([tree.cata(size), cata(tree, size)], [DEPTH + 1; 2]);
        }
    });
}
