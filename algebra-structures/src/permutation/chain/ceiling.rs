//! An upper bound on the order of a group, from its orbits and its signs.

use std::collections::{BTreeMap, BTreeSet};

use super::order;
use crate::Integer;
use crate::permutation::table::{Partition, Point, for_each_cycle};

/// How many permutations keep the orbits of the generators, and have on each orbit the sign that
/// some one product of generators has there.
pub(super) fn ceiling<P: Point>(generators: &[Vec<P>]) -> Integer {
    let orbits = Partition::orbits(generators);
    // A basis over GF(2), by least member. A vector is the set of orbits on which an element is odd.
    let mut basis = BTreeMap::<usize, BTreeSet<usize>>::new();
    for generator in generators {
        let mut odd = BTreeSet::new();
        for_each_cycle(generator, |cycle| {
            let orbit = orbits.root(cycle[0].index());
            if cycle.len() % 2 == 0 && !odd.remove(&orbit) {
                odd.insert(orbit);
            }
        });
        while let Some(known) = odd.first().and_then(|least| basis.get(least)) {
            odd = &odd ^ known;
        }
        if let Some(&least) = odd.first() {
            basis.insert(least, odd);
        }
    }
    let roots = (0..generators[0].len()).filter(|&point| orbits.root(point) == point);
    order(roots.flat_map(|root| 3..=orbits.size(root))) << basis.len()
}
