//! Kernels for prime fields. Sums are kept in double words, and divided by the prime only when
//! their column is reached.

use super::{Kernel, Row, scatter};
use crate::number::word;

macro_rules! prime_kernel {
    ($(#[$doc:meta])+ $Name:ident, $Entry:ty, $Sum:ty) => {
        $(#[$doc])+
        pub struct $Name {
            p: u64,
            dense: Vec<$Sum>,
        }

        impl $Name {
            pub fn new(p: u64) -> Self {
                Self { p, dense: Vec::new() }
            }

            fn divide_by(&self, unit: $Entry) -> impl Fn($Entry) -> u64 {
                let p = self.p;
                let inverse = if unit == 1 { 1 } else { word::inverse(unit as u64, p).expect("entries are not zero") };
                move |entry| word::mul(entry as u64, inverse, p)
            }
        }

        impl Kernel for $Name {
            type Value = u64;
            type Entry = $Entry;

            fn one(&self) -> $Entry {
                1
            }

            fn import(&self, values: &[u64]) -> (Vec<$Entry>, $Entry) {
                (values.iter().map(|&value| value as $Entry).collect(), 1)
            }

            fn export(&self, entry: &$Entry, unit: &$Entry) -> u64 {
                self.divide_by(*unit)(*entry)
            }

            fn normalize(&self, entries: &mut [$Entry]) {
                let divide = self.divide_by(entries[0]);
                entries.iter_mut().for_each(|entry| *entry = divide(*entry) as $Entry);
            }

            fn eliminate(&mut self, row: &Row<$Entry>, pivots: &[Option<Row<$Entry>>]) -> (Vec<u32>, Vec<$Entry>) {
                let p = <$Sum>::from(self.p);
                let square = p * p;
                // A cell takes at most one product for each column.
                let cannot_overflow = square.checked_mul(pivots.len() as $Sum + 1).is_some();
                let first = scatter(row, &mut self.dense, pivots.len(), |&entry| entry.into());
                let dense = &mut self.dense[..];
                let mut rest = (Vec::new(), Vec::new());
                for column in first..pivots.len() {
                    if dense[column] == 0 {
                        continue;
                    }
                    let value = core::mem::take(&mut dense[column]) % p;
                    let factor = <$Sum>::from((p - value) as $Entry);
                    match &pivots[column] {
                        _ if value == 0 => {}
                        None => rest.extend([(column as u32, value as $Entry)]),
                        Some(pivot) if cannot_overflow => {
                            pivot.tail().for_each(|(at, &entry)| dense[at] += factor * <$Sum>::from(entry));
                        }
                        Some(pivot) => pivot.tail().for_each(|(at, &entry)| {
                            let sum = dense[at] + factor * <$Sum>::from(entry);
                            dense[at] = sum.min(sum.wrapping_sub(square));
                        }),
                    }
                }
                rest
            }
        }
    };
}

prime_kernel! {
    /// For a prime below 2³¹. Pivots are monic.
    SmallPrime, u32, u64
}

prime_kernel! {
    /// For a prime below 2⁶³. Pivots are monic.
    LargePrime, u64, u128
}
