use algebra_core::transducer::{Transducer, pipeline};

fn main() {
    let _ = pipeline::<i64>().then(i64::abs);
}
