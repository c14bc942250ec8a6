//! Replace a sum of two literals by one literal, unless it overflows, in any language that has sums.

use algebra_core::{Fix, Has, pass::Rewrite};
use interpreters::{Arithmetic, ExpF};

fn fold_constants<L: Has<ExpF>>(node: Fix<L>) -> Rewrite<Fix<L>> {
    // Your code starts here.
    if let Some(ExpF::Add(a, b)) = node.project::<ExpF>()
        && let Some(ExpF::Lit(a)) = a.project::<ExpF>()
        && let Some(ExpF::Lit(b)) = b.project::<ExpF>()
        && let Some(sum) = a.checked_add(*b)
    {
        Rewrite::Changed(Fix::inject::<ExpF>(ExpF::Lit(sum)))
    } else {
        Rewrite::Keep(node)
    }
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
