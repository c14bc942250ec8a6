use algebra_structures::hierarchy::sum;

fn main() {
    sum([0.1f64, 0.2, 0.3]);
}
