use algebra_core::signature;
use interpreters::Eval;

#[signature(derives(Eval))]
trait FirstAlg<E> {
    fn lit(&self, n: i64) -> E;
}

#[signature(derive(Eval))]
trait SecondAlg<E> {
    #[evl(a)]
    fn same(&self, a: E) -> E;
    #[op(infx = "+", precedence = 50, assoc = rigth)]
    fn add(&self, a: E, b: E) -> E;
    #[infix("*")]
    fn mul(&self, a: E, b: E) -> E;
}

fn main() {
    // One typo brings no cascade: the trait, its layer and its impls are all there.
    let _: i64 = SecondAlg::add(&Eval::new(), 1, 2);
    let _: FirstF = FirstF::Lit(1);
}
