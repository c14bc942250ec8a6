use algebra_core::signature;

#[signature]
trait ExpAlg {
    fn lit(&self, n: i64) -> i64;
}

fn main() {}
