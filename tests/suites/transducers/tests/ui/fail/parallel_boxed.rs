use algebra_core::transducer::{Transducer, pipeline};

fn main() {
    let p = pipeline::<i64>().boxed();
    let _ = p.par_collect(vec![1, 2, 3]);
}
