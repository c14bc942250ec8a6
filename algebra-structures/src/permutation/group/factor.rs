//! Splits a group into direct factors, each on the few points that it moves.

use std::collections::BTreeMap;
use std::sync::Arc;

use itertools::Itertools;

use super::giant::Giant;
use crate::Integer;
use crate::permutation::Permutation;
use crate::permutation::chain::{Budget, Chain, Outcome, Solved};
use crate::permutation::table::{Partition, Point};

/// Some points, counted from 0 and rising. A table on them has the places of its images.
#[derive(Clone)]
pub(super) struct Domain(Vec<u32>);

impl Domain {
    pub fn first(count: u32) -> Self {
        Self((0..count).collect())
    }

    pub fn moved_by<'a>(generators: impl IntoIterator<Item = &'a Permutation>) -> Self {
        Self(
            generators
                .into_iter()
                .map(Permutation::support)
                .kmerge()
                .dedup()
                .collect(),
        )
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn place(&self, point: u32) -> Option<usize> {
        match self.0.get(point as usize) {
            Some(&same) if same == point => Some(point as usize),
            _ => self.0.binary_search(&point).ok(),
        }
    }

    /// What `element` does to these points; `None` if it takes one elsewhere.
    pub fn restrict<P: Point>(&self, element: &Permutation) -> Option<Vec<P>> {
        let place = |point: &u32| self.place(element.image(point + 1) - 1).map(P::new);
        self.0.iter().map(place).collect()
    }

    /// Writes a table on these points into a table on all.
    pub fn embed(&self, table: &[u32], whole: &mut [u32]) {
        for (point, place) in self.0.iter().zip(table) {
            whole[point.index()] = self.0[place.index()];
        }
    }

    /// The permutation that is `table` here, and fixes all other points.
    pub fn extend(&self, table: &[u32]) -> Permutation {
        let mut whole: Vec<u32> = (0..self.end()).collect();
        self.embed(table, &mut whole);
        Permutation::from_table(whole)
    }

    pub fn end(&self) -> u32 {
        self.0.last().map_or(0, |last| last + 1)
    }
}

/// A direct factor. No other factor has a point of its domain.
#[derive(Clone)]
pub(super) struct Factor {
    pub domain: Domain,
    pub group: Arc<dyn Solved>,
}

impl Factor {
    /// The group of some generators, none the identity. An order that is `known` must be the true one.
    pub fn new(
        generators: &[&Permutation],
        known: Option<&Integer>,
        budget: &mut Budget,
    ) -> Outcome<Self> {
        let domain = Domain::moved_by(generators.iter().copied());
        let group = if domain.len() <= 1 << 16 {
            solve::<u16>(&domain, generators, known, budget)?
        } else {
            solve::<u32>(&domain, generators, known, budget)?
        };
        Ok(Self { domain, group })
    }

    pub fn generators(&self) -> Vec<Permutation> {
        self.group
            .generators()
            .iter()
            .map(|table| self.domain.extend(table))
            .collect()
    }
}

fn solve<P: Point>(
    domain: &Domain,
    generators: &[&Permutation],
    known: Option<&Integer>,
    budget: &mut Budget,
) -> Outcome<Arc<dyn Solved>> {
    budget.allocate(2 * generators.len() * domain.len() * size_of::<P>())?;
    let restrict = |generator: &&Permutation| {
        domain
            .restrict::<P>(generator)
            .expect("moved points go to moved points")
    };
    let tables = generators.iter().map(restrict).collect_vec();
    if known.is_none()
        && let Some(giant) = Giant::recognize(&tables, budget)?
    {
        return Ok(Arc::new(giant));
    }
    Ok(Arc::new(Chain::new(&tables, known, budget)?))
}

/// Sorts the generators into as many classes as can be, such that no two classes move one point.
pub(super) fn independent(generators: &[Permutation]) -> Vec<Vec<&Permutation>> {
    let degree = generators
        .iter()
        .map(Permutation::degree)
        .max()
        .unwrap_or(0);
    let mut linked = Partition::new(degree as usize);
    for generator in generators {
        generator
            .support()
            .tuple_windows()
            .for_each(|(a, b)| _ = linked.join(a.index(), b.index()));
    }
    let mut classes = BTreeMap::<usize, Vec<_>>::new();
    for generator in generators
        .iter()
        .filter(|generator| !generator.is_identity())
    {
        classes
            .entry(linked.root(generator.degree().index() - 1))
            .or_default()
            .push(generator);
    }
    classes.into_values().collect()
}
