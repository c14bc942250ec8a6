use algebra_structures::{Integer, polynomial::Lex, variables};

variables! { Plane { x, y } Line { x } }

fn main() {
    let [x, _] = Plane::generators::<Integer, Lex>();
    let _ = x.inject::<Line>();
}
