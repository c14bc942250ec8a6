//! The run-length-compressed trees, and the operations at their lowest digits.

mod columns;
mod integer;
mod products;

use core::cmp::Ordering;
use std::borrow::Cow;

use algebra_core::Recursive;

use super::count::{Count, Length, admit};
use super::{Outcome, RunF};

pub(super) use products::{dense_product, foresee_product, power};

/// A natural number as a term of [`RunAlg`](super::RunAlg): the runs of its digits in bijective
/// base 2, where the length of each run is such a tree again.
///
/// Towers of exponents and their neighbours on both sides are small. The operations are those of
/// [`Natural`](super::Natural), and every [scheme](algebra_core::scheme) folds it.
///
/// ```
/// use algebra_structures::natural::{Natural, RunTree};
///
/// assert_eq!(RunTree::from(10).to_string(), "W (V M M) (V M M)");
/// let mersenne: RunTree = "2^(2^127 - 1) - 1".parse()?;
/// assert_eq!(mersenne.bits().to_integer()?, i128::MAX.into());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct RunTree {
    /// The highest run is first. None is empty, and the digits alternate.
    runs: Vec<(Digit, Count)>,
}

/// A digit of bijective base 2, with its worth.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Digit {
    O = 1,
    I = 2,
}

impl RunTree {
    pub(super) fn runs(&self) -> &[(Digit, Count)] {
        &self.runs
    }

    pub(super) fn counts(&self) -> impl Iterator<Item = &Count> {
        self.runs.iter().map(|(_, count)| count)
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.runs.shrink_to_fit();
    }

    pub(super) fn admitted(self) -> Outcome<Self> {
        admit(self.counts()).map(|()| self)
    }

    pub(super) fn lowest(&self) -> Option<Digit> {
        self.runs.last().map(|&(digit, _)| digit)
    }

    /// Removes the lowest run if it is of this digit, and gives its length.
    pub(super) fn pop_run(&mut self, digit: Digit) -> Length {
        let run = self.runs.pop_if(|(lowest, _)| *lowest == digit);
        run.map_or_else(Length::default, |(_, count)| count.into())
    }

    /// Applies a digit `length` times.
    pub(super) fn push_run(&mut self, digit: Digit, length: impl Into<Length>) {
        let length = self.pop_run(digit).plus(length);
        if !length.is_zero() {
            self.runs.push((digit, length.settle()));
        }
    }

    pub(super) fn pop_digit(&mut self) -> Option<Digit> {
        let digit = self.lowest()?;
        let rest = self.pop_run(digit).less_one();
        self.push_run(digit, rest);
        Some(digit)
    }

    /// `Iᵏ (O x) + 1 = Oᵏ (I x)`, and `Iᵏ B + 1 = Oᵏ⁺¹ B`.
    pub(super) fn increment(&mut self) {
        let carried = self.pop_run(Digit::I);
        if self.pop_digit().is_some() {
            self.push_run(Digit::I, 1);
            self.push_run(Digit::O, carried);
        } else {
            self.push_run(Digit::O, carried.plus(1));
        }
    }

    /// Undoes [`increment`](Self::increment); `None` for zero.
    pub(super) fn decrement(&mut self) -> Option<()> {
        self.lowest()?;
        let borrowed = self.pop_run(Digit::O);
        if self.pop_digit().is_some() {
            self.push_run(Digit::O, 1);
            self.push_run(Digit::I, borrowed);
        } else {
            self.push_run(Digit::I, borrowed.less_one());
        }
        Some(())
    }

    /// Times 2ᵏ. The digits of `n − 1` are the bits of `n` below the highest, with `O` for 0.
    pub(super) fn shifted_up(mut self, places: impl Into<Length>) -> Self {
        if self.decrement().is_some() {
            self.push_run(Digit::O, places);
            self.increment();
        }
        self
    }

    /// Divided by 2ᵏ, and rounded down.
    pub(super) fn shifted_down(mut self, mut places: Length) -> Self {
        if self.decrement().is_none() {
            return self;
        }
        while !places.is_zero() {
            let Some((digit, count)) = self.runs.pop() else {
                return self;
            };
            let (order, apart) = places.distance(&count.into());
            if order.is_lt() {
                self.push_run(digit, apart);
                break;
            }
            places = apart;
        }
        self.increment();
        self
    }

    /// `k` and the odd `m` with `self = 2ᵏ m`; `None` for zero.
    pub(super) fn split_twos(mut self) -> Option<(Length, Self)> {
        self.decrement()?;
        let twos = self.pop_run(Digit::O);
        self.increment();
        Some((twos, self))
    }

    fn digit_count(&self) -> Length {
        self.counts().cloned().fold(Length::default(), Length::plus)
    }

    pub(super) fn bit_length(&self) -> Length {
        let mut lower = self.clone();
        match lower.decrement() {
            Some(()) => lower.digit_count().plus(1),
            None => Length::default(),
        }
    }

    /// The number with these runs, the lowest first. They may be empty, and need not alternate.
    pub(super) fn from_rising(runs: impl IntoIterator<Item = (Digit, Length)>) -> Self {
        let mut digits = columns::Digits::default();
        runs.into_iter()
            .for_each(|(digit, length)| digits.push(digit, length));
        digits.finish()
    }
}

impl Ord for RunTree {
    fn cmp(&self, other: &Self) -> Ordering {
        compare([self, other].map(Cow::Borrowed))
    }
}

/// The number with more digits is the greater. At one length, the highest run that differs decides.
/// Either way the answer is that for two subtrees, so this is a loop, and it subtracts nothing.
pub(super) fn compare([mut a, mut b]: [Cow<'_, RunTree>; 2]) -> Ordering {
    loop {
        let mut counts = [&a, &b].map(|n| n.digit_count().settle());
        if counts[0] == counts[1] {
            counts = match a.runs.iter().zip(&b.runs).find(|(x, y)| x != y) {
                None => return Ordering::Equal,
                Some(((x, _), (y, _))) if x != y => return x.cmp(y),
                Some(((Digit::I, m), (_, n)) | ((Digit::O, n), (_, m))) => [m.clone(), n.clone()],
            };
        }
        match counts.each_ref().map(Count::small) {
            [Some(m), Some(n)] => return m.cmp(&n),
            _ => [a, b] = counts.map(|count| Cow::Owned(count.value())),
        }
    }
}

impl Recursive for RunTree {
    type Base = RunF;

    fn into_layer(mut self) -> RunF<Self> {
        let Some((digit, count)) = self.runs.pop() else {
            return RunF::M;
        };
        let further = Length::from(count).less_one().settle().value();
        match digit {
            Digit::O => RunF::V(further, self),
            Digit::I => RunF::W(further, self),
        }
    }
}
