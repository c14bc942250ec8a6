use algebra_core::signature;
use interpreters::{Compile, Eval, Poly};

#[signature(derive(Eval, Poly))]
trait MaxAlg<E> {
    fn max(&self, a: E, b: E) -> E;
}

#[signature(derive(Eval))]
trait SumAlg<E> {
    fn add(&self, items: Vec<E>) -> E;
}

#[signature(derive(Eval, Compile))]
trait RemAlg<E> {
    #[eval(a % b)]
    fn rem(&self, a: E, b: E) -> E;
}

fn main() {
    let _: i64 = MaxAlg::max(&Eval::new(), 1, 2);
}
