algebra_structures::variables! { Plane { x, x } }

fn main() {}
