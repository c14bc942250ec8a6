//! Flat terms with sharing.

use std::cell::Cell;
use std::collections::HashSet;

use algebra_core::dag::{NodeError, Scratch};
use algebra_core::{Dag, Fix, language, signature};
use interpreters::{Arithmetic, Eval, ExpAlg, ExpF, Generator, MulF, View};

use crate::support::{check, sums};

#[test]
fn a_graph_folds_as_its_tree_does() {
    check(300, Generator::<Arithmetic>::new().size(80), |term| {
        let (dag, shared) = (Dag::from(&term), Dag::from(&term).shared());
        assert_eq!(
            (dag.len(), shared.len()),
            (
                term.nodes().count(),
                term.nodes().collect::<HashSet<_>>().len()
            )
        );
        assert_eq!(shared.interpret(&View::new()).to_string(), term.to_string());
        assert_eq!((shared.to_fix(), &dag), (Ok(term), &shared));
    });
}

#[test]
fn every_node_folds_only_what_it_reaches() {
    check(100, sums().size(80), |term| {
        let dag = Dag::from(term).shared();
        let mut scratch = Scratch::new();
        for node in dag.nodes() {
            let (subterm, mut steps) = (dag.at(node).unwrap(), 0);
            let tree: Fix<ExpF> = subterm.to_fix_within(1000).unwrap();
            subterm.cata(|_| steps += 1);
            assert_eq!(steps, tree.nodes().collect::<HashSet<_>>().len());
            assert_eq!(
                subterm.interpret_in(&Eval::<i64>::new(), &mut scratch),
                tree.interpret(&Eval::<i64>::new())
            );
        }
    });
}

#[test]
fn a_result_is_moved_on_its_last_use() {
    struct Counted<'a>(&'a Cell<u32>, Box<()>);
    impl Clone for Counted<'_> {
        fn clone(&self) -> Self {
            self.0.set(self.0.get() + 1);
            Self(self.0, self.1.clone())
        }
    }
    let clones = |text: &str| {
        let count = Cell::new(0);
        text.parse::<Dag<ExpF>>()
            .unwrap()
            .cata(|_| Counted(&count, Box::new(())));
        count.get()
    };
    assert_eq!(
        (clones("1 + 2 + 3"), clones("@1: 1 + 2 @: @1 + @1 + @1")),
        (0, 2)
    );
}

#[test]
fn a_kept_scratch_makes_a_fold_allocate_nothing() {
    let dag = Dag::<ExpF>::build(|b| (0..1000).fold(b.lit(0), |sum, n| b.add(sum, b.lit(n))));
    let (eval, mut scratch) = (Eval::<i64>::new(), Scratch::new());
    let mut fold = || assert_eq!(dag.top().interpret_in(&eval, &mut scratch), 499_500);
    fold();
    assert_eq!(allocation_counter::measure(fold).count_total, 0);
}

#[test]
fn two_to_the_sixty_paths_fold_and_print_at_once() {
    let dag = Dag::<ExpF>::build(|b| (0..60).fold(b.lit(1), |x, _| b.add(x, x)));
    assert_eq!(
        (dag.len(), dag.interpret(&Eval::<i64>::new())),
        (61, 1 << 60)
    );
    let text = dag.to_string();
    assert_eq!(
        (text.lines().count(), text.parse().as_ref()),
        (60, Ok(&dag))
    );
    assert_eq!(dag.to_fix().unwrap_err().size, (1 << 61) - 1);
}

#[test]
fn a_node_of_another_graph_is_refused_everywhere() {
    let mut dag: Dag<ExpF> = "1 + 2".parse().unwrap();
    let foreign = dag.clone().root();
    assert_eq!(dag.at(foreign).err(), Some(NodeError::Foreign));
    assert_eq!(
        dag.push(ExpF::Add(dag.root(), foreign)),
        Err(NodeError::Foreign)
    );
    assert_eq!(
        (dag.add_root(foreign), dag.set_root(foreign)),
        (Err(NodeError::Foreign), Err(NodeError::Foreign))
    );
    dag.add(|b| {
        assert_eq!(b.import::<0>(foreign), Err(NodeError::Foreign));
        b.lit(0)
    });
    assert_eq!(dag.interpret_roots(&Eval::<i64>::new()), [3, 0]);
}

#[test]
fn hash_consing_keeps_the_two_zeros_apart() {
    #[signature]
    trait RealAlg<E> {
        fn lit(&self, x: f64) -> E;
        fn all(&self, items: Vec<E>) -> E;
    }
    let dag = Dag::<RealF>::build_shared(|b| {
        b.all([0.0, -0.0, 0.0, -0.0].map(|x| RealAlg::lit(b, x)).into())
    });
    assert_eq!(
        (dag.len(), dag.to_string()),
        (3, "all([0.0, -0.0, 0.0, -0.0])".into())
    );
}

#[test]
fn a_node_of_sums_and_products_takes_sixteen_bytes() {
    language! { Arith = ExpF + MulF; }
    assert_eq!(size_of::<Arith<u32>>(), 16);
}
