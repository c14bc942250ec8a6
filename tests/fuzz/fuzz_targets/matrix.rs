//! Matrices in every layout: nested lists, bars, rows of text and CSV.

#![no_main]

use algebra_fuzz::read;
use algebra_structures::{Integer, Matrix, Polynomial, Rational};

/// Whether a number may have an exponent of three digits or more, which is slow to print.
fn has_long_exponent(text: &str) -> bool {
    text.split(['e', 'E']).skip(1).any(|rest| {
        let digits = rest.trim_start_matches(['+', '-', '−']).bytes();
        digits.take_while(u8::is_ascii_digit).count() > 2
    })
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if has_long_exponent(text) {
        return;
    }
    read::<Matrix<Integer>>(text);
    read::<Matrix<i8>>(text);
    // The polynomial target has the powers.
    if text.is_ascii() && !["^", "**", "pow"].iter().any(|mark| text.contains(mark)) {
        read::<Matrix<Polynomial>>(text);
    }

    if let Some(matrix) = read::<Matrix<Rational>>(text) {
        let rank = matrix.rank().unwrap();
        assert_eq!(matrix.transpose().rank(), Ok(rank));
        if let Ok(determinant) = matrix.determinant() {
            let is_regular = rank == matrix.rows().count();
            assert_eq!(determinant != Rational::from(0), is_regular);
            assert_eq!(matrix.inverse().is_ok(), is_regular);
        }
    }
});
