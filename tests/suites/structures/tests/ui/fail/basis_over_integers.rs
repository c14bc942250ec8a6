use algebra_structures::{Integer, groebner, polynomial::Lex, variables};

variables! { Plane { x, y } }

fn main() {
    let _ = groebner::basis(&Plane::generators::<Integer, Lex>());
}
