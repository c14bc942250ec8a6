use algebra_core::transducer::{Transducer, pipeline, sink};

fn main() {
    let _ = pipeline::<i64>().par_run(vec![1], || sink::fold(0, |a, x: i64| a - x));
}
