use algebra_core::{language, signature};
use interpreters::ExpF;

#[signature]
trait TextAlg<E> {
    #[op(infix = "+", precedence = 50)]
    fn concat(&self, a: E, b: E) -> E;
}

language! { Mixed = ExpF + TextF; }

#[signature]
trait BitsAlg<E> {
    fn pow(&self, a: E, b: E) -> E;
    #[op(infix = "^", precedence = 30)]
    fn xor(&self, a: E, b: E) -> E;
}

fn main() {}
