use algebra_core::signature;

#[signature(derive(Eval))]
trait ExpAlg<E> {
    fn lit(&self, n: i64) -> E;
}

fn main() {}
