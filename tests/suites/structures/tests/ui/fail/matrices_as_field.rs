use algebra_structures::{Rational, hierarchy::Field, matrix::SquareMatrix};

fn needs_field<F: Field>() {}

fn main() {
    needs_field::<SquareMatrix<Rational, 2>>();
}
