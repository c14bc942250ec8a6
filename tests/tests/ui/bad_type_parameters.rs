use algebra_core::signature;

#[signature]
trait UnmarkedAlg<E, T> {
    fn lit(&self, value: T) -> E;
}

#[signature]
trait UnusedAlg<E, #[payload] T> {
    fn unit(&self) -> E;
}

#[signature]
trait SortsAlg<E, #[sort(0)] S, #[sort(one)] M, #[sort(8)] N> {
    fn all(&self, a: E, b: S, c: M) -> N;
}

fn main() {}
