//! The standard groups.

use std::sync::Arc;

use super::PermutationGroup;
use super::factor::{Domain, Factor};
use super::giant::Giant;
use crate::permutation::chain::Budget;
use crate::permutation::{Permutation, PermutationError};

impl PermutationGroup {
    /// All `n!` permutations of `1..=n`.
    pub fn symmetric(n: u32) -> Result<Self, PermutationError> {
        Self::giant(n, false)
    }

    /// The even permutations of `1..=n`.
    pub fn alternating(n: u32) -> Result<Self, PermutationError> {
        Self::giant(n, true)
    }

    fn giant(n: u32, only_even: bool) -> Result<Self, PermutationError> {
        Permutation::check_point(n.max(1))?;
        let group = Arc::new(Giant::new(n as usize, only_even));
        let factor = Factor {
            domain: Domain::first(n),
            group,
        };
        Ok(Self::assemble(
            factor.generators(),
            vec![factor],
            Self::DEFAULT_LIMIT,
        ))
    }

    /// The `n` powers of `(1, 2, …, n)`.
    pub fn cyclic(n: u32) -> Result<Self, PermutationError> {
        Permutation::check_point(n)?;
        Self::new([Permutation::cycle(1..=n)?])
    }

    /// The `2n` symmetries of a polygon with the corners `1..=n`. GAP's `DihedralGroup` takes `2n`.
    ///
    /// One or two corners are too few to tell the symmetries apart, so those groups are `⟨(1,2)⟩`
    /// and `⟨(1,2), (3,4)⟩`.
    pub fn dihedral(n: u32) -> Result<Self, PermutationError> {
        Permutation::check_point(n)?;
        if n < 3 {
            let swaps = (1..=n).map(|i| Permutation::cycle([2 * i - 1, 2 * i]));
            return Self::new(swaps.collect::<Result<Vec<_>, _>>()?);
        }
        let (turn, flip) = (
            Permutation::cycle(1..=n)?,
            Permutation::from_images((1..=n).rev())?,
        );
        let factor = Factor::new(
            &[&turn, &flip],
            Some(&(2 * n).into()),
            &mut Budget::new(Self::DEFAULT_LIMIT),
        )?;
        Ok(Self::assemble(
            vec![turn, flip],
            vec![factor],
            Self::DEFAULT_LIMIT,
        ))
    }
}
