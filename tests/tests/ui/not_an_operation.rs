use algebra_core::signature;

#[signature]
trait ExpAlg<E> {
    const ZERO: i64;
    type Value;
    fn mutable(&mut self, a: E) -> E;
    fn no_receiver(a: E) -> E;
    fn fallible(&self, a: E) -> Result<E, String>;
    fn silent(&self, a: E);
    fn generic<T>(&self, value: T) -> E;
    fn bounded(&self, a: E) -> E where E: Clone;
    async fn later(&self, a: E) -> E;
    unsafe fn risky(&self, a: E) -> E;
    fn sometimes(&self, #[cfg(unix)] a: E) -> E;
    fn if_(&self, a: E) -> E;
    fn r#if(&self, a: E) -> E;
}

fn main() {}
