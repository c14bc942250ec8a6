//! Mirror a term: swap the two sides of every sum. The test's last term is too deep for recursion.

use algebra_core::Fix;
use interpreters::ExpF;

fn mirror(term: &Fix<ExpF>) -> Fix<ExpF> {
    // Your code starts here.
    term.cata(|layer| match layer {
        ExpF::Add(a, b) => Fix::new(ExpF::Add(b, a)),
        leaf => Fix::new(leaf),
    })
    // Your code ends here.
}

#[test]
fn every_sum_is_swapped() {
    let term = "1 + (2 + 3) + 4".parse().unwrap();
    assert_eq!(mirror(&term).to_string(), "4 + (3 + 2 + 1)");

    let lit = |n| Fix::new(ExpF::Lit(n));
    let left = (1..100_000).fold(lit(0), |sum, n| Fix::new(ExpF::Add(sum, lit(n))));
    let right = (1..100_000).fold(lit(0), |sum, n| Fix::new(ExpF::Add(lit(n), sum)));
    assert!(mirror(&left) == right);
}
