//! Replace a sum of two literals by one literal, unless it overflows, in any language that has sums.

use algebra_core::{Fix, Has, pass::Rewrite};
use interpreters::{Arithmetic, ExpF};

fn fold_constants<L: Has<ExpF>>(node: Fix<L>) -> Rewrite<Fix<L>> {
    // Your code starts here.
    todo!()
    // Your code ends here.
}

#[test]
fn constants_fold_under_operations_that_the_rule_does_not_know() {
    let pass = |text: &str| {
        text.parse::<Fix<Arithmetic>>()
            .unwrap()
            .rewrite_up(fold_constants)
    };
    assert_eq!(pass("(1 + 2 + 3) * x^(1 + 1)").term.to_string(), "6 * x^2");
    assert!(!pass("x + 1").changed);
    assert!(!pass("9223372036854775807 + 1").changed);
}
