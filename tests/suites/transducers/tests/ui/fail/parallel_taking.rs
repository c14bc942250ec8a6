use algebra_core::transducer::{Transducer, pipeline};

fn main() {
    let p = pipeline::<i64>().mapping(|x| x * 3).taking(2);
    let _ = p.par_collect(vec![1, 2, 3]);
}
