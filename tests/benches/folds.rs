//! Evaluation of stored terms, beside a hand-written enum and the `recursion` crate.

mod shared;

use std::hint::black_box;
use std::num::Wrapping;

use algebra_core::dag::Scratch;
use algebra_core::{Build, Dag, Fix, Recursive};
use interpreters::Eval;
use measure::Race;
use recursion::{Collapsible, CollapsibleExt, MappableFrame, PartiallyApplied};
use shared::{Arith, Boxes, Expr, ExprF, Number, Recipe};

/// A layer, as the `recursion` crate wants it.
#[allow(missing_docs)]
pub enum Frame<A> {
    Lit(i64),
    Add(A, A),
    Mul(A, A),
}

impl MappableFrame for Frame<PartiallyApplied> {
    type Frame<X> = Frame<X>;

    #[inline(always)]
    fn map_frame<A, B>(frame: Frame<A>, mut f: impl FnMut(A) -> B) -> Frame<B> {
        match frame {
            Frame::Lit(n) => Frame::Lit(n),
            Frame::Add(a, b) => Frame::Add(f(a), f(b)),
            Frame::Mul(a, b) => Frame::Mul(f(a), f(b)),
        }
    }
}

impl Collapsible for &Expr {
    type FrameToken = Frame<PartiallyApplied>;

    #[inline(always)]
    fn into_frame(self) -> Frame<Self> {
        match self {
            Expr::Lit(n) => Frame::Lit(*n),
            Expr::Add(a, b) => Frame::Add(a, b),
            Expr::Mul(a, b) => Frame::Mul(a, b),
        }
    }
}

fn by_recursion_crate(expr: &Expr) -> Number {
    expr.collapse_frames(|frame| match frame {
        Frame::Lit(n) => Wrapping(n),
        Frame::Add(a, b) => a + b,
        Frame::Mul(a, b) => a * b,
    })
}

fn by_derive(expr: &Expr) -> Number {
    expr.cata(|layer| match layer {
        ExprF::Lit(n) => Wrapping(n),
        ExprF::Add(a, b) => a + b,
        ExprF::Mul(a, b) => a * b,
    })
}

fn race(title: &str, recipe: &Recipe) {
    let eval = Eval::<Number>::new();
    let (expr, fix, dag) = (
        || recipe.run(&Boxes),
        || recipe.run::<Fix<Arith>>(&Build),
        || Dag::<Arith>::build(|b| recipe.run(b)),
    );
    let (boxed, tree, flat, mut scratch) = (expr(), fix(), dag(), Scratch::new());
    let values = [
        boxed.eval(),
        by_recursion_crate(&boxed),
        by_derive(&boxed),
        tree.interpret(&eval),
        flat.interpret(&eval),
    ];
    assert_eq!(values, [recipe.run(&eval); 5]);

    Race::new(format!("{title}: fold"))
        .rival("enum", || black_box(&boxed).eval())
        .rival("recursion", || by_recursion_crate(black_box(&boxed)))
        .rival("derive(Recursive)", || by_derive(black_box(&boxed)))
        .rival("Fix", || black_box(&tree).interpret(&eval))
        .rival("Dag", || black_box(&flat).interpret(&eval))
        .rival("Dag, kept Scratch", || {
            black_box(&flat).top().interpret_in(&eval, &mut scratch)
        })
        .report();
    Race::new(format!("{title}: build, fold and drop"))
        .rival("enum", || black_box(expr()).eval())
        .rival("Fix", || black_box(fix()).interpret(&eval))
        .rival("Dag", || black_box(dag()).interpret(&eval))
        .report();
}

fn main() {
    shared::each_tree(race);
}
