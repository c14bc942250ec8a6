//! The Schreier–Sims algorithm: a random guess, and then a proof.
//!
//! Every generator of a level is a product of generators of the level above. So the product of the
//! orbit lengths never exceeds the order, and a chain is finished in either of two cases: that
//! product meets an upper bound, or every Schreier generator of every level sifts through
//! the levels below it.
//!
//! The proof takes one sift for each generator and each point of an orbit. That is why each level
//! has a few random generators of its own, and not all those of the levels below.

use super::ceiling::ceiling;
use super::{Budget, Chain, Outcome, Pool, Solved, Transversal, order};
use crate::Integer;
use crate::permutation::table::{Partition, Point, identity, is_identity, power};
use crate::random::Random;

/// A guess stands once this many random elements in a row add nothing to it.
const PATIENCE: usize = 3;

struct Level<P> {
    generators: Vec<Vec<P>>,
    transversal: Transversal<P>,
    pool: Pool<P>,
    /// For each generator, at how many points of the orbit its Schreier generator has sifted.
    proved: Vec<usize>,
    /// The random elements still to try.
    probes: usize,
}

struct Builder<'a, P> {
    degree: usize,
    levels: Vec<Level<P>>,
    random: Random,
    budget: &'a mut Budget,
}

impl<'a, P: Point> Builder<'a, P> {
    /// There is at least one generator.
    fn new(generators: &[Vec<P>], base: Option<usize>, budget: &'a mut Budget) -> Outcome<Self> {
        let mut builder = Self {
            degree: generators[0].len(),
            levels: Vec::new(),
            random: Random(1),
            budget,
        };
        let mut chosen = generators.to_vec();
        if generators.len() > 2 {
            let mut pool = Pool::new(generators);
            builder.budget.spend(16 * pool.cost())?;
            (0..8).for_each(|_| _ = pool.draw(&mut builder.random));
            chosen = few(builder.degree, || pool.draw(&mut builder.random).to_vec());
        }
        if chosen.is_empty() {
            chosen.push(generators[0].clone());
        }
        builder.descend(chosen, base)?;
        Ok(builder)
    }

    /// Adds a last level with these generators, and guesses the levels below it.
    fn descend(&mut self, mut generators: Vec<Vec<P>>, mut base: Option<usize>) -> Outcome<()> {
        while !generators.is_empty() {
            // Short orbits finish one block before the next begins, which keeps the generators few.
            let base = base
                .take()
                .unwrap_or_else(|| Partition::orbits(&generators).in_least_class());
            self.budget
                .allocate(self.degree * ((2 * generators.len() + 6) * size_of::<P>() + 4))?;
            let mut level = Level {
                transversal: Transversal::new(base, self.degree),
                pool: Pool::new(&generators),
                proved: vec![0; generators.len()],
                probes: PATIENCE,
                generators,
            };
            // The user's generators may be far from random, and those drawn from them are not.
            let stirs = if self.levels.is_empty() {
                2 * self.degree.ilog2()
            } else {
                1
            };
            (0..stirs).for_each(|_| _ = level.pool.draw(&mut self.random));
            level.grow(&mut self.random, self.budget)?;
            generators = match level.cyclic_stabilizer() {
                Some(only) => Vec::from_iter((!is_identity(&only)).then_some(only)),
                None => few(self.degree, || level.draw_stabilizing(&mut self.random)),
            };
            self.budget
                .spend((generators.len() + 2 * PATIENCE) * level.pool.cost())?;
            self.levels.push(level);
        }
        Ok(())
    }

    /// Whether `element` sifts through the levels from `first` on. It is used up.
    fn sifts(&mut self, first: usize, element: &mut [P]) -> Outcome<bool> {
        let levels = self.levels[first..].iter();
        let products: Option<usize> = levels.map(|level| level.transversal.strip(element)).sum();
        self.budget
            .spend((products.unwrap_or(0) + 2) * self.degree)?;
        Ok(products.is_some() && is_identity(element))
    }

    /// An element of the stabilizer at `depth` that the levels below lack, if chance finds one.
    fn probe(&mut self, depth: usize) -> Outcome<Option<Vec<P>>> {
        while let level = &mut self.levels[depth]
            && level.probes > 0
        {
            self.budget.spend(level.pool.cost())?;
            let element = level.draw_stabilizing(&mut self.random);
            if !self.sifts(depth + 1, &mut element.clone())? {
                return Ok(Some(element));
            }
            self.levels[depth].probes -= 1;
        }
        Ok(None)
    }

    /// A Schreier generator at `depth` that the levels below lack, if there is one.
    fn refute(&mut self, depth: usize) -> Outcome<Option<Vec<P>>> {
        if let Some(only) = self.levels[depth].cyclic_stabilizer() {
            return Ok((!self.sifts(depth + 1, &mut only.clone())?).then_some(only));
        }
        let mut element = identity(self.degree);
        for label in 0..self.levels[depth].generators.len() {
            for place in self.levels[depth].proved[label]..self.levels[depth].transversal.len() {
                let Level {
                    generators,
                    transversal,
                    ..
                } = &self.levels[depth];
                if !transversal.is_edge(place, label, &generators[label]) {
                    transversal.step(place, &generators[label], &mut element);
                    if !self.sifts(depth, &mut element)? {
                        let Level {
                            generators,
                            transversal,
                            ..
                        } = &self.levels[depth];
                        transversal.step(place, &generators[label], &mut element);
                        transversal.strip(&mut element);
                        return Ok(Some(element));
                    }
                }
                self.levels[depth].proved[label] = place + 1;
            }
        }
        Ok(None)
    }

    /// Gives a level a further generator, and returns the number of levels that may now be wrong.
    fn add(&mut self, depth: usize, generator: Vec<P>) -> Outcome<usize> {
        let Some(level) = self.levels.get_mut(depth) else {
            self.descend(vec![generator], None)?;
            return Ok(self.levels.len());
        };
        self.budget.allocate(2 * self.degree * size_of::<P>())?;
        level.pool.push(generator.clone());
        level.generators.push(generator);
        level.proved.push(0);
        level.probes = PATIENCE;
        level.grow(&mut self.random, self.budget)?;
        Ok(depth + 1)
    }

    /// Mends the levels from the last to the first, until no test finds a fault.
    fn mend(&mut self, given: &[Vec<P>], prove: bool) -> Outcome<()> {
        let (mut doubtful, mut given) = (self.levels.len(), given.iter());
        loop {
            let missing = match doubtful.checked_sub(1) {
                Some(depth) => match self.probe(depth)? {
                    None if prove => self.refute(depth)?,
                    found => found,
                },
                None => match given.next() {
                    Some(next) => (!self.sifts(0, &mut next.clone())?).then(|| next.clone()),
                    None => return Ok(()),
                },
            };
            doubtful = match missing {
                Some(element) => self.add(doubtful, element)?,
                None => doubtful.saturating_sub(1),
            };
        }
    }

    /// About how many steps the proof will take.
    fn proof_cost(&self) -> u64 {
        let (mut sift, mut products) = (2.0, 0.0);
        for Level {
            generators,
            transversal,
            ..
        } in self.levels.iter().rev()
        {
            let length = transversal.len() as f64;
            sift += transversal.cost() as f64 * (1.0 - length.recip());
            products += sift * length * (generators.len() - 1) as f64;
        }
        (products * self.degree as f64) as u64
    }

    /// A lower bound on the order.
    fn order(&self) -> Integer {
        order(self.levels.iter().map(|level| level.transversal.len()))
    }

    fn finish(&mut self, given: &[Vec<P>], known: Option<&Integer>) -> Outcome<()> {
        self.mend(given, false)?;
        let Some(known) = known else {
            // A short chain is far from the bound, which would be slow to multiply out.
            if 4 * self.levels.len() >= self.degree && self.order() == ceiling(given) {
                return Ok(());
            }
            self.budget.foresee(self.proof_cost())?;
            return self.mend(given, true);
        };
        while self.order() != *known {
            self.levels
                .iter_mut()
                .for_each(|level| level.probes = PATIENCE);
            self.mend(given, false)?;
        }
        Ok(())
    }

    /// The chain of the group at `depth`.
    fn into_chain(self, depth: usize) -> Chain<P> {
        let generators = self.levels.get(depth).map(|level| level.generators.clone());
        Chain {
            degree: self.degree,
            generators: generators.unwrap_or_default(),
            levels: self
                .levels
                .into_iter()
                .skip(depth)
                .map(|level| level.transversal)
                .collect(),
        }
    }
}

impl<P: Point> Level<P> {
    fn grow(&mut self, random: &mut Random, budget: &mut Budget) -> Outcome<()> {
        let shortcut = || self.pool.draw(random).to_vec();
        if !self.transversal.grow(&self.generators, budget, shortcut)? {
            self.proved.fill(0);
        }
        Ok(())
    }

    fn draw_stabilizing(&mut self, random: &mut Random) -> Vec<P> {
        let mut element = self.pool.draw(random).to_vec();
        self.transversal.strip(&mut element);
        element
    }

    /// Where there is one generator, the power of it that generates the stabilizer.
    fn cyclic_stabilizer(&self) -> Option<Vec<P>> {
        let [only] = &self.generators[..] else {
            return None;
        };
        Some(power(only, |length| self.transversal.len() % length))
    }
}

/// A few drawn elements that probably generate the group of all: any that join orbits, and at least
/// two. On a short orbit few elements often fall into a subgroup, and more cost little to prove.
fn few<P: Point>(degree: usize, mut draw: impl FnMut() -> Vec<P>) -> Vec<Vec<P>> {
    let (mut chosen, mut orbits) = (Vec::new(), Partition::new(degree));
    let (mut wanted, mut idle) = (0, 0);
    while idle < PATIENCE {
        let element = draw();
        if orbits.join_along(&element) {
            wanted = (48 / orbits.size(orbits.in_least_class())).clamp(2, 8);
        } else if chosen.len() >= wanted || is_identity(&element) || chosen.contains(&element) {
            idle += 1;
            continue;
        }
        chosen.push(element);
        idle = 0;
    }
    chosen
}

impl<P: Point> Chain<P> {
    /// The chain of at least one generator. An order that is `known` must be the true one.
    pub fn new(
        generators: &[Vec<P>],
        known: Option<&Integer>,
        budget: &mut Budget,
    ) -> Outcome<Self> {
        let mut builder = Builder::new(generators, None, budget)?;
        builder.finish(generators, known)?;
        Ok(builder.into_chain(0))
    }

    /// The chain of the stabilizer of a point that the group moves.
    pub(super) fn fixing(&self, point: usize, budget: &mut Budget) -> Outcome<Self> {
        let mut builder = Builder::new(&self.generators, Some(point), budget)?;
        builder.finish(&self.generators, Some(&order(self.indices())))?;
        Ok(builder.into_chain(1))
    }
}
