algebra_structures::variables! { x, y }

fn main() {}
