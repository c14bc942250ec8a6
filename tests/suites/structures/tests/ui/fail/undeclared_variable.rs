use algebra_structures::{Integer, polynomial::Multivariate, variables};

variables! { Plane { x, y } }

fn main() {
    let _ = Multivariate::<Integer, Plane>::variable(Plane::z);
}
