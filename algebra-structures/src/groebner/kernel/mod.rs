//! Row reduction, which is all the arithmetic that the engine does.
//!
//! A row matters only up to a non-zero factor. That leaves a kernel free to avoid division.

mod field;
mod fraction_free;
mod prime;

use std::rc::Rc;

pub(super) use field::AnyField;
pub(super) use fraction_free::FractionFree;
pub(super) use prime::{LargePrime, SmallPrime};

/// A sparse row with rising columns. The multiples of a polynomial share its entries.
#[derive(Clone)]
pub(super) struct Row<E> {
    pub columns: Vec<u32>,
    pub entries: Rc<[E]>,
}

impl<E> Row<E> {
    /// The columns and entries after the first.
    fn tail(&self) -> impl Iterator<Item = (usize, &E)> {
        self.columns[1..]
            .iter()
            .map(|&column| column as usize)
            .zip(&self.entries[1..])
    }
}

pub(super) trait Kernel {
    /// An element of the field.
    type Value: Clone;
    /// What a row holds.
    type Entry: Clone;

    fn one(&self) -> Self::Entry;

    /// The values as entries, and the factor by which they were multiplied.
    fn import(&self, values: &[Self::Value]) -> (Vec<Self::Entry>, Self::Entry);

    /// The value of `entry / unit`.
    fn export(&self, entry: &Self::Entry, unit: &Self::Entry) -> Self::Value;

    /// Scales a row that is not empty to the form that a pivot must have.
    fn normalize(&self, entries: &mut [Self::Entry]);

    /// Clears every column of a row, which is not empty, that has a pivot. Returns what remains,
    /// at any scale. `pivots` has a place for each column, for the row that begins there.
    fn eliminate(
        &mut self,
        row: &Row<Self::Entry>,
        pivots: &[Option<Row<Self::Entry>>],
    ) -> (Vec<u32>, Vec<Self::Entry>);

    /// What remains of `row`, normalized; `None` if nothing does.
    fn reduce(
        &mut self,
        row: &Row<Self::Entry>,
        pivots: &[Option<Row<Self::Entry>>],
    ) -> Option<Row<Self::Entry>> {
        let (columns, mut entries) = self.eliminate(row, pivots);
        (!columns.is_empty()).then(|| {
            self.normalize(&mut entries);
            Row {
                columns,
                entries: entries.into(),
            }
        })
    }
}

/// Spreads a row over a dense one that is all zero, and returns its first column.
fn scatter<E, D: Clone + num_traits::Zero>(
    row: &Row<E>,
    dense: &mut Vec<D>,
    width: usize,
    widen: impl Fn(&E) -> D,
) -> usize {
    dense.resize(width, D::zero());
    for (&column, entry) in row.columns.iter().zip(&*row.entries) {
        dense[column as usize] = widen(entry);
    }
    row.columns[0] as usize
}
