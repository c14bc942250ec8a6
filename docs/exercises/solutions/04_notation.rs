//! Give `rem` the meaning and the notation of Rust's `%`, which binds as tightly as `*`.

use algebra_core::{Fix, language, signature};
use interpreters::{Eval, ExpF, MulF, View};

#[signature(derive(Eval, View))]
trait RemAlg<E> {
    // Your code starts here.
    #[op(infix = "%", precedence = 60)]
    #[eval(a % b)]
    fn rem(&self, a: E, b: E) -> E;
    // Your code ends here.
}

language! { Calc = ExpF + MulF + RemF; }

#[test]
fn remainders_parse_print_and_evaluate() {
    for (text, value) in [
        ("1 + 7 % 4", 4),
        ("(1 + 7) % 4", 0),
        ("2 * 7 % 4", 2),
        ("7 % 4 * 2", 6),
    ] {
        let term: Fix<Calc> = text.parse().unwrap();
        assert_eq!(term.interpret(&View::new()).to_string(), text);
        assert_eq!(term.interpret(&Eval::<i64>::new()), value, "{text}");
    }
}
