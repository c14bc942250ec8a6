//! Words whose letters commute.

use core::mem::swap;
use std::collections::BTreeMap;

use num_traits::Zero;

use super::FreeGroup;
use crate::Integer;
use crate::hierarchy::{AbelianGroup, Group, Monoid, Semigroup};

/// An element of the free abelian group on `G`: an exponent for each generator, nearly all zero.
///
/// It prints and parses as a [`FreeGroup`] does, with the generators in order.
///
/// ```
/// use algebra_structures::free::FreeAbelianGroup;
///
/// let word: FreeAbelianGroup<char> = "c b a b c^-1".parse()?;
/// assert_eq!((word.to_string().as_str(), word.exponent(&'b')), ("a b^2", 2.into()));
/// # Ok::<(), algebra_structures::ParseError>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FreeAbelianGroup<G>(BTreeMap<G, Integer>);

impl<G> Default for FreeAbelianGroup<G> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<G> FreeAbelianGroup<G> {
    /// Whether every exponent is zero.
    pub fn is_identity(&self) -> bool {
        self.0.is_empty()
    }

    /// The generators whose exponent is not zero, rising, with that exponent.
    pub fn syllables(&self) -> impl DoubleEndedIterator<Item = (&G, &Integer)> + ExactSizeIterator {
        self.0.iter()
    }

    /// Renames the generators.
    pub fn map<H: Ord>(&self, mut rename: impl FnMut(&G) -> H) -> FreeAbelianGroup<H> {
        self.0.iter().map(|(g, n)| (rename(g), n.clone())).collect()
    }

    /// The value under the one homomorphism that sends each generator to its `image`.
    pub fn homomorphism<H: AbelianGroup>(&self, image: impl Fn(&G) -> H) -> H {
        let factors = self.0.iter().map(|(g, n)| image(g).pow(n));
        factors.fold(H::empty(), H::combine)
    }

    /// Puts a word in the place of each generator.
    pub fn bind<H: Clone + Ord>(
        &self,
        word: impl Fn(&G) -> FreeAbelianGroup<H>,
    ) -> FreeAbelianGroup<H> {
        self.homomorphism(word)
    }

    /// Applies each generator to each of `arguments`, by `call`. The exponents multiply.
    pub fn apply<A, B: Clone + Ord>(
        &self,
        arguments: &FreeAbelianGroup<A>,
        call: impl Fn(&G, &A) -> B,
    ) -> FreeAbelianGroup<B> {
        self.bind(|function| arguments.map(|argument| call(function, argument)))
    }
}

impl<G: Ord> FreeAbelianGroup<G> {
    /// The word of one letter.
    pub fn pure(generator: G) -> Self {
        Self::from_iter([(generator, 1)])
    }

    /// The exponent of a generator.
    pub fn exponent(&self, generator: &G) -> Integer {
        self.0.get(generator).cloned().unwrap_or_default()
    }

    fn insert(&mut self, generator: G, exponent: Integer) {
        let sum = self.0.remove(&generator).unwrap_or_default() + exponent;
        if !sum.is_zero() {
            self.0.insert(generator, sum);
        }
    }
}

impl<G: Ord, N: Into<Integer>> FromIterator<(G, N)> for FreeAbelianGroup<G> {
    fn from_iter<I: IntoIterator<Item = (G, N)>>(syllables: I) -> Self {
        let mut word = Self::default();
        syllables
            .into_iter()
            .for_each(|(g, n)| word.insert(g, n.into()));
        word
    }
}

/// Abelianization: lets the letters commute.
impl<G: Clone + Ord> From<&FreeGroup<G>> for FreeAbelianGroup<G> {
    fn from(word: &FreeGroup<G>) -> Self {
        word.syllables()
            .map(|(g, n)| (g.clone(), n.clone()))
            .collect()
    }
}

impl<G: Ord> Semigroup for FreeAbelianGroup<G> {
    fn append(&mut self, mut other: Self) {
        if self.0.len() < other.0.len() {
            swap(self, &mut other);
        }
        other.0.into_iter().for_each(|(g, n)| self.insert(g, n));
    }
}

impl<G: Ord> Monoid for FreeAbelianGroup<G> {
    fn empty() -> Self {
        Self::default()
    }
}

impl<G: Clone + Ord> Group for FreeAbelianGroup<G> {
    fn inverse(&self) -> Self {
        self.pow(&Integer::from(-1))
    }

    fn pow(&self, exponent: &Integer) -> Self {
        self.0
            .iter()
            .map(|(g, n)| (g.clone(), n * exponent))
            .collect()
    }
}

claim!([G: Clone + Ord] FreeAbelianGroup<G>: AbelianGroup);
multiplicative!([G: Clone + Ord] FreeAbelianGroup<G>);
