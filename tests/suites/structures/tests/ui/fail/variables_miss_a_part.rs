algebra_structures::variables! { Plane { x, y } Space: Plane { x, z } }

fn main() {}
