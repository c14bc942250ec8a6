//! Symmetric and alternating groups, which need no chain.

use std::sync::Arc;

use crate::number::word::is_prime;
use crate::permutation::chain::{Budget, Outcome, Pool, Solved};
use crate::permutation::table::{Partition, Point, for_each_cycle, identity, is_even};
use crate::random::Random;

/// All the permutations of some points, or all the even ones.
pub(super) struct Giant {
    degree: usize,
    /// Rising.
    points: Vec<usize>,
    only_even: bool,
}

impl Giant {
    pub fn new(degree: usize, only_even: bool) -> Self {
        Self {
            degree,
            points: (0..degree).collect(),
            only_even,
        }
    }

    /// Looks for a proof that the group holds every even permutation. `None` proves nothing.
    ///
    /// A transitive group with a cycle of prime length `p > n/2` is primitive and has a `p`-cycle.
    /// If also `p ≤ n − 3`, it holds the alternating group, by a theorem of Jordan. About one
    /// element in `log₂ n` of such a group has that cycle.
    pub fn recognize<P: Point>(
        generators: &[Vec<P>],
        budget: &mut Budget,
    ) -> Outcome<Option<Self>> {
        let degree = generators[0].len();
        if degree < 8 || generators.len() < 2 || Partition::orbits(generators).size(0) < degree {
            return Ok(None);
        }
        let (mut pool, mut random) = (Pool::new(generators), Random(1));
        // For few points the chain is cheap, and a long search is not worth its time.
        for _ in 0..(degree / 2).min(20 * degree.ilog2() as usize) {
            budget.spend(pool.cost())?;
            let mut longest = 0;
            for_each_cycle(pool.draw(&mut random), |cycle| {
                longest = cycle.len().max(longest)
            });
            if 2 * longest > degree && longest + 3 <= degree && is_prime(longest as u64) {
                return Ok(Some(Self::new(
                    degree,
                    generators.iter().all(|table| is_even(table)),
                )));
            }
        }
        Ok(None)
    }

    fn cycle(&self, points: &[usize]) -> Vec<u32> {
        let mut table = identity(self.degree);
        points
            .windows(2)
            .for_each(|pair| table.swap(pair[0], pair[1]));
        table
    }
}

impl Solved for Giant {
    fn indices(&self) -> Vec<usize> {
        (2 + usize::from(self.only_even)..=self.points.len())
            .rev()
            .collect()
    }

    /// The shuffle of Fisher and Yates. For an even permutation, the last swap is no choice.
    fn element(&self, choices: &[usize]) -> Vec<u32> {
        let (mut table, mut is_odd) = (identity(self.degree), false);
        for (place, &choice) in choices.iter().enumerate() {
            table.swap(self.points[place], self.points[place + choice]);
            is_odd ^= choice != 0;
        }
        if let [.., a, b] = self.points[..]
            && is_odd
            && self.only_even
        {
            table.swap(a, b);
        }
        table
    }

    fn contains(&self, element: &[u32]) -> bool {
        let is_allowed = |point: usize| {
            element[point].index() == point || self.points.binary_search(&point).is_ok()
        };
        (0..self.degree).all(is_allowed) && (!self.only_even || is_even(element))
    }

    fn generators(&self) -> Vec<Vec<u32>> {
        let (count, short) = (self.points.len(), 2 + usize::from(self.only_even));
        // A cycle is even if its length is odd.
        let skipped = usize::from(self.only_even && count % 2 == 0);
        let long = (count > short).then(|| self.cycle(&self.points[skipped..]));
        let short = self.points.get(..short).map(|points| self.cycle(points));
        long.into_iter().chain(short).collect()
    }

    fn stabilizer(&self, point: usize, _: &mut Budget) -> Outcome<Arc<dyn Solved>> {
        let points = self
            .points
            .iter()
            .copied()
            .filter(|&other| other != point)
            .collect();
        Ok(Arc::new(Self { points, ..*self }))
    }
}
