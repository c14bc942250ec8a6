//! Natural numbers, as terms of each signature, as brackets and as formulas.

#![no_main]

use algebra_fuzz::{check_offset, is_cheap, round_trip};
use algebra_structures::natural::{HereditarySet, Natural, Parentheses, RunTree, Tree};

/// The same number in the notation of `N`.
fn reads_as<N: Natural>(text: &str, value: &RunTree) {
    let number: N = text.parse().unwrap();
    round_trip(&number);
    assert_eq!(number.to_string().parse().as_ref(), Ok(value));
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if !is_cheap(text) {
        return;
    }
    match text.parse::<RunTree>() {
        Ok(value) => {
            round_trip(&value);
            // The other notations have a node for each one in the bits.
            if value < RunTree::from(2).try_pow(&512.into()).unwrap() {
                reads_as::<Tree>(text, &value);
                reads_as::<HereditarySet>(text, &value);
                reads_as::<Parentheses>(text, &value);
            }
        }
        Err(error) => check_offset(text, &error),
    }
});
