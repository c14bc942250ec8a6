//! Functions on a finite type, as tables.

use core::fmt::{self, Debug, Display};
use core::marker::PhantomData;
use core::str::FromStr;

use itertools::Itertools;

use super::{Finite, counted};
use crate::ParseError;
use crate::hierarchy::{Monoid, Semigroup};
use crate::text::Piece;

/// A function from a finite type, kept as the table of its values. Two are equal if they agree
/// everywhere.
///
/// Functions from a type to itself are a [`Monoid`] under composition from left to right, as
/// [`Endo`](algebra_core::monoid::Endo) is. They are no group, because only some have an
/// [inverse](Self::inverse). Functions into a ring are a ring, point by point. A domain of more than
/// 2²⁴ members fails to build.
///
/// ```
/// use algebra_structures::{finite::Function, hierarchy::Semigroup, number::Modular};
///
/// let double = Function::new(|n: Modular<3>| n + n);
/// assert_eq!(double.to_string(), "{0 -> 0, 1 -> 2, 2 -> 1}");
/// assert_eq!(double.inverse().as_ref(), Ok(&double));
/// assert_eq!(double.clone().combine(double), Function::identity());
/// ```
pub struct Function<A, B> {
    /// By the number of the argument.
    pub(super) values: Vec<B>,
    domain: PhantomData<fn(A)>,
}

/// Why a [`Function`] has no inverse.
///
/// ```
/// use algebra_structures::finite::{Function, InverseError};
///
/// let error = Function::new(|_: bool| true).inverse().unwrap_err();
/// assert_eq!(error, InverseError::NotInjective { first: false, second: true });
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InverseError<A, B> {
    /// Two arguments have the same value.
    #[error("the function has no inverse: {first:?} and {second:?} have the same value")]
    NotInjective {
        /// One argument.
        first: A,
        /// A later one.
        second: A,
    },
    /// A member is no value.
    #[error("the function has no inverse: nothing has the value {missed:?}")]
    NotSurjective {
        /// The first such member.
        missed: B,
    },
}

impl<A, B> Function<A, B> {
    pub(super) fn from_values(values: impl IntoIterator<Item = B>) -> Self {
        Self {
            values: values.into_iter().collect(),
            domain: PhantomData,
        }
    }

    /// Applies `f` to each value.
    pub fn map<C>(self, f: impl FnMut(B) -> C) -> Function<A, C> {
        Function::from_values(self.values.into_iter().map(f))
    }
}

impl<A: Finite, B> Function<A, B> {
    /// The length of the table.
    const LENGTH: u32 = {
        assert!(
            A::COUNT <= 1 << 24,
            "the domain of a `Function` must have at most 2^24 members"
        );
        A::COUNT as u32
    };

    /// Tabulates `f`.
    pub fn new(f: impl FnMut(A) -> B) -> Self {
        Self::from_values(A::members().take(Self::LENGTH as usize).map(f))
    }

    /// The function that has one value everywhere.
    pub fn constant(value: B) -> Self
    where
        B: Clone,
    {
        Self::new(|_| value.clone())
    }

    /// The value at `argument`.
    pub fn apply(&self, argument: &A) -> &B {
        &self.values[argument.index() as usize]
    }

    /// Each argument with its value.
    pub fn iter(&self) -> impl Iterator<Item = (A, &B)> {
        A::members().zip(&self.values)
    }
}

impl<A: Finite, B: Finite> Function<A, B> {
    /// First `self`, then `next`.
    pub fn then<C: Clone>(&self, next: &Function<B, C>) -> Function<A, C> {
        Function::from_values(self.values.iter().map(|value| next.apply(value).clone()))
    }

    /// The function that undoes this one, if each member of `B` is the value of one argument.
    pub fn inverse(&self) -> Result<Function<B, A>, InverseError<A, B>> {
        let mut sources = Function::<B, Option<A>>::new(|_| None);
        for (second, value) in self.iter() {
            let source = &mut sources.values[value.index() as usize];
            if let Some(first) = source.take() {
                return Err(InverseError::NotInjective { first, second });
            }
            *source = Some(second);
        }
        let pairs = B::members().zip(sources.values);
        let sources =
            pairs.map(|(missed, source)| source.ok_or(InverseError::NotSurjective { missed }));
        sources.process_results(|sources| Function::from_values(sources))
    }
}

impl<A: Finite> Function<A, A> {
    /// The function that changes nothing.
    pub fn identity() -> Self {
        Self::new(|a| a)
    }
}

impl<A: Finite + Clone> Semigroup for Function<A, A> {
    fn append(&mut self, other: Self) {
        *self = self.then(&other);
    }
}

impl<A: Finite + Clone> Monoid for Function<A, A> {
    fn empty() -> Self {
        Self::identity()
    }
}

/// The values are the digits of the number, with that of the first argument lowest.
impl<A: Finite, B: Finite> Finite for Function<A, B> {
    const COUNT: u64 = counted(B::COUNT.checked_pow(Self::LENGTH));

    fn from_index(index: u64) -> Option<Self> {
        let mut rest = (index < Self::COUNT).then_some(index)?;
        let digits = (0..Self::LENGTH).map(|_| {
            let digit = rest % B::COUNT;
            rest /= B::COUNT;
            B::from_index(digit)
        });
        digits.collect::<Option<Vec<_>>>().map(Self::from_values)
    }

    fn index(&self) -> u64 {
        // The remainder changes nothing, but refuses to build for a type too large to count.
        self.values
            .iter()
            .rfold(0, |high, value| high * B::COUNT + value.index())
            % Self::COUNT
    }
}

// Derived impls would ask the same of the domain.
impl<A, B: Clone> Clone for Function<A, B> {
    fn clone(&self) -> Self {
        Self::from_values(self.values.iter().cloned())
    }
}

impl<A, B: PartialEq> PartialEq for Function<A, B> {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values
    }
}

impl<A, B: Eq> Eq for Function<A, B> {}

impl<A, B: core::hash::Hash> core::hash::Hash for Function<A, B> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.values.hash(state);
    }
}

impl<A: Finite + Debug, B: Debug> Debug for Function<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl<A: Finite + Display, B: Display> Display for Function<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs = self
            .iter()
            .map(|(argument, value)| format!("{argument} -> {value}"));
        write!(f, "{{{}}}", pairs.format(", "))
    }
}

/// Reads `{false -> 1, true -> 2}`: every argument once, in any order.
impl<A, B> FromStr for Function<A, B>
where
    A: Finite + Display + FromStr<Err: Display + 'static>,
    B: FromStr<Err: Display + 'static>,
{
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let (whole, mut found) = (Piece::new(text), Function::<A, Option<B>>::new(|_| None));
        for pair in whole.list('{', '}')? {
            let [argument, value] = pair.split(|c| c == '>')?[..] else {
                return Err(pair.error("expected `argument -> value`"));
            };
            let argument: A = argument.without_end(['-']).parse()?;
            if found.values[argument.index() as usize]
                .replace(value.parse()?)
                .is_some()
            {
                return Err(pair.error(format_args!("`{argument}` has two values")));
            }
        }
        let missing = |argument: A| whole.error(format_args!("`{argument}` has no value"));
        let values = A::members()
            .zip(found.values)
            .map(|(a, value)| value.ok_or_else(|| missing(a)));
        values.process_results(|values| Self::from_values(values))
    }
}
