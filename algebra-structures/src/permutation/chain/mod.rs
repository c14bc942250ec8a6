//! Stabilizer chains, after Charles Sims.
//!
//! Each level has a base point and a group. The group of the next level lies in the stabilizer of
//! that point, and in a finished chain it is the whole stabilizer. An element is then a product of
//! one coset representative from each level, in exactly one way.

mod budget;
mod build;
mod ceiling;
mod pool;
mod transversal;

use std::sync::Arc;

pub(super) use budget::Budget;
pub(super) use pool::Pool;
use transversal::Transversal;

use super::PermutationError;
use super::table::{Point, convert, identity, is_identity};
use crate::Integer;

pub(super) type Outcome<T> = Result<T, PermutationError>;

/// A group whose elements can be counted, listed and recognized. Its tables have one length.
pub(super) trait Solved: Send + Sync {
    /// The index of each stabilizer in the one before. Their product is the order.
    fn indices(&self) -> Vec<usize>;

    /// The element for a choice below each index. Different choices give different elements.
    fn element(&self, choices: &[usize]) -> Vec<u32>;

    fn contains(&self, element: &[u32]) -> bool;

    fn generators(&self) -> Vec<Vec<u32>>;

    fn stabilizer(&self, point: usize, budget: &mut Budget) -> Outcome<Arc<dyn Solved>>;
}

pub(super) fn order(indices: impl IntoIterator<Item = usize>) -> Integer {
    indices.into_iter().map(Integer::from).product()
}

/// A finished chain.
pub(super) struct Chain<P> {
    degree: usize,
    generators: Vec<Vec<P>>,
    levels: Vec<Transversal<P>>,
}

impl<P: Point> Solved for Chain<P> {
    fn indices(&self) -> Vec<usize> {
        self.levels.iter().map(Transversal::len).collect()
    }

    fn element(&self, choices: &[usize]) -> Vec<u32> {
        let mut element = identity(self.degree);
        for (level, &place) in self.levels.iter().zip(choices) {
            level.pull_back(place, &mut element);
        }
        convert(&element)
    }

    fn contains(&self, element: &[u32]) -> bool {
        let mut element = convert(element);
        self.levels
            .iter()
            .all(|level| level.strip(&mut element).is_some())
            && is_identity(&element)
    }

    fn generators(&self) -> Vec<Vec<u32>> {
        self.generators.iter().map(|table| convert(table)).collect()
    }

    fn stabilizer(&self, point: usize, budget: &mut Budget) -> Outcome<Arc<dyn Solved>> {
        Ok(Arc::new(self.fixing(point, budget)?))
    }
}
