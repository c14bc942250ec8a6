use algebra_core::signature;

#[signature(Eval, derive(Debug), layer = "Expr", name = "two words", carrier = A, carrier = B)]
trait FirstAlg<E> {
    fn lit(&self, n: i64) -> E;
}

#[signature(derive(interpreters::View, interpreters::View), layer_attr(derive(Clone)), factory = Other)]
trait SecondAlg<E> {
    fn lit(&self, n: i64) -> E;
}

#[signature(carrier = StmtSym)]
trait StmtAlg<E, S> {
    fn print(&self, value: E) -> S;
}

fn main() {}
