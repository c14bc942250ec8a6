//! The subtrees that count digits: the length of a run, or of a gap between ones.

use core::cmp::Ordering;
use core::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher};
use std::hash::DefaultHasher;
use std::sync::Arc;

use super::memo::{Operation, recall};
use super::{MAX_HEIGHT, MAX_SIZE, NaturalError, Outcome, RunTree};

/// A subtree. One that is worth less than 2⁶⁴ is packed into a word.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Count {
    Small(u64),
    Large(Arc<Subtree>),
}

#[derive(PartialEq, Eq)]
pub(super) struct Subtree {
    /// The hash of `value`. It comes first, so that unequal trees are told apart at once.
    digest: u64,
    size: u64,
    height: u32,
    value: RunTree,
}

impl Hash for Subtree {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.digest.hash(state);
    }
}

/// The size and the height of a tree with these subtrees.
fn measure<'a>(counts: impl Iterator<Item = &'a Count>) -> (u64, u32) {
    counts.fold((0, 0), |(size, height), count| match count {
        Count::Small(_) => (size + 1, height),
        Count::Large(tree) => (size + 1 + tree.size, height.max(1 + tree.height)),
    })
}

/// About how much work a pass over a tree with these subtrees is. A node inside a large subtree
/// costs far more than a count in a word.
pub(super) fn weight<'a>(counts: impl Iterator<Item = &'a Count>) -> usize {
    let weight = |count: &Count| match count {
        Count::Small(_) => 1,
        Count::Large(tree) => 16 * tree.size as usize,
    };
    counts.map(weight).fold(0, usize::saturating_add)
}

/// Checks a tree with these subtrees against the limits.
pub(super) fn admit<'a>(counts: impl Iterator<Item = &'a Count>) -> Outcome<()> {
    match measure(counts) {
        (size, _) if size > MAX_SIZE => Err(NaturalError::TooLarge),
        (_, height) if height > MAX_HEIGHT => Err(NaturalError::TooTall),
        _ => Ok(()),
    }
}

impl Count {
    pub fn of(mut value: RunTree) -> Self {
        value.word().map_or_else(
            || {
                value.shrink_to_fit();
                let (size, height) = measure(value.counts());
                Self::Large(Arc::new(Subtree {
                    digest: BuildHasherDefault::<DefaultHasher>::default().hash_one(&value),
                    size,
                    height,
                    value,
                }))
            },
            Self::Small,
        )
    }

    pub fn value(&self) -> RunTree {
        match self {
            Self::Small(n) => RunTree::from(*n),
            Self::Large(tree) => tree.value.clone(),
        }
    }

    pub fn small(&self) -> Option<u64> {
        match self {
            Self::Small(n) => Some(*n),
            Self::Large(_) => None,
        }
    }
}

/// A count in the middle of a calculation: a large tree, if there is one, plus an offset.
///
/// Carries take a few digits from a run and give a few back. Were each of those a call on the
/// subtree, the work would be exponential in the height of a tower. Here they are one call.
#[derive(Clone, Default)]
pub(super) struct Length {
    large: Option<Arc<Subtree>>,
    /// Beside a large tree it is within `SLACK` of zero, so the sum is positive.
    offset: i128,
}

const SLACK: u128 = 1 << 62;

impl From<u64> for Length {
    #[inline]
    fn from(n: u64) -> Self {
        Self {
            large: None,
            offset: n.into(),
        }
    }
}

impl From<Count> for Length {
    #[inline]
    fn from(count: Count) -> Self {
        match count {
            Count::Small(n) => n.into(),
            Count::Large(tree) => Self {
                large: Some(tree),
                offset: 0,
            },
        }
    }
}

impl From<RunTree> for Length {
    fn from(value: RunTree) -> Self {
        Count::of(value).into()
    }
}

/// The sign and the size of `tree + offset`.
fn shifted(tree: &RunTree, offset: i128) -> (Ordering, RunTree) {
    let size = RunTree::from_wide(offset.unsigned_abs());
    if offset < 0 {
        tree.distance(&size)
    } else {
        (Ordering::Greater, tree.plus(&size))
    }
}

impl Length {
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.large.is_none() && self.offset == 0
    }

    /// The sign and the size of `self + offset`.
    #[inline]
    fn moved(mut self, offset: i128) -> (Ordering, Self) {
        self.offset += offset;
        match &self.large {
            None => (
                self.offset.cmp(&0),
                Self {
                    large: None,
                    offset: self.offset.abs(),
                },
            ),
            Some(_) if self.offset.unsigned_abs() <= SLACK => (Ordering::Greater, self),
            Some(tree) => {
                let (sign, size) = shifted(&tree.value, self.offset);
                (sign, size.into())
            }
        }
    }

    /// One less. It is not zero.
    #[inline]
    pub fn less_one(self) -> Self {
        self.moved(-1).1
    }

    #[inline]
    pub fn plus(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        match (&self.large, &other.large) {
            (Some(a), Some(b)) => {
                let question = (Operation::Plus, a.clone(), b.clone());
                let (_, sum) = recall(question, || {
                    (Ordering::Greater, Count::of(a.value.plus(&b.value)))
                });
                Self::from(sum).moved(self.offset + other.offset).1
            }
            (_, None) => self.moved(other.offset).1,
            (None, _) => other.moved(self.offset).1,
        }
    }

    /// How `self` compares with `other`, and how far apart they are.
    #[inline]
    pub fn distance(&self, other: &Self) -> (Ordering, Self) {
        let tree = |tree: &Option<Arc<Subtree>>| Self {
            large: tree.clone(),
            offset: 0,
        };
        let (order, apart) = match (&self.large, &other.large) {
            (Some(a), Some(b)) if a == b => (Ordering::Equal, Self::default()),
            (Some(a), Some(b)) => {
                let (order, apart) = recall((Operation::Distance, a.clone(), b.clone()), || {
                    let (order, apart) = a.value.distance(&b.value);
                    (order, Count::of(apart))
                });
                (order, apart.into())
            }
            (_, None) => (Ordering::Greater, tree(&self.large)),
            (None, _) => (Ordering::Less, tree(&other.large)),
        };
        let offset = self.offset - other.offset;
        if order.is_lt() {
            let (sign, size) = apart.moved(-offset);
            (sign.reverse(), size)
        } else {
            apart.moved(offset)
        }
    }

    #[inline]
    pub fn settle(self) -> Count {
        match (self.large, self.offset) {
            (None, n) => u64::try_from(n)
                .map_or_else(|_| Count::of(RunTree::from_wide(n as u128)), Count::Small),
            (Some(tree), 0) => Count::Large(tree),
            (Some(tree), offset) => Count::of(shifted(&tree.value, offset).1),
        }
    }
}
