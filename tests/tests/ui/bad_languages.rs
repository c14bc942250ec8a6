use algebra_core::{language, signature};
use interpreters::{Arithmetic, ExpF};

language! { Traits = interpreters::ExpAlg + interpreters::MulF; }
language! { Commas = ExpF, Arithmetic; }
language! { Cycle = Cycle + ExpF; }
language! { Renamed = Arithmetic as All; }

#[signature(name = "Exp")]
trait OtherAlg<E> {
    fn unit(&self) -> E;
}
language! { Namesakes = ExpF + OtherF; }

#[signature(name = "Exp")]
trait StoredAlg<E> {
    #[op(infix = "++", precedence = 50)]
    fn add(&self, a: E, b: E) -> E;
}
language! { Stored = ExpF + StoredF as Second; }

fn main() {}
