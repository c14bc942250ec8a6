//! One permutation.

use core::mem::take;

use itertools::Itertools;
use num_traits::One;

use super::{PermutationError, table};
use crate::Integer;
use crate::hierarchy::{Group, Monoid, Semigroup, lcm};

/// A permutation of 1, 2, 3, … that moves finitely many points. `a * b` applies `b` first.
///
/// It prints as GAP does. It parses from cycles, `(1,2,3)(4,5)` or `(1 2 3)(4 5)`, and from the list
/// of images, `[2, 3, 1, 5, 4]`. Cycles that share a point are a product, with the right one first.
/// It takes four bytes for each point up to the largest that it moves.
///
/// ```
/// use algebra_structures::{hierarchy::Group, permutation::Permutation};
///
/// let p: Permutation = "(1 2 3)(4 5)".parse()?;
/// assert_eq!(p.images().collect::<Vec<_>>(), [2, 3, 1, 5, 4]);
/// assert_eq!((p.order(), p.sign(), p.cycle_type()), (6.into(), -1, vec![3, 2]));
/// assert_eq!(p.inverse().to_string(), "(1,3,2)(4,5)");
/// # Ok::<(), algebra_structures::ParseError>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Permutation {
    /// The images, counted from 0. The last point is moved, so equal permutations have equal tables.
    table: Vec<u32>,
}

/// Checks that the points are in range and differ. An error comes with the index of its point.
pub(super) fn check(points: &[u32]) -> Result<(), (usize, PermutationError)> {
    let mut seen = hashbrown::HashSet::with_capacity(points.len());
    for (index, &point) in points.iter().enumerate() {
        Permutation::check_point(point).map_err(|error| (index, error))?;
        if !seen.insert(point) {
            return Err((index, PermutationError::Repeated(point)));
        }
    }
    Ok(())
}

/// [`check`], for a list of images.
pub(super) fn check_images(images: &[u32]) -> Result<(), (usize, PermutationError)> {
    check(images)?;
    match images
        .iter()
        .position(|&image| image as usize > images.len())
    {
        Some(index) => Err((index, PermutationError::ImageOutside(images[index]))),
        None => Ok(()),
    }
}

impl Permutation {
    /// The largest point.
    pub const MAX_POINT: u32 = 10_000_000;

    pub(super) fn check_point(point: u32) -> Result<(), PermutationError> {
        match point {
            0 => Err(PermutationError::PointZero),
            1..=Self::MAX_POINT => Ok(()),
            _ => Err(PermutationError::PointTooLarge(point)),
        }
    }

    pub(crate) fn from_table(mut table: Vec<u32>) -> Self {
        while table
            .last()
            .is_some_and(|&image| image as usize + 1 == table.len())
        {
            table.pop();
        }
        Self { table }
    }

    /// The product of cycles that are already checked.
    pub(super) fn from_checked(cycles: &[Vec<u32>]) -> Self {
        let degree = cycles
            .iter()
            .flatten()
            .max()
            .map_or(0, |&point| point as usize);
        let mut table = table::identity::<u32>(degree);
        for cycle in cycles {
            let places = cycle.iter().map(|&point| point as usize - 1);
            places.tuple_windows().for_each(|(a, b)| table.swap(a, b));
        }
        Self::from_table(table)
    }

    /// The points that move, rising and counted from 0.
    pub(super) fn support(&self) -> impl Iterator<Item = u32> {
        (0..)
            .zip(&self.table)
            .filter(|&(point, &image)| point != image)
            .map(|(point, _)| point)
    }

    /// The permutation that moves nothing.
    pub fn identity() -> Self {
        Self::default()
    }

    /// The permutation that takes each point to the next, and the last to the first.
    pub fn cycle(points: impl IntoIterator<Item = u32>) -> Result<Self, PermutationError> {
        Self::from_cycles([points])
    }

    /// The product of the cycles, with the last applied first.
    pub fn from_cycles(
        cycles: impl IntoIterator<Item: IntoIterator<Item = u32>>,
    ) -> Result<Self, PermutationError> {
        let cycles = cycles.into_iter().map(Self::bounded).collect_vec();
        cycles
            .iter()
            .try_for_each(|cycle| check(cycle))
            .map_err(|(_, error)| error)?;
        Ok(Self::from_checked(&cycles))
    }

    /// The permutation that takes 1, 2, … to these images.
    pub fn from_images(images: impl IntoIterator<Item = u32>) -> Result<Self, PermutationError> {
        let images = Self::bounded(images);
        check_images(&images).map_err(|(_, error)| error)?;
        Ok(Self::from_table(
            images.into_iter().map(|image| image - 1).collect(),
        ))
    }

    /// Enough of the points to hold a fault, if there are too many.
    fn bounded(points: impl IntoIterator<Item = u32>) -> Vec<u32> {
        points
            .into_iter()
            .take(Self::MAX_POINT as usize + 1)
            .collect()
    }

    /// Whether it moves nothing.
    pub fn is_identity(&self) -> bool {
        self.table.is_empty()
    }

    /// The largest point that it moves; 0 for the identity.
    pub fn degree(&self) -> u32 {
        self.table.len() as u32
    }

    /// Where it takes `point`. Numbers that are not points stay as they are.
    #[doc(alias = "apply")]
    #[inline]
    pub fn image(&self, point: u32) -> u32 {
        self.table
            .get(point.wrapping_sub(1) as usize)
            .map_or(point, |image| image + 1)
    }

    /// The images of `1..=degree()`.
    pub fn images(&self) -> impl ExactSizeIterator<Item = u32> {
        self.table.iter().map(|image| image + 1)
    }

    /// The cycles of two points or more. Each begins with its least point, and those rise.
    pub fn cycles(&self) -> Vec<Vec<u32>> {
        let mut cycles = Vec::new();
        table::for_each_cycle(&self.table, |cycle| {
            if cycle.len() > 1 {
                cycles.push(cycle.iter().map(|point| point + 1).collect());
            }
        });
        cycles
    }

    /// The lengths of the [`cycles`](Self::cycles), falling.
    pub fn cycle_type(&self) -> Vec<usize> {
        self.cycles()
            .iter()
            .map(Vec::len)
            .sorted_unstable()
            .rev()
            .collect()
    }

    /// The least positive power that is the identity.
    pub fn order(&self) -> Integer {
        let lengths = self.cycle_type().into_iter().dedup();
        lengths.fold(Integer::one(), |order, length| lcm(&order, &length.into()))
    }

    /// 1 for a product of an even number of swaps, and −1 for an odd number.
    pub fn sign(&self) -> i32 {
        if table::is_even(&self.table) { 1 } else { -1 }
    }

    /// Applies `self` first and then `next`: `next * self`. This is the product in GAP.
    /// [`Dual<Permutation>`](algebra_core::monoid::Dual) is the group with this product.
    ///
    /// ```
    /// # use algebra_structures::permutation::Permutation;
    /// let a: Permutation = "(1 2 3 4 5)".parse()?;
    /// assert_eq!(a.then(&"(1 2 3)".parse()?).to_string(), "(1,3,4,5,2)");
    /// # Ok::<(), algebra_structures::ParseError>(())
    /// ```
    #[must_use]
    pub fn then(&self, next: &Self) -> Self {
        next * self
    }
}

impl Semigroup for Permutation {
    fn append(&mut self, other: Self) {
        let degree = self.degree().max(other.degree());
        let mut left = take(&mut self.table);
        let mut right = other.table;
        for table in [&mut left, &mut right] {
            table.extend(table.len() as u32..degree);
        }
        table::multiply(&left, &mut right);
        *self = Self::from_table(right);
    }
}

impl Monoid for Permutation {
    fn empty() -> Self {
        Self::identity()
    }
}

impl Group for Permutation {
    fn inverse(&self) -> Self {
        Self {
            table: table::inverse(&self.table),
        }
    }

    fn power(&self, exponent: i64) -> Self {
        self.pow(&exponent.into())
    }

    fn pow(&self, exponent: &Integer) -> Self {
        Self::from_table(table::power(&self.table, |length| {
            exponent.residue(length as u64) as usize
        }))
    }
}

multiplicative!([] Permutation);
