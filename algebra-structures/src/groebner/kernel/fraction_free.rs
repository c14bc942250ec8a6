//! The kernel for the rationals, which computes in the integers.

use num_traits::{One, Zero};

use super::{Kernel, Row, scatter};
use crate::hierarchy::EuclideanRing;
use crate::number::{clear_denominators, make_primitive};
use crate::operators::take;
use crate::{Integer, Rational};

/// Pivots are primitive. A row is multiplied only by the part of a pivot's first entry that the
/// entry to be cleared lacks, and loses its content when it is done.
#[derive(Default)]
pub struct FractionFree {
    dense: Vec<Integer>,
}

impl Kernel for FractionFree {
    type Value = Rational;
    type Entry = Integer;

    fn one(&self) -> Integer {
        Integer::one()
    }

    fn import(&self, values: &[Rational]) -> (Vec<Integer>, Integer) {
        clear_denominators(values)
    }

    fn export(&self, entry: &Integer, unit: &Integer) -> Rational {
        Rational::new(entry.clone(), unit.clone()).expect("entries are not zero")
    }

    fn normalize(&self, entries: &mut [Integer]) {
        make_primitive(entries);
        if entries[0].is_negative() {
            entries.iter_mut().for_each(|entry| *entry = -take(entry));
        }
    }

    fn eliminate(
        &mut self,
        row: &Row<Integer>,
        pivots: &[Option<Row<Integer>>],
    ) -> (Vec<u32>, Vec<Integer>) {
        let dense = &mut self.dense;
        let (mut columns, mut entries) = (Vec::new(), Vec::<Integer>::new());
        for column in scatter(row, dense, pivots.len(), Integer::clone)..pivots.len() {
            if dense[column].is_zero() {
                continue;
            }
            let value = take(&mut dense[column]);
            let Some(pivot) = &pivots[column] else {
                columns.push(column as u32);
                entries.push(value);
                continue;
            };
            let common = value.gcd(&pivot.entries[0]);
            let (scale, factor) = (&pivot.entries[0] / &common, value / common);
            if !scale.is_one() {
                let live = dense[column..].iter_mut().filter(|entry| !entry.is_zero());
                live.chain(&mut entries).for_each(|entry| *entry *= &scale);
            }
            pivot
                .tail()
                .for_each(|(at, entry)| dense[at] -= &factor * entry);
        }
        (columns, entries)
    }
}
