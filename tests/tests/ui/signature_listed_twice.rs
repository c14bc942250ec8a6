use algebra_core::{Fix, language};
use interpreters::{ExpF, MulF};

language! { Arith = ExpF + MulF + ExpF; }

fn main() {
    let _: Fix<Arith> = "1 * 2".parse().unwrap();
}
