//! A new column: write an interpreter that prints in postfix, so that `1 + 2` is `1 2 +`.

trait ExpAlg<E> {
    fn lit(&self, n: i64) -> E;
    fn add(&self, a: E, b: E) -> E;
}

struct Postfix;

// Your code starts here.
impl ExpAlg<String> for Postfix {
    fn lit(&self, n: i64) -> String {
        n.to_string()
    }

    fn add(&self, a: String, b: String) -> String {
        format!("{a} {b} +")
    }
}
// Your code ends here.

#[test]
fn postfix_needs_no_parentheses() {
    let f = Postfix;
    assert_eq!(f.add(f.lit(1), f.add(f.lit(2), f.lit(3))), "1 2 3 + +");
    assert_eq!(f.add(f.add(f.lit(1), f.lit(2)), f.lit(3)), "1 2 + 3 +");
}
