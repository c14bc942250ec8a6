//! Integer answers from their residues modulo enough primes, joined by the Chinese remainder theorem.

use num_traits::{One, Zero};

use super::Matrix;
use crate::Integer;
use crate::number::word;
use crate::polynomial::Univariate;

/// Each prime has more bits than this, and the sum of two residues fits in 32.
pub(super) const PRIME_BITS: f64 = 30.0;

fn primes() -> impl Iterator<Item = u64> {
    (1 << 30..1 << 31).rev().filter(|&p| word::is_prime(p))
}

/// How many primes have a product of more than `bits + 1` bits.
fn enough(bits: f64) -> usize {
    1 + ((bits + 2.0) / PRIME_BITS) as usize
}

fn residues(matrix: &Matrix<Integer>, p: u64) -> Vec<Vec<u32>> {
    let row = |row: &[Integer]| row.iter().map(|n| n.residue(p) as u32).collect();
    matrix.rows().map(row).collect()
}

/// Minus one over a residue that is not zero.
fn negated_inverse(x: u32, p: u64) -> u64 {
    p - word::inverse(x.into(), p).expect("a pivot is not zero")
}

/// `target += factor * source`, by Shoup's method: one division serves the whole row.
fn add_multiple(target: &mut [u32], factor: u64, source: &[u32], p: u64) {
    if factor == 0 {
        return;
    }
    let ratio = u64::from(((factor << 32) / p) as u32);
    let (factor, p) = (factor as u32, p as u32);
    let reduce = |x: u32| x.min(x.wrapping_sub(p));
    for (sum, &x) in target.iter_mut().zip(source) {
        let quotient = ((u64::from(x) * ratio) >> 32) as u32;
        let product = x
            .wrapping_mul(factor)
            .wrapping_sub(quotient.wrapping_mul(p));
        *sum = reduce(*sum + reduce(product));
    }
}

/// Eliminates in the first `width` columns. Returns the rank, and the product of the pivots with the
/// sign of the exchanges.
fn eliminate(rows: &mut [Vec<u32>], width: usize, p: u64) -> (usize, u64) {
    let (mut rank, mut product) = (0, 1);
    for column in 0..width {
        let Some(found) = rows[rank..].iter().position(|row| row[column] != 0) else {
            continue;
        };
        rows.swap(rank, rank + found);
        let (done, below) = rows.split_at_mut(rank + 1);
        let pivot = &done[rank][column..];
        let inverse = negated_inverse(pivot[0], p);
        for row in below {
            let factor = u64::from(row[column]) * inverse % p;
            add_multiple(&mut row[column..], factor, pivot, p);
        }
        product = (if found == 0 { product } else { p - product }) * u64::from(pivot[0]) % p;
        rank += 1;
    }
    (rank, product)
}

/// A similar matrix that is zero below its first subdiagonal.
fn hessenberg(mut rows: Vec<Vec<u32>>, p: u64) -> Vec<Vec<u32>> {
    for k in 1..rows.len() {
        let Some(found) = (k..rows.len()).find(|&i| rows[i][k - 1] != 0) else {
            continue;
        };
        rows.swap(k, found);
        rows.iter_mut().for_each(|row| row.swap(k, found));
        let (done, below) = rows.split_at_mut(k + 1);
        let pivot = &done[k][k - 1..];
        let inverse = negated_inverse(pivot[0], p);
        let mut undo = Vec::new();
        for row in below {
            let factor = u64::from(row[k - 1]) * inverse % p;
            add_multiple(&mut row[k - 1..], factor, pivot, p);
            undo.push(p - factor);
        }
        for row in &mut rows {
            let products = row[k + 1..]
                .iter()
                .zip(&undo)
                .map(|(&x, y)| u128::from(u64::from(x) * y));
            row[k] = ((products.sum::<u128>() + u128::from(row[k])) % u128::from(p)) as u32;
        }
    }
    rows
}

/// The characteristic polynomial of a Hessenberg matrix, from those of its leading blocks.
fn expand(rows: &[Vec<u32>], p: u64) -> Vec<u64> {
    let mut blocks = vec![vec![1]];
    for k in 0..rows.len() {
        let mut next = [&[0], &blocks[k][..]].concat();
        let mut chain = p - 1;
        for i in (0..=k).rev() {
            add_multiple(&mut next, chain * u64::from(rows[i][k]) % p, &blocks[i], p);
            chain = chain * u64::from(rows[i][i.saturating_sub(1)]) % p;
        }
        blocks.push(next);
    }
    blocks[rows.len()].iter().map(|&c| c.into()).collect()
}

/// The integers of at most `bits` bits that have the residues `image(p)`, where there are any.
fn reconstruct(bits: f64, image: impl Fn(u64) -> Option<Vec<u64>>) -> Vec<Integer> {
    let (mut values, mut modulus) = (Vec::new(), Integer::one());
    for (p, image) in primes()
        .filter_map(|p| Some((p, image(p)?)))
        .take(enough(bits))
    {
        values.resize(image.len(), Integer::zero());
        let step = word::inverse(modulus.residue(p), p).expect("the primes differ");
        for (value, wanted) in values.iter_mut().zip(image) {
            let digit = (wanted + p - value.residue(p)) * step % p;
            *value += &modulus * Integer::from(word::centered(digit, p));
        }
        modulus *= Integer::from(p);
    }
    values
}

pub(super) fn determinant(matrix: &Matrix<Integer>, bits: f64) -> Integer {
    let image = |p| match eliminate(&mut residues(matrix, p), matrix.width, p) {
        (rank, product) if rank == matrix.width => Some(vec![product]),
        _ => Some(vec![0]),
    };
    reconstruct(bits, image).remove(0)
}

/// For `both = [a | b]` with `a` square: `(y, d)` with `a y = d b`, where `d` is the determinant.
/// `None` if the first prime does not show that `a` is regular.
pub(super) fn scaled_solution(
    both: &Matrix<Integer>,
    bits: f64,
) -> Option<(Matrix<Integer>, Integer)> {
    let n = both.height;
    let image = |p| {
        let mut rows = residues(both, p);
        let (_, determinant) = Some(eliminate(&mut rows, n, p)).filter(|found| found.0 == n)?;
        let mut solution = vec![vec![0; both.width - n]; n];
        for (i, row) in rows.iter().enumerate().rev() {
            let (open, known) = solution.split_at_mut(i + 1);
            let inverse = negated_inverse(row[i], p);
            add_multiple(&mut open[i], (p - inverse) * determinant % p, &row[n..], p);
            for (&weight, known) in row[i + 1..].iter().zip(known) {
                add_multiple(&mut open[i], u64::from(weight) * inverse % p, known, p);
            }
        }
        Some(
            solution
                .into_iter()
                .flatten()
                .map(u64::from)
                .chain([determinant])
                .collect(),
        )
    };
    image(primes().next()?)?;
    // By Cramer's rule, each value is a minor of `both`.
    let mut entries = reconstruct(bits, image);
    let determinant = entries.pop()?;
    Some((
        Matrix {
            height: n,
            width: both.width - n,
            entries,
        },
        determinant,
    ))
}

/// The rank, if no minor has more than `bits` bits: one that is not zero survives some prime.
pub(super) fn rank(matrix: &Matrix<Integer>, bits: f64) -> usize {
    primes()
        .take(enough(bits))
        .map(|p| eliminate(&mut residues(matrix, p), matrix.width, p).0)
        .max()
        .unwrap_or(0)
}

pub(super) fn characteristic(matrix: &Matrix<Integer>, bits: f64) -> Univariate<Integer> {
    Univariate::new(reconstruct(bits, |p| {
        Some(expand(&hessenberg(residues(matrix, p), p), p))
    }))
}

#[cfg(test)]
mod tests {
    use super::super::{berkowitz, echelon::Echelon};
    use super::*;
    use crate::laws::Laws;

    #[test]
    fn residues_agree_with_the_plain_methods() {
        // Zeros force exchanges and lower the rank; the first prime tried is 2^31 - 1.
        let entries = [0i64, 0, 0, 1, -1, 7, (1 << 31) - 1, i64::MIN];
        let matrix = |source: &mut crate::laws::Source| {
            let n = source.below(7) as usize;
            Matrix::from_fn(n, n, |_, _| {
                Integer::from(entries[source.below(8) as usize])
            })
        };
        let laws = Laws::new().equation_over("the methods agree", matrix, |[a]| {
            let plain_rank = Echelon::new(&a, a.width).unwrap().pivots.len();
            (
                (
                    determinant(&a, 420.0),
                    rank(&a, 420.0),
                    characteristic(&a, 420.0),
                ),
                (
                    a.plain_determinant(),
                    plain_rank,
                    berkowitz::characteristic(&a),
                ),
            )
        });
        let solving = Laws::new().equation_over("a solution multiplies back", matrix, |[a]| {
            let both =
                Matrix::from_fn(a.height, 2 * a.width, |i, j| match j.checked_sub(a.width) {
                    Some(j) => a[(j, i)].clone(),
                    None => a[(i, j)].clone(),
                });
            let d = a.plain_determinant();
            let is_regular = d.residue((1 << 31) - 1) != 0;
            (
                scaled_solution(&both, 420.0).map(|(y, d)| (a.times(&y), d)),
                is_regular.then(|| (a.transpose().scale(&d), d)),
            )
        });
        laws.and(solving).assert();
    }
}
