//! Counts items.

use core::marker::PhantomData;

use crate::transducer::{MonoidalReducer, Reducer};

/// Counts the items.
///
/// ```
/// use algebra_core::transducer::{Reducer, sink};
///
/// assert_eq!(sink::count().reduce("abc".chars()), 3);
/// ```
pub fn count<T>() -> Count<T> {
    Count(0, PhantomData)
}

/// The sink that [`count`] makes.
#[must_use]
pub struct Count<T>(usize, PhantomData<fn(T)>);

impl<T> Clone for Count<T> {
    fn clone(&self) -> Self {
        Self(self.0, PhantomData)
    }
}

opaque_debug!(Count<T>);

impl<T> Reducer<T> for Count<T> {
    type Output = usize;

    #[inline]
    fn step(&mut self, _: T) {
        self.0 += 1;
    }

    #[inline]
    fn finish(self) -> Self::Output {
        self.0
    }
}

impl<T> MonoidalReducer<T> for Count<T> {
    fn merge(&mut self, later: Self) {
        self.0 += later.0;
    }
}
