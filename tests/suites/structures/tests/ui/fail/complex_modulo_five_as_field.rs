use algebra_structures::number::{Complex, PrimeField};
use algebra_structures::{groebner, polynomial::Lex, variables};

variables! { Plane { x, y } }

fn main() {
    let _ = groebner::basis(&Plane::generators::<Complex<PrimeField<5>>, Lex>());
}
