use algebra_core::interpreter::Typed;
use algebra_core::signature;

#[signature]
trait Values: Typed {
    fn int(&self, n: i64) -> Self::Repr<i64>;
    fn truth(&self, value: bool) -> Self::Repr<bool>;
    fn add(&self, a: Self::Repr<i64>, b: Self::Repr<i64>) -> Self::Repr<i64>;
}

fn program<S: Values>(s: &S) -> S::Repr<i64> {
    s.add(s.truth(true), s.int(1))
}

fn main() {}
