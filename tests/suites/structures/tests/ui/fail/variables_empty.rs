algebra_structures::variables! { Point {} }

fn main() {}
