//! Short words for a group's elements, after Torsten Minkwitz.
//!
//! The words of a stabilizer chain grow exponentially with its length. So a second table is filled,
//! from short products only, and an entry gives way to any shorter one that turns up. The bound on
//! the length rises until the table accounts for the group's order.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::PermutationGroup;
use super::factor::Domain;
use crate::free::FreeGroup;
use crate::permutation::Permutation;
use crate::permutation::chain::{Budget, Outcome, order};
use crate::permutation::table::{Point, inverse, multiply};
use crate::random::Random;

/// The tries in one round, at least. Small groups get short words for next to nothing.
const ROUND: usize = 2000;

/// An element, with a word for it. The letter `i` is a generator, and `!i` its inverse.
#[derive(Clone)]
struct Spelled {
    table: Vec<u32>,
    letters: Vec<i32>,
}

impl Spelled {
    fn inverse(&self) -> Self {
        Self {
            table: inverse(&self.table),
            letters: self.letters.iter().rev().map(|letter| !letter).collect(),
        }
    }

    /// Multiplies from the left.
    fn after(mut self, left: &Self) -> Self {
        multiply(&left.table, &mut self.table);
        let meeting = left.letters.iter().rev().zip(&self.letters);
        let cancelled = meeting.take_while(|&(&a, &b)| a == !b).count();
        self.letters = [
            &left.letters[..left.letters.len() - cancelled],
            &self.letters[cancelled..],
        ]
        .concat();
        self
    }

    /// The first point that moves, and its image.
    fn first_move(&self) -> Option<(usize, u32)> {
        self.table
            .iter()
            .copied()
            .enumerate()
            .find(|&(point, image)| image.index() != point)
    }
}

/// Row `i` has, under `j`, an element that fixes the points before `i` and takes `j` to `i`.
#[derive(Clone)]
pub(super) struct Words {
    domain: Domain,
    rows: Vec<BTreeMap<u32, Arc<Spelled>>>,
}

struct Search {
    words: Words,
    /// The longest word that may enter the table.
    bound: usize,
    budget: Budget,
    random: Random,
    /// The entries made in this round in empty places.
    gains: usize,
}

impl Search {
    /// Enters `element`, or what is left of it after the entries that it meets.
    fn offer(&mut self, mut element: Spelled) -> Outcome<()> {
        loop {
            // Looking up, copying and allocating cost several steps of a chain for each point.
            self.budget
                .spend(4 * element.table.len() + element.letters.len() + 200)?;
            let Some((point, image)) = element
                .first_move()
                .filter(|_| element.letters.len() <= self.bound)
            else {
                return Ok(());
            };
            let old = self.words.rows[point].get(&image).cloned();
            if old
                .as_ref()
                .is_none_or(|old| old.letters.len() > element.letters.len())
            {
                self.words.rows[point].insert(image, Arc::new(element.inverse()));
            }
            element = match old {
                Some(old) => element.after(&old),
                None => {
                    self.gains += 1;
                    self.budget
                        .allocate(4 * (element.table.len() + element.letters.len()))?;
                    element.inverse()
                }
            };
        }
    }

    /// One of `entries`, which are sorted by length, or its inverse. Short ones are favoured.
    fn pick(&mut self, entries: &[Arc<Spelled>]) -> Spelled {
        let reach = 1 + self.random.below(entries.len());
        let entry = &entries[self.random.below(reach)];
        if self.random.below(2) == 0 {
            entry.inverse()
        } else {
            Spelled::clone(entry)
        }
    }

    /// Offers products and conjugates of each row's entries with those of the rows from there on.
    fn round(&mut self, generators: &[Arc<Spelled>]) -> Outcome<()> {
        let count: usize = self.words.rows.iter().map(BTreeMap::len).sum();
        let mut deeper = Vec::new();
        for point in (0..self.words.rows.len()).rev() {
            let mut row: Vec<_> = self.words.rows[point].values().cloned().collect();
            if point == 0 {
                row.extend_from_slice(generators);
            }
            if row.is_empty() {
                continue;
            }
            deeper.extend_from_slice(&row);
            for entries in [&mut row, &mut deeper] {
                entries.sort_by_key(|entry| entry.letters.len());
            }
            for _ in 0..row.len() * (ROUND / count).max(4) + 16 {
                let a = self.pick(&row);
                let among = if self.random.below(2) == 0 {
                    &row
                } else {
                    &deeper
                };
                let b = self.pick(among);
                let candidate = match self.random.below(4) {
                    0 => a.inverse().after(&b).after(&a),
                    1 => b.inverse().after(&a).after(&b),
                    _ => a.after(&b),
                };
                self.offer(candidate)?;
            }
        }
        Ok(())
    }
}

impl Words {
    pub fn new(group: &PermutationGroup) -> Outcome<Self> {
        let domain = Domain::moved_by(group.generators());
        let mut budget = Budget::new(group.limit);
        let entries: usize = group.indices().concat().iter().map(|index| index - 1).sum();
        budget.allocate((entries + group.generators().len()).saturating_mul(4 * domain.len()))?;
        let spelled = |(index, generator)| {
            Some(Arc::new(Spelled {
                table: domain.restrict(generator)?,
                letters: vec![index],
            }))
        };
        let generators: Vec<_> = (0..).zip(group.generators()).filter_map(spelled).collect();
        let words = Self {
            rows: vec![BTreeMap::new(); domain.len()],
            domain,
        };
        let mut search = Search {
            words,
            bound: 8,
            budget: Budget::new(group.limit),
            random: Random(1),
            gains: 0,
        };
        // The first generator to be offered that moves a point makes an entry.
        for generator in &generators {
            search.offer(Spelled::clone(generator))?;
        }
        while order(search.words.rows.iter().map(|row| row.len() + 1)) != *group.order() {
            search.gains = 0;
            search.round(&generators)?;
            if search.gains <= entries / 64 {
                search.bound = search.bound.saturating_add(search.bound / 4);
            }
        }
        for _ in 0..(8 * ROUND).checked_div(entries).unwrap_or(0).min(8) {
            search.round(&generators)?;
        }
        Ok(search.words)
    }

    pub fn spell(&self, element: &Permutation) -> Option<FreeGroup<usize>> {
        // The entries that take the inverse to the identity multiply to the element.
        let mut rest = Spelled {
            table: inverse(&self.domain.restrict(element)?),
            letters: Vec::new(),
        };
        while let Some((point, image)) = rest.first_move() {
            rest = rest.after(self.rows[point].get(&image)?);
        }
        let syllable = |&letter: &i32| {
            if letter < 0 {
                (!letter as usize, -1)
            } else {
                (letter as usize, 1)
            }
        };
        Some(rest.letters.iter().map(syllable).collect())
    }
}
