use algebra_core::{Build, Term, language, signature};
use interpreters::{ExpAlg, ExpF};

#[signature]
trait StmtAlg<E, S> {
    fn print(&self, value: E) -> S;
}
language! { Imp = ExpF + StmtF; }

fn tagless<E, S>(f: &(impl ExpAlg<E> + StmtAlg<E, S>)) -> E {
    f.add(f.lit(1), f.print(f.lit(2)))
}

fn main() {
    let statement: Term<Imp, 1> = Build.print(Build.lit(2));
    let _: Term<Imp, 1> = Build.print(statement);
}
