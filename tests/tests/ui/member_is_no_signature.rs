use algebra_core::language;
use interpreters::ExpF;

struct Plain;

language! { Arith = ExpF + Plain; }

fn main() {}
