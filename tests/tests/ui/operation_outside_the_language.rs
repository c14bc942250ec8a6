use algebra_core::{Build, Dag, Fix, language};
use interpreters::{ExpAlg, ExpF, MulAlg};

language! { Sums = ExpF; }

fn main() {
    let _: Fix<Sums> = Build.mul(Build.lit(1), Build.lit(2));
    Dag::<Sums>::build(|b| square(b));
}

fn square<E>(f: &(impl ExpAlg<E> + MulAlg<E>)) -> E {
    f.mul(f.lit(3), f.lit(3))
}
