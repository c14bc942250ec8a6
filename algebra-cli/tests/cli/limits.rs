//! Input that is huge, and input that only asks for something huge.

use crate::{algebra, piped};

/// Far beyond what recursion on the main thread's stack would survive in a debug build.
const DEPTH: usize = 100_000;

#[test]
fn parentheses_nest_to_any_depth() {
    let nested = format!("{}7{}", "(".repeat(DEPTH), ")".repeat(DEPTH));
    piped(&["eval"], &*nested).prints(&["7"]);
    piped(&["view"], &nested[1..]).fails(1, "closes nothing");
    piped(&["view"], &nested[..=DEPTH]).fails(1, "never closed");
}

#[test]
fn a_deep_term_passes_through_every_interpreter() {
    let text = format!(
        "{}x - 1{}",
        "1 - (".repeat(DEPTH / 2),
        ")".repeat(DEPTH / 2)
    );
    let report = piped(&["show", "x=5"], &*text).success();
    let expected = format!("view:       {text}\nvalue:      4\npolynomial: x - 1\n");
    assert!(report.starts_with(&expected));
    assert!(report.len() < 50 * DEPTH);
}

#[test]
fn what_is_too_large_is_refused_before_the_work() {
    for command in ["eval", "expand", "show"] {
        algebra(&[command, "9^9^9^9"]).fails(1, "too large");
    }
    algebra(&["expand", "(a+b+c+d+e+f)^10000"]).fails(1, "too large");
    algebra(&["expand", "x^(2^32)"]).fails(1, "limit");
    algebra(&["eval", "1e1000001"]).fails(1, "too large");
    algebra(&["roots", "x^5000000 + x + 1"]).fails(1, "limit");
}

#[test]
fn what_is_cheap_is_not_refused() {
    algebra(&["expand", "x^1000000"]).prints(&["x^1000000"]);
    algebra(&["eval", "1^9^99 + 0^9^99"]).prints(&["1"]);
    algebra(&["view", "9^9^9^9"]).prints(&["9^9^9^9"]);
}
