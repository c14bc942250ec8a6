//! Reciprocals of polynomials. Besides the constants, `1 + 2x` modulo 4 has one.

use crate::hierarchy::CommutativeRing;

/// Inverts `polynomial`, given the reciprocal of its constant term and its other coefficients.
///
/// It is a unit exactly when those are nilpotent. Then so is `e = 1 - polynomial * first`, and
/// `(1 + e)(1 + e²)(1 + e⁴)…` ends.
pub(super) fn reciprocal<'a, P: CommutativeRing, R: CommutativeRing>(
    polynomial: &P,
    first: P,
    mut others: impl Iterator<Item = &'a R>,
) -> Option<P> {
    if !others.all(is_nilpotent) {
        return None;
    }
    let mut error = P::one() - polynomial.clone() * first.clone();
    let mut inverse = first;
    while !error.is_zero() {
        inverse = inverse * (P::one() + error.clone());
        error = error.clone() * error;
    }
    Some(inverse)
}

/// Whether the 128th power vanishes, which finds every nilpotent residue of a machine word.
fn is_nilpotent<R: CommutativeRing>(x: &R) -> bool {
    // An element that can be cancelled is not nilpotent, and its powers may be huge.
    x.exact_quotient(x).is_none() && (0..7).fold(x.clone(), |x, _| x.clone() * x).is_zero()
}
