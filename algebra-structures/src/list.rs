//! The free monoid.

use core::fmt::{self, Display};
use core::ops::{Add, Deref};
use core::str::FromStr;
use std::collections::VecDeque;

use itertools::Itertools;
use num_traits::{FromPrimitive, Zero};

use crate::ParseError;
use crate::hierarchy::{Monoid, Semigroup};
use crate::text::Piece;

/// A list, whose `+` joins and whose literals have one item. Evaluating a sum in it lists the leaves.
///
/// It is a [`Monoid`] but no [`AdditiveMonoid`](crate::hierarchy::AdditiveMonoid), since joining
/// does not commute. A join moves the shorter list, so a fold from either side takes linear time.
///
/// ```
/// use algebra_structures::List;
///
/// let joined = "[1, 2]".parse::<List<i64>>()? + List::from(vec![3]);
/// assert_eq!((joined.to_string().as_str(), joined.len()), ("[1, 2, 3]", 3));
/// # Ok::<(), algebra_structures::ParseError>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct List<T>(VecDeque<T>);

impl<T> Deref for List<T> {
    type Target = VecDeque<T>;
    fn deref(&self) -> &VecDeque<T> {
        &self.0
    }
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(VecDeque::new())
    }
}

impl<T> From<Vec<T>> for List<T> {
    fn from(items: Vec<T>) -> Self {
        Self(items.into())
    }
}

impl<T> From<List<T>> for Vec<T> {
    fn from(list: List<T>) -> Self {
        list.0.into()
    }
}

impl<T> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(items.into_iter().collect())
    }
}

impl<T> Semigroup for List<T> {
    fn append(&mut self, mut other: Self) {
        if self.len() >= other.len() {
            self.0.extend(other.0);
        } else {
            self.0
                .drain(..)
                .rev()
                .for_each(|item| other.0.push_front(item));
            *self = other;
        }
    }
}

impl<T> Monoid for List<T> {
    fn empty() -> Self {
        Self::default()
    }
}

impl<T> Add for List<T> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self.combine(other)
    }
}

impl<T> Zero for List<T> {
    fn zero() -> Self {
        Self::default()
    }
    fn is_zero(&self) -> bool {
        self.is_empty()
    }
}

impl<T: Display> Display for List<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}]", self.iter().format(", "))
    }
}

impl<T: fmt::Debug> fmt::Debug for List<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: FromStr<Err: Display + 'static>> FromStr for List<T> {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Piece::new(text)
            .list('[', ']')?
            .into_iter()
            .map(Piece::parse)
            .collect()
    }
}

by_reference!([T: Clone] List<T>: Add);
never_fails!([T: Clone] List<T>: Add);
literals!([T: FromPrimitive] List<T>: T => |item| Self::from_iter([item]));
