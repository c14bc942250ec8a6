use algebra_core::Dag;
use interpreters::{ExpAlg, ExpF};

fn main() {
    Dag::<ExpF>::build(|outer| {
        let one = outer.lit(1);
        Dag::<ExpF>::build(|inner| inner.add(one, one));
        one
    });
}
