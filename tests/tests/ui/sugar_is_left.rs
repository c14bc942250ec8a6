use algebra_core::{Build, Fix, language};
use interpreters::{ExpAlg, ExpF, MulF, SubF};

language! { Surface = ExpF + SubF + MulF; }

fn main() {
    let term: Fix<Surface> = "1 - 2 * 3".parse().unwrap();
    let _: Fix<ExpF> = term.clone().desugar::<SubF, _, _>(|SubF::Sub(a, b)| Build.add(a, b));
    let _: Fix<ExpF> = term.widen();
}
