use algebra_core::signature;
use interpreters::Eval;

#[signature(derive(Eval))]
trait MaxAlg<E> {
    #[eval]
    fn empty(&self, a: E) -> E;
    #[eval(a, b)]
    fn two(&self, a: E, b: E) -> E;
}

#[signature]
trait UnusedAlg<E> {
    #[eval(a)]
    fn same(&self, a: E) -> E;
}

fn main() {}
