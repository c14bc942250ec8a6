use algebra_core::transducer::{Transducer, pipeline};

fn main() {
    let _ = pipeline::<i64>().run([1], Vec::<i64>::new());
}
