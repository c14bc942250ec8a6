//! A group of permutations, and the questions that it answers.

mod factor;
mod families;
mod giant;
mod words;

use core::{fmt, iter};
use std::sync::OnceLock;

use itertools::Itertools;

use super::chain::{Budget, order};
use super::generators::orbits;
use super::{Permutation, PermutationError};
use crate::Integer;
use crate::free::FreeGroup;
use crate::hierarchy::Group;
use crate::random::Random;
use factor::{Factor, independent};
use words::Words;

/// The group that some permutations generate.
///
/// Making one runs the Schreier–Sims algorithm. Its random steps have a fixed seed and their result
/// is proved, so every answer is exact and the same on every run. Groups are equal if they have
/// the same elements.
///
/// ```
/// use algebra_structures::permutation::{Generators, PermutationGroup};
///
/// let m11 = PermutationGroup::new("(1 2 3 4 5 6 7 8 9 10 11), (3 7 11 8)(4 10 5 6)".parse::<Generators>()?)?;
/// assert_eq!(m11.order(), &7920.into());
/// assert_eq!(m11.stabilizer(1)?.order(), &720.into());
/// assert!(m11.is_subgroup_of(&PermutationGroup::alternating(11)?));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct PermutationGroup {
    generators: Vec<Permutation>,
    factors: Vec<Factor>,
    limit: u64,
    order: OnceLock<Integer>,
    words: OnceLock<Result<Words, PermutationError>>,
}

impl PermutationGroup {
    /// The steps that [`new`](Self::new) may take: a minute or two. A step looks up one image.
    pub const DEFAULT_LIMIT: u64 = 100_000_000_000;

    /// The group that `generators` generate. With none, it is trivial.
    ///
    /// # Errors
    ///
    /// If it would take more than [`DEFAULT_LIMIT`](Self::DEFAULT_LIMIT) steps, or 2 GiB. The length
    /// of the proof is estimated before it begins.
    pub fn new(
        generators: impl IntoIterator<Item = Permutation>,
    ) -> Result<Self, PermutationError> {
        Self::with_limit(generators, Self::DEFAULT_LIMIT)
    }

    /// [`new`](Self::new), with another limit on the steps. It holds for the stabilizers too.
    pub fn with_limit(
        generators: impl IntoIterator<Item = Permutation>,
        steps: u64,
    ) -> Result<Self, PermutationError> {
        let (generators, mut budget) = (Vec::from_iter(generators), Budget::new(steps));
        let classes = independent(&generators);
        let factors = classes
            .iter()
            .map(|class| Factor::new(class, None, &mut budget))
            .try_collect()?;
        Ok(Self::assemble(generators, factors, steps))
    }

    fn assemble(generators: Vec<Permutation>, factors: Vec<Factor>, limit: u64) -> Self {
        Self {
            generators,
            factors,
            limit,
            order: OnceLock::new(),
            words: OnceLock::new(),
        }
    }

    /// The generators, as they were given.
    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    /// The largest point that the group moves; 0 if it is trivial.
    pub fn degree(&self) -> u32 {
        self.generators
            .iter()
            .map(Permutation::degree)
            .max()
            .unwrap_or(0)
    }

    /// The number of elements.
    #[doc(alias = "size")]
    pub fn order(&self) -> &Integer {
        self.order.get_or_init(|| order(self.indices().concat()))
    }

    fn indices(&self) -> Vec<Vec<usize>> {
        self.factors
            .iter()
            .map(|factor| factor.group.indices())
            .collect()
    }

    /// The orbits on `1..=degree()`. Each is sorted, and their least points rise.
    pub fn orbits(&self) -> Vec<Vec<u32>> {
        orbits(&self.generators, self.degree())
    }

    /// Whether `element` is in the group.
    pub fn contains(&self, element: &Permutation) -> bool {
        let moved_within = |factor: &Factor| {
            let table = factor.domain.restrict::<u32>(element)?;
            let moved = (0..)
                .zip(&table)
                .filter(|&(place, &image)| place != image)
                .count();
            factor.group.contains(&table).then_some(moved)
        };
        self.factors.iter().map(moved_within).sum::<Option<usize>>()
            == Some(element.support().count())
    }

    /// The subgroup that fixes `point`.
    ///
    /// # Errors
    ///
    /// If `point` is 0 or past [`Permutation::MAX_POINT`], or at the limits of [`new`](Self::new).
    pub fn stabilizer(&self, point: u32) -> Result<Self, PermutationError> {
        Permutation::check_point(point)?;
        if self
            .generators
            .iter()
            .all(|generator| generator.image(point) == point)
        {
            return Ok(self.clone());
        }
        let (mut generators, mut factors) = (self.generators.clone(), self.factors.clone());
        for factor in &mut factors {
            if let Some(place) = factor.domain.place(point - 1) {
                factor.group = factor
                    .group
                    .stabilizer(place, &mut Budget::new(self.limit))?;
                generators.retain(|generator| {
                    generator
                        .support()
                        .any(|moved| factor.domain.place(moved).is_none())
                });
                generators.extend(factor.generators());
            }
        }
        Ok(Self::assemble(generators, factors, self.limit))
    }

    /// The element for one choice below each index of each factor.
    fn element(&self, choices: &[Vec<usize>]) -> Permutation {
        let end = self.factors.iter().map(|factor| factor.domain.end()).max();
        let mut table: Vec<u32> = (0..end.unwrap_or(0)).collect();
        for (factor, choices) in self.factors.iter().zip(choices) {
            factor
                .domain
                .embed(&factor.group.element(choices), &mut table);
        }
        Permutation::from_table(table)
    }

    /// Every element once, the identity first. Each is made when it is asked for.
    ///
    /// ```
    /// # use algebra_structures::permutation::PermutationGroup;
    /// assert_eq!(PermutationGroup::alternating(4)?.elements().count(), 12);
    /// # Ok::<(), algebra_structures::permutation::PermutationError>(())
    /// ```
    pub fn elements(&self) -> impl Iterator<Item = Permutation> {
        let indices = self.indices();
        let zeros = indices
            .iter()
            .map(|indices| vec![0; indices.len()])
            .collect_vec();
        let counted =
            iter::successors(Some(zeros), move |choices| {
                let mut next = choices.clone();
                let has_room = next.iter_mut().flatten().zip(indices.iter().flatten()).any(
                    |(choice, index)| {
                        *choice = (*choice + 1) % index;
                        *choice != 0
                    },
                );
                has_room.then_some(next)
            });
        counted.map(|choices| self.element(&choices))
    }

    /// Endless uniform random elements, which depend only on the generators and the seed.
    ///
    /// ```
    /// # use algebra_structures::permutation::PermutationGroup;
    /// assert!(PermutationGroup::alternating(50)?.random_elements(7).take(9).all(|g| g.sign() == 1));
    /// # Ok::<(), algebra_structures::permutation::PermutationError>(())
    /// ```
    pub fn random_elements(&self, seed: u64) -> impl Iterator<Item = Permutation> {
        let (indices, mut random) = (self.indices(), Random(seed));
        iter::repeat_with(move || {
            let choose =
                |indices: &Vec<usize>| indices.iter().map(|&index| random.below(index)).collect();
            self.element(&indices.iter().map(choose).collect_vec())
        })
    }

    /// `element` as a word in the indices of the [`generators`](Self::generators). The word is
    /// short, but seldom the shortest. The first call builds a table, which later calls share.
    ///
    /// # Errors
    ///
    /// If `element` is not in the group, or the table would pass the limits of [`new`](Self::new).
    ///
    /// ```
    /// # use algebra_structures::permutation::PermutationGroup;
    /// let (group, element) = (PermutationGroup::symmetric(9)?, "(2 7)(3 9 4)".parse()?);
    /// let word = group.word(&element)?;
    /// assert_eq!(word.homomorphism(|&index| group.generators()[index].clone()), element);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "factorization")]
    pub fn word(&self, element: &Permutation) -> Result<FreeGroup<usize>, PermutationError> {
        if !self.contains(element) {
            return Err(PermutationError::NotAMember);
        }
        let words = self.words.get_or_init(|| Words::new(self));
        words
            .as_ref()
            .map_err(Clone::clone)?
            .spell(element)
            .ok_or(PermutationError::NotAMember)
    }

    /// Whether every element is in `other`.
    pub fn is_subgroup_of(&self, other: &Self) -> bool {
        self.generators
            .iter()
            .all(|generator| other.contains(generator))
    }

    /// Whether this is a subgroup of `other` that conjugation in `other` keeps.
    pub fn is_normal_in(&self, other: &Self) -> bool {
        let mut pairs = self.generators.iter().cartesian_product(&other.generators);
        self.is_subgroup_of(other) && pairs.all(|(own, by)| self.contains(&own.conjugate(by)))
    }
}

impl PartialEq for PermutationGroup {
    fn eq(&self, other: &Self) -> bool {
        self.is_subgroup_of(other) && other.is_subgroup_of(self)
    }
}

impl Eq for PermutationGroup {}

/// As GAP prints a group: `Group([ (1,2), (1,2,3) ])`.
impl fmt::Display for PermutationGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.generators[..] {
            [] => f.write_str("Group(())"),
            generators => write!(f, "Group([ {} ])", generators.iter().join(", ")),
        }
    }
}

derived!(Debug [] PermutationGroup);
