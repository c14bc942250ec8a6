//! The carrier style and the typed style.

use algebra_core::interpreter::{Erased, Methods, Typed, Via};
use algebra_core::{Build, Fix, language, signature};
use interpreters::{Eval, View};

#[signature(derive(Eval, View))]
trait ExpSym: Sized {
    fn lit(n: i64) -> Self;
    fn add(self, other: Self) -> Self;
    fn zero() -> Self {
        Self::lit(0)
    }
}

#[signature(derive(Eval, View))]
trait SumSym: ExpSym {
    #[eval(parts.into_iter().sum(), where E: std::iter::Sum)]
    fn sum(parts: Vec<Self>, label: &str) -> Self;
}

language! { Sums = ExpSymF + SumSymF; }

#[derive(Debug, PartialEq)]
struct Count(usize);

impl ExpSym for Count {
    fn lit(_: i64) -> Self {
        Self(1)
    }
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl SumSym for Count {
    fn sum(parts: Vec<Self>, _: &str) -> Self {
        Self(parts.iter().map(|part| part.0).sum())
    }
}

fn program<E: SumSym>() -> E {
    E::sum(vec![E::lit(1).add(E::lit(2)), E::zero()], "all")
}

#[test]
fn a_carrier_style_program_runs_in_factories_and_back() {
    assert_eq!(program::<Count>(), Count(3));
    assert_eq!(program::<Via<Eval<i64>, i64>>().into_inner(), 3);
    assert_eq!(
        program::<Via<View, _>>().to_string(),
        r#"sum([1 + 2, 0], "all")"#
    );
    let count: Count = program::<Fix<Sums>>().interpret(&Methods);
    assert_eq!(count, Count(3));
}

#[test]
fn a_factory_may_ask_for_a_carrier_style_twin() {
    #[signature(carrier = NatSym)]
    trait NatAlg<E> {
        fn zero(&self) -> E;
        fn next(&self, n: E) -> E;
    }
    impl NatSym for u8 {
        fn zero() -> u8 {
            0
        }
        fn next(n: u8) -> u8 {
            n + 1
        }
    }
    let two: Fix<NatF> = NatSym::next(NatAlg::next(&Build, NatSym::zero()));
    assert_eq!(two.interpret::<_, u8>(&Methods), 2);
}

#[signature(derive(View))]
trait Numbers: Typed {
    #[op(like = lit)]
    fn int(&self, n: i64) -> Self::Repr<i64>;
}

#[signature(derive(View))]
trait Choices: Numbers {
    fn first<T>(&self, head: Self::Repr<T>, rest: Vec<Self::Repr<T>>) -> Self::Repr<T>;
    #[op(syntax = "let {body_name} = {value} in {body}")]
    fn with<A, B>(
        &self,
        value: Self::Repr<A>,
        body: impl FnOnce(&Self, Self::Repr<A>) -> Self::Repr<B>,
    ) -> Self::Repr<B>;
}

#[test]
fn a_typed_program_erases_to_a_term_with_binders() {
    fn program<S: Choices>(s: &S) -> S::Repr<i64> {
        s.with(s.int(1), |s, x| {
            s.with(s.int(2), |s, y| s.first(y, vec![x]))
        })
    }
    language! { Untyped = NumbersF + ChoicesF + interpreters::VarF; }
    let term: Fix<Untyped> = program(&Erased::new(Build).with_variables(interpreters::VarAlg::var));
    assert_eq!(
        term.to_string(),
        "let x0 = 1 in let x1 = 2 in first(x1, [x0])"
    );
    assert!(term.free_variables().is_empty());
}
