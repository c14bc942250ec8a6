use algebra_core::Functor;

#[derive(Functor)]
struct NoParameter(u8);

#[derive(Functor)]
#[functor(child = X, chlid = R)]
struct WrongChild<R>(R);

#[derive(Functor)]
struct Bounded<R: Clone>(R);

#[derive(Functor)]
enum Unreachable<R> {
    Shared(std::rc::Rc<R>),
    Key(std::collections::BTreeMap<R, u8>),
    Function(fn(R) -> u8),
}

#[derive(Functor)]
union Either<R> { child: std::mem::ManuallyDrop<R> }

fn main() {}
