use algebra_structures::polynomial::{DegLex, Lex};
use algebra_structures::{Integer, variables};

variables! { Plane { x, y } }

fn main() {
    let [x, _] = Plane::generators::<Integer, Lex>();
    let [_, y] = Plane::generators::<Integer, DegLex>();
    let _ = x + y;
}
