use algebra_core::{Fix, signature};

struct Colour;

#[signature]
trait PaintAlg<E> {
    fn paint(&self, colour: Colour) -> E;
}

fn main() {
    let _ = "paint(red)".parse::<Fix<PaintF>>();
}
