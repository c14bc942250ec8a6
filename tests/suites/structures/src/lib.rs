//! Inputs that the tests and benchmarks of `algebra-structures` share, built from their definitions.

use algebra_structures::{Integer, Matrix, Polynomial};
use num_traits::One;

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/src/manual/structures.md")]
mod manual {}

fn letters(count: usize) -> Vec<Polynomial> {
    ('a'..='z')
        .take(count)
        .map(|name| Polynomial::variable(&name.to_string()))
        .collect()
}

/// The cyclic `n`-roots system, in the variables `a`, `b`, ….
pub fn cyclic(n: usize) -> Vec<Polynomial> {
    let x = letters(n);
    let run = |start: usize, length: usize| -> Polynomial {
        (start..start + length).map(|i| x[i % n].clone()).product()
    };
    let sums = (1..n).map(|length| (0..n).map(|start| run(start, length)).sum());
    sums.chain([run(0, n) - Polynomial::one()]).collect()
}

/// Katsura's system in `n + 1` variables.
pub fn katsura(n: usize) -> Vec<Polynomial> {
    let x = letters(n + 1);
    let n = n as isize;
    let u = |i: isize| x.get(i.unsigned_abs()).cloned().unwrap_or_default();
    let total = (-n..=n).map(u).sum::<Polynomial>() - Polynomial::one();
    let convolutions = (0..n).map(|m| (-n..=n).map(|i| u(i) * u(m - i)).sum::<Polynomial>() - u(m));
    [total].into_iter().chain(convolutions).collect()
}

/// A square matrix of integers below `2^bits` in size, for `bits < 64`, that depends only on its
/// arguments.
pub fn random_matrix(size: usize, bits: u32) -> Matrix<Integer> {
    let mut state = 1u64;
    Matrix::from_fn(size, size, |_, _| {
        // Marsaglia's xorshift, with a multiplier that hides its linearity.
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        (state.wrapping_mul(0x2545_F491_4F6C_DD1D) as i64 >> (63 - bits)).into()
    })
}

/// Whether a benchmark's row has every word that the command line gives.
pub fn is_selected(title: &str) -> bool {
    let mut words = std::env::args().skip(1);
    words.all(|word| word.starts_with('-') || title.contains(&word))
}
