//! The numeric inverse.

use algebra_structures::newton::{Newton, NewtonError};

type Real = fn(f64) -> f64;

#[test]
fn it_inverts_at_every_scale() {
    let cases: [(Real, f64, f64); 8] = [
        (|x| x * x, 1e-30, 1e-15),
        (|x| x * x, 1e100, 1e50),
        (|x| x * x * x, -27.0, -3.0),
        (f64::exp, 1e100, 100.0 * std::f64::consts::LN_10),
        (f64::ln, -20.0, (-20f64).exp()),
        (f64::atan, 1.5, 1.5f64.tan()),
        (f64::recip, 1000.0, 0.001),
        (f64::sqrt, 0.01, 0.0001),
    ];
    for (f, y, x) in cases {
        let found = Newton::new().invert(f, y).unwrap();
        assert!((found / x - 1.0).abs() < 1e-10, "{found} for {x}");
    }
}

#[test]
fn it_finds_an_argument_of_zero() {
    let cases: [(Real, f64); 4] = [
        (f64::exp, 1.0),
        (f64::atan, 0.0),
        (|x| x * x, 0.0),
        (|x| x + 1.0, 1.0),
    ];
    for (f, y) in cases {
        assert!(Newton::new().invert(f, y).unwrap().abs() < 1e-10);
    }
}

#[test]
fn it_reports_a_value_that_is_never_reached() {
    let cases: [(Real, f64); 8] = [
        (|x| x * x, -1.0),
        (|x| x * x + 1e-9, 0.0),
        (f64::sin, 2.0),
        (f64::exp, 0.0),
        (f64::exp, -1.0),
        (f64::recip, 0.0),
        (|x| x + x.signum(), 0.5),
        (|_| 3.0, 4.0),
    ];
    for (i, (f, y)) in cases.into_iter().enumerate() {
        let outcome = Newton::new().invert(f, y);
        assert!(outcome.is_err(), "case {i} gave {outcome:?}");
    }
}

#[test]
fn it_says_why_it_stopped() {
    assert_eq!(
        Newton::new().invert(|x| x, f64::NAN),
        Err(NewtonError::NotFinite { at: 1.0 })
    );
    let hurried = Newton::new().steps(2).invert(|x| x * x, 1e-20);
    assert!(matches!(
        hurried,
        Err(NewtonError::OutOfSteps { steps: 2, .. })
    ));
}
