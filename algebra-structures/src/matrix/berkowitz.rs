//! What the characteristic polynomial gives with no division, and so in every commutative ring.

use super::{Matrix, dot};
use crate::hierarchy::CommutativeRing;
use crate::polynomial::Univariate;

/// det(xI − A) of a square matrix, by Berkowitz's recurrence on its leading blocks.
pub(super) fn characteristic<R: CommutativeRing>(a: &Matrix<R>) -> Univariate<R> {
    // The coefficients for the block so far, from the highest power down.
    let mut falling = vec![R::one()];
    for k in 0..a.height {
        // With B the block, r the new row and c the new column: 1, −a[k][k], −rc, −rBc, −rB²c, ….
        let mut factor = vec![R::one(), -a[(k, k)].clone()];
        let mut column: Vec<R> = (0..k).map(|i| a[(i, k)].clone()).collect();
        for step in 0..k {
            if step > 0 {
                column = (0..k).map(|i| dot(a.row(i), &column)).collect();
            }
            factor.push(-dot(a.row(k), &column));
        }
        falling = (0..k + 2)
            .map(|i| dot(&falling, factor[..=i].iter().rev()))
            .collect();
    }
    Univariate::new(falling.into_iter().rev())
}

pub(super) fn determinant<R: CommutativeRing>(a: &Matrix<R>) -> R {
    let constant = characteristic(a).evaluate(&R::zero());
    if a.height.is_multiple_of(2) {
        constant
    } else {
        -constant
    }
}

/// `(y, d)` with `a y = d b`, where `d` is the determinant up to sign: Cayley and Hamilton's theorem.
pub(super) fn scaled_solution<R: CommutativeRing>(a: &Matrix<R>, b: &Matrix<R>) -> (Matrix<R>, R) {
    let polynomial = characteristic(a);
    let mut y = b.clone().map(|_| R::zero());
    for c in polynomial.coefficients().iter().skip(1).rev() {
        let product = a.times(&y);
        let entry = |i, j| product[(i, j)].clone() + c.clone() * b[(i, j)].clone();
        y = Matrix::from_fn(b.height, b.width, entry);
    }
    (y, -polynomial.evaluate(&R::zero()))
}
