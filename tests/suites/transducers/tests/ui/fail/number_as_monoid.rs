use algebra_core::transducer::{Transducer, pipeline};

fn main() {
    let _ = pipeline::<i64>().fold_map([1], |x| x * 2);
}
