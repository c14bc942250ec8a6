//! Finish two pipelines. One of them can be monoidal, and the other cannot.

use algebra_core::transducer::{Monoidal, Transducer, pipeline};

/// The words of each line that are integers.
fn readings<'a>() -> impl Monoidal<In = &'a str, Out = i64> {
    // Your code starts here.
    pipeline().mapping(|line| todo!())
    // Your code ends here.
}

/// By how much each reading is above the one before it, for those that are.
fn rises() -> impl Transducer<In = i64, Out = i64> {
    // Your code starts here.
    pipeline().mapping(|reading| todo!())
    // Your code ends here.
}

#[test]
fn rises_are_found_across_lines() {
    let log = ["mon 3 5", "no data", "tue 4 4", "wed 9"];
    assert_eq!(readings().collect::<Vec<_>>(log), [3, 5, 4, 4, 9]);
    assert_eq!(readings().then(rises()).collect::<Vec<_>>(log), [2, 5]);
    assert_eq!(
        rises().taking(3).collect::<Vec<_>>((0..).map(|n| n * n)),
        [1, 3, 5]
    );
}
