use algebra_structures::hierarchy::Ring;
use algebra_structures::{Integer, number::Octonion};

fn cube<R: Ring>(x: R) -> R {
    x.clone() * x.clone() * x
}

fn main() {
    cube(Octonion::<Integer>::default());
}
