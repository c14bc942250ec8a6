use algebra_structures::{Integer, hierarchy::product, number::Octonion};

fn main() {
    product([Octonion::<Integer>::default()]);
}
