use algebra_core::signature;

#[signature]
trait ExpAlg<E> {
    fn borrowed(&self, a: &E, rest: &[E]) -> E;
    fn boxed(&self, a: Box<E>) -> E;
    fn closure(&self, body: impl Fn(E) -> E) -> E;
    fn array(&self, items: [E; 3]) -> E;
    fn opaque(&self, name: impl AsRef<str>) -> E;
    fn itself(&self, other: &Self) -> E;
    fn changed(&self, count: &mut u32) -> E;
    fn nested(&self, bytes: Option<&[u8]>) -> E;
    fn object(&self, value: &dyn std::fmt::Debug) -> E;
}

fn main() {}
