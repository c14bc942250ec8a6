//! A new row: add negation to both interpreters, with no edit to what is here.

trait ExpAlg<E> {
    fn lit(&self, n: i64) -> E;
    fn add(&self, a: E, b: E) -> E;
}

struct Eval;

impl ExpAlg<i64> for Eval {
    fn lit(&self, n: i64) -> i64 {
        n
    }
    fn add(&self, a: i64, b: i64) -> i64 {
        a + b
    }
}

struct Show;

impl ExpAlg<String> for Show {
    fn lit(&self, n: i64) -> String {
        n.to_string()
    }
    fn add(&self, a: String, b: String) -> String {
        format!("({a} + {b})")
    }
}

// Your code starts here.

// Your code ends here.

#[test]
fn both_interpreters_negate() {
    fn program<E>(f: &(impl ExpAlg<E> + NegAlg<E>)) -> E {
        f.add(f.lit(8), f.neg(f.add(f.lit(1), f.lit(2))))
    }
    assert_eq!(program(&Eval), 5);
    assert_eq!(program(&Show), "(8 + -(1 + 2))");
}
