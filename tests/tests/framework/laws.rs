//! The laws of functors, `Free` and `Cofree`.

use algebra_core::cofree::LazyCofree;
use algebra_core::free::{FreeF, FreeLayer, Program};
use algebra_core::functor::{
    CoYoneda, ComposeF, IdentityF, Iso, Lifted, Natural, OneOf, ProductF, SumF, Yoneda, costrength,
    strength,
};
use algebra_core::{CloneFunctor, Cofree, Fix, Free, Hole};
use interpreters::ExpF;
use proptest::prelude::*;

use crate::support::{check, sums};

fn functor_laws<F: CloneFunctor<Layer<i64>: Clone + PartialEq + std::fmt::Debug>>(
    layer: F::Layer<i64>,
) {
    let (f, g) = (|n: i64| n * 3, |n: i64| n - 7);
    assert_eq!(F::map(layer.clone(), |n: i64| n), layer);
    assert_eq!(
        F::map(F::map(layer.clone(), f), g),
        F::map(layer.clone(), |n| g(f(n)))
    );
    assert_eq!(F::map_ref(&layer, |&n| f(n)), F::map(layer.clone(), f));

    let (mut lent, mut moved, mut changed) = (Vec::new(), Vec::new(), layer.clone());
    F::for_each(&layer, |&n: &i64| lent.push(n));
    F::map(layer.clone(), |n: i64| moved.push(n));
    F::for_each_mut(&mut changed, |n: &mut i64| *n = f(*n));
    assert_eq!((lent, changed), (moved, F::map(layer.clone(), f)));

    assert_eq!(
        Lifted::<F, i64>::new(layer.clone()).map(f).map(g).lower(),
        F::map(layer.clone(), |n| g(f(n)))
    );
    assert_eq!(
        CoYoneda::<_, i64, i64>::lift(layer.clone())
            .map(f)
            .map(g)
            .lower::<F>(),
        F::map(layer.clone(), |n| g(f(n)))
    );
    assert_eq!(
        F::map(
            strength::<F, _, i64>(5, layer.clone()),
            |(a, n): (i64, i64)| a + n
        ),
        F::map(layer.clone(), |n: i64| n + 5)
    );
    assert_eq!(
        costrength::<F, i64, ()>(F::map(layer.clone(), Ok::<i64, ()>)),
        Ok(layer)
    );
}

#[test]
fn combined_functors_are_functors() {
    check(
        100,
        (
            prop::collection::vec(prop::option::of(-9..9i64), 0..5),
            -9..9i64,
        ),
        |(items, n)| {
            let present: Vec<_> = items.iter().flatten().copied().collect();
            functor_laws::<ComposeF<Vec<Hole>, Option<Hole>>>(items);
            functor_laws::<ProductF<Vec<Hole>, IdentityF>>((present.clone(), n));
            functor_laws::<SumF<ExpF, Vec<Hole>>>(if n < 0 {
                OneOf::Left(ExpF::Add(n, 1))
            } else {
                OneOf::Right(present)
            });
        },
    );
}

type Open = Free<ExpF, i64>;
type Model = Fix<FreeF<ExpF, i64>>;

/// The odd literals become variables.
fn open(term: &Fix<ExpF>) -> Open {
    term.cata(|layer| match layer {
        ExpF::Lit(n) if n % 2 != 0 => Free::pure(n),
        layer => Free::wrap(layer),
    })
}

fn pick(terms: &[Fix<ExpF>]) -> impl Fn(i64) -> Open + Copy {
    move |n| open(&terms[n.unsigned_abs() as usize / 2 % terms.len()])
}

#[test]
fn free_is_a_monad_and_bind_is_substitution() {
    let some = || prop::collection::vec(sums().size(7), 1..5);
    check(500, (sums(), some(), some()), |(term, first, second)| {
        let (m, f, g) = (open(&term), pick(&first), pick(&second));
        assert_eq!(Free::pure(3).bind(f), f(3));
        assert_eq!(m.clone().bind(Free::pure), m);
        assert_eq!(m.clone().bind(f).bind(g), m.clone().bind(|n| f(n).bind(g)));
        assert_eq!(
            m.clone().map(|n| n + 2),
            m.clone().bind(|n| Free::pure(n + 2))
        );

        let substituted: Model = m.clone().into_tree().cata(|layer| match layer {
            FreeLayer::Pure(n) => f(n).into_tree(),
            layer => Fix::new(layer),
        });
        assert_eq!(m.clone().bind(f).into_tree(), substituted);
        assert_eq!(<Open as Iso<Model>>::backward(m.clone().forward()), m);
    });
}

#[test]
fn hoisting_commutes_with_bind() {
    struct Mirror;
    impl Natural<ExpF, ExpF> for Mirror {
        fn apply<R>(&mut self, layer: ExpF<R>) -> ExpF<R> {
            match layer {
                ExpF::Add(a, b) => ExpF::Add(b, a),
                literal => literal,
            }
        }
    }
    check(
        200,
        (sums(), prop::collection::vec(sums().size(7), 1..5)),
        |(term, parts)| {
            let (m, f) = (open(&term), pick(&parts));
            assert_eq!(
                m.clone().bind(f).hoist(Mirror),
                m.hoist(Mirror).bind(|n| f(n).hoist(Mirror))
            );
            assert_eq!(term.clone().hoist(Mirror.then(Mirror)), term);
        },
    );
}

#[test]
fn program_is_a_monad() {
    type Asks = Program<i64, i64, i64>;
    let observe = |program: Asks| {
        let mut questions = Vec::new();
        let result = program.run(|question| {
            questions.push(question);
            Ok::<_, ()>(question * 2 + 1)
        });
        (result, questions)
    };
    let (f, g) = (
        |n| Asks::ask(n + 1).map(move |m| m - n),
        |n: i64| Asks::ask(-n).bind(Asks::ask),
    );
    check(50, -99..99i64, |n| {
        assert_eq!(observe(Asks::pure(n).bind(f)), observe(f(n)));
        assert_eq!(observe(f(n).bind(Asks::pure)), observe(f(n)));
        assert_eq!(
            observe(Asks::ask(n).bind(f).bind(g)),
            observe(Asks::ask(n).bind(move |m| f(m).bind(g)))
        );
    });
}

#[test]
fn cofree_is_a_comonad() {
    type Noted = Cofree<ExpF, i64>;
    let f = |node: &Noted| node.nodes().map(Noted::extract).sum::<i64>();
    let g = |node: &Noted| {
        node.children()
            .fold(*node.extract(), |total, child| total * 2 - child.extract())
    };
    check(200, sums(), |term| {
        let w: Noted = term.clone().annotate(|layer| match layer {
            ExpF::Lit(n) => n,
            ExpF::Add(a, b) => a - b,
        });
        assert_eq!(w.extend(|node| *node.extract()), w);
        assert_eq!(*w.extend(f).extract(), f(&w));
        assert_eq!(w.extend(f).extend(g), w.extend(|node| g(&node.extend(f))));
        assert_eq!(w.strip(), term);
    });
}

#[test]
fn the_lazy_cofree_is_a_comonad_on_an_infinite_stream() {
    type Stream = LazyCofree<IdentityF, i64, i64>;
    let first = |stream: Stream| {
        std::iter::successors(Some(stream), |rest| Some(rest.tail()))
            .take(6)
            .map(|rest| rest.extract())
            .collect::<Vec<_>>()
    };
    let difference = |stream: &Stream| stream.tail().extract() - stream.extract();
    check(20, -9..9i64, |start| {
        let cubes = Stream::unfold(start, |n| n * n * n, |n| n + 1);
        assert_eq!(first(cubes.extend(Stream::extract)), first(cubes.clone()));
        assert_eq!(
            first(cubes.extend(difference).extend(difference)),
            first(cubes.extend(move |rest| difference(&rest.extend(difference))))
        );
        assert_eq!(
            first(
                cubes
                    .extend(difference)
                    .extend(difference)
                    .extend(difference)
            ),
            [6; 6]
        );
    });
}

#[test]
fn the_conversions_come_back() {
    check(100, sums(), |term| {
        assert_eq!(Open::from(term.clone()).into_fix().as_ref(), Ok(&term));
        assert_eq!(term.clone().into_cofree('a').strip(), term);
    });
}
