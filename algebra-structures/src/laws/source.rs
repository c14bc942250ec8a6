//! The choices from which a sample is made.

use crate::finite::Finite;
use crate::random::split_mix;

/// A stream of choices, from which a [`Sample`](super::Sample) is made.
///
/// The checker draws the choices at random, counts through all of them, or replays smaller ones, so
/// one function serves to sample, to enumerate and to shrink. The idea is from David MacIver's
/// Hypothesis. Smaller choices should make simpler values.
///
/// ```
/// use algebra_structures::laws::{Laws, Source};
///
/// let word = |source: &mut Source| source.list(5, |s| s.below(3));
/// let laws = Laws::new().equation_over("words are palindromes", word, |[w]| {
///     (w.iter().rev().copied().collect(), w)
/// });
/// assert_eq!(laws.check().unwrap_err().counterexample()[0].len(), "[0, 1]".len());
/// ```
#[derive(Debug)]
pub struct Source {
    /// The choices to repeat, and then those made.
    choices: Vec<u64>,
    /// For each choice made, the largest that it could have been.
    limits: Vec<u64>,
    /// The state of the generator. Without one, new choices are 0.
    state: Option<u64>,
}

impl Source {
    pub(super) fn random(seed: u64) -> Self {
        Self {
            state: Some(seed),
            ..Self::replay(Vec::new())
        }
    }

    pub(super) fn replay(choices: Vec<u64>) -> Self {
        Self {
            choices,
            limits: Vec::new(),
            state: None,
        }
    }

    /// The choices made.
    pub(super) fn made(&self) -> &[u64] {
        &self.choices[..self.limits.len()]
    }

    /// How many cases there would be if all had the shape of the last.
    pub(super) fn cases(&self) -> f64 {
        self.limits
            .iter()
            .map(|&limit| limit as f64 + 1.0)
            .product()
    }

    /// Prepares a new random case.
    pub(super) fn forget(&mut self) {
        self.choices.clear();
        self.limits.clear();
    }

    /// Prepares the next case in counting order; `false` after the last.
    pub(super) fn advance(&mut self) -> bool {
        let Some(at) = self
            .made()
            .iter()
            .zip(&self.limits)
            .rposition(|(c, limit)| c < limit)
        else {
            return false;
        };
        self.choices.truncate(at + 1);
        self.choices[at] += 1;
        self.limits.clear();
        true
    }

    /// A choice in `0..=limit`, which `fresh` makes from a random word if none is recorded.
    #[inline]
    fn choose(&mut self, limit: u64, fresh: impl FnOnce(u64) -> u64) -> u64 {
        let at = self.limits.len();
        if at == self.choices.len() {
            self.choices.push(
                self.state
                    .as_mut()
                    .map_or(0, |state| fresh(split_mix(state))),
            );
        }
        self.limits.push(limit);
        self.choices[at] = self.choices[at].min(limit);
        self.choices[at]
    }

    /// A number in `0..count`, all equally likely; 0 if there is none.
    #[inline]
    pub fn below(&mut self, count: u64) -> u64 {
        self.choose(count.saturating_sub(1), |word| {
            ((u128::from(word) * u128::from(count)) >> 64) as u64
        })
    }

    /// A number in `0..=limit`. Small numbers, powers of two and the limit are favoured, since faults
    /// gather there.
    #[inline]
    pub fn up_to(&mut self, limit: u64) -> u64 {
        self.choose(limit, |mut word| {
            let (kind, shift) = (word % 8, (word >> 8) % u64::from(limit.max(1).ilog2() + 1));
            let word = split_mix(&mut word);
            let within = |n: u64| limit.checked_add(1).map_or(n, |count| n % count);
            match kind {
                0 | 1 => within(word % 4),
                2 => limit.saturating_sub(word % 3),
                3 => within((1 << shift) - 1 + word % 3),
                4 | 5 => within(word) >> shift,
                _ => within(word),
            }
        })
    }

    /// A number in `-limit..=limit`, counted as 0, 1, −1, 2, −2, ….
    pub fn signed(&mut self, limit: u32) -> i64 {
        zigzag(self.up_to(2 * u64::from(limit)))
    }

    /// Any member of a finite type.
    pub fn member<T: Finite>(&mut self) -> T {
        T::from_index(self.up_to(T::COUNT.saturating_sub(1))).expect("the type has a member")
    }

    /// At most `longest` items.
    pub fn list<T>(&mut self, longest: usize, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let mut items = Vec::new();
        // Each item follows a choice of its own, so that shrinking can cut out the two together.
        while let room @ 1.. = (longest - items.len()) as u64
            && self.choose(1, |word| u64::from(word % room.saturating_add(1) != 0)) == 1
        {
            items.push(item(self));
        }
        items
    }

    /// The value of a term of at most 16 leaves. `node` may choose among several operations.
    pub fn tree<T>(
        &mut self,
        leaf: impl Fn(&mut Self) -> T,
        node: impl Fn(&mut Self, T, T) -> T,
    ) -> T {
        self.subtree(4, &leaf, &node)
    }

    fn subtree<T>(
        &mut self,
        depth: u32,
        leaf: &impl Fn(&mut Self) -> T,
        node: &impl Fn(&mut Self, T, T) -> T,
    ) -> T {
        if self.below(if depth == 0 { 1 } else { 2 }) == 0 {
            return leaf(self);
        }
        let [left, right] = [(); 2].map(|()| self.subtree(depth - 1, leaf, node));
        node(self, left, right)
    }
}

/// Counts the integers as 0, 1, −1, 2, −2, …, wrapping at the end.
pub(super) fn zigzag(n: u64) -> i64 {
    let half = n.div_ceil(2) as i64;
    if n % 2 == 1 { half } else { -half }
}
