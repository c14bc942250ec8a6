//! Bareiss's elimination. Every entry stays a minor of the input, so each division is exact and
//! entries grow no faster than determinants do.

use super::{Matrix, MatrixError, dot};
use crate::hierarchy::CommutativeRing;
use crate::operators::take;

pub(super) struct Echelon<R> {
    rows: Vec<Vec<R>>,
    /// The column in which each of the first rows begins.
    pub pivots: Vec<usize>,
    /// The last pivot, which is the minor of the pivots' rows and columns.
    pub minor: R,
    /// Whether rows were exchanged an odd number of times.
    pub is_odd: bool,
}

pub(super) fn divide<R: CommutativeRing>(value: R, divisor: &R) -> Result<R, MatrixError> {
    if divisor.is_one() {
        return Ok(value);
    }
    value
        .exact_quotient(divisor)
        .ok_or(MatrixError::NotDivisible)
}

impl<R: CommutativeRing> Echelon<R> {
    /// Eliminates in the first `width` columns. The others are right-hand sides.
    pub fn new(matrix: &Matrix<R>, width: usize) -> Result<Self, MatrixError> {
        let mut rows: Vec<_> = matrix.rows().map(<[R]>::to_vec).collect();
        let (mut pivots, mut minor, mut is_odd) = (Vec::new(), R::one(), false);
        for column in 0..width {
            let rest = &mut rows[pivots.len()..];
            if rest.iter().all(|row| row[column].is_zero()) {
                continue;
            }
            let cancels = |x: &R| x.exact_quotient(x).is_some();
            let found = rest.iter().position(|row| cancels(&row[column]));
            let found = found.ok_or(MatrixError::ZeroDivisor)?;
            rest.swap(0, found);
            is_odd ^= found != 0;
            let (top, below) = rest.split_at_mut(1);
            let (pivot, tail) = (&top[0][column], &top[0][column + 1..]);
            for row in below {
                let factor = take(&mut row[column]);
                for (entry, above) in row[column + 1..].iter_mut().zip(tail) {
                    let cross = take(entry) * pivot.clone() - factor.clone() * above.clone();
                    *entry = divide(cross, &minor)?;
                }
            }
            minor = pivot.clone();
            pivots.push(column);
        }
        Ok(Self {
            rows,
            pivots,
            minor,
            is_odd,
        })
    }

    /// Whether no row says `0 = b` for a `b` that is not zero.
    pub fn is_consistent(&self) -> bool {
        self.rows[self.pivots.len()..]
            .iter()
            .flatten()
            .all(R::is_zero)
    }

    /// The weights with which the pivots' columns add up to `minor` times another column. They are
    /// in the ring by Cramer's rule.
    pub fn weights(&self, column: usize) -> Result<Vec<R>, MatrixError> {
        let mut weights = vec![R::zero(); self.pivots.len()];
        for (i, &pivot) in self.pivots.iter().enumerate().rev() {
            let row = &self.rows[i];
            let known = dot(
                &weights[i + 1..],
                self.pivots[i + 1..].iter().map(|&j| &row[j]),
            );
            weights[i] = divide(
                self.minor.clone() * row[column].clone() - known,
                &row[pivot],
            )?;
        }
        Ok(weights)
    }
}
