use algebra_core::{Fix, language};
use interpreters::{ExpAlg, ExpF, MulF};

language! { Arith = ExpF + MulF; }

struct Depth;

impl ExpAlg<usize> for Depth {
    fn lit(&self, _: i64) -> usize { 1 }
    fn add(&self, a: usize, b: usize) -> usize { 1 + a.max(b) }
}

fn main() {
    let term: Fix<Arith> = "1 * 2".parse().unwrap();
    let _: usize = term.interpret(&Depth);
}
