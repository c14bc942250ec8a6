use algebra_structures::number::PrimeField;

fn main() {
    let _ = PrimeField::<6>::new(1);
}
