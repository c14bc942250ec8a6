use algebra_core::{Fix, signature};
use interpreters::Eval;

#[signature(derive(Eval))]
trait RemAlg<E> {
    fn lit(&self, n: i64) -> E;
    #[eval(a % b)]
    fn rem(&self, a: E, b: E) -> E;
}

fn main() {
    let term: Fix<RemF> = "rem(1, 0)".parse().unwrap();
    let _ = term.interpret(&Eval::<i64>::new().checked());
}
