use algebra_core::monoid::{Max, fold_map};

fn main() {
    let _ = fold_map(["a"], Max);
}
