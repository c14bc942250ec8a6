use algebra_core::interpreter::{Erased, Typed};
use algebra_core::signature;
use interpreters::View;

#[signature]
trait ExpSym {
    fn neg(&self) -> Self;
}

#[signature]
trait Constants: Typed {
    fn constant<T>(&self, value: T) -> Self::Repr<T>;
}

#[signature(derive(View))]
trait Functions: Typed {
    fn lambda<A, B>(&self, body: impl Fn(Self::Repr<A>) -> Self::Repr<B>) -> Self::Repr<fn(A) -> B>;
}

fn identity<S: Functions>(s: &S) -> S::Repr<fn(u8) -> u8> {
    s.lambda(|x| x)
}

fn main() {
    identity(&Erased::new(View::new()));
}
