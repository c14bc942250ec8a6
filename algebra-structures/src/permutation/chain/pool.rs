//! Nearly uniform elements of a group of which only generators are known.

use crate::permutation::table::{Point, identity, multiply};
use crate::random::Random;

/// Product replacement, by Celler, Leedham-Green, Murray, Niemeyer and O'Brien, with an accumulator.
/// Its quality decides how fast an answer comes, and never what the answer is.
pub(in crate::permutation) struct Pool<P> {
    /// They always generate the whole group.
    slots: Vec<Vec<P>>,
    product: Vec<P>,
}

impl<P: Point> Pool<P> {
    /// There is at least one generator.
    pub fn new(generators: &[Vec<P>]) -> Self {
        let slots = generators.iter().cycle().take(generators.len().max(4));
        Self {
            slots: slots.cloned().collect(),
            product: identity(generators[0].len()),
        }
    }

    pub fn push(&mut self, generator: Vec<P>) {
        self.slots.push(generator);
    }

    /// Multiplies each slot by another, and the accumulator by about half of them.
    pub fn draw(&mut self, random: &mut Random) -> &[P] {
        let count = self.slots.len();
        for target in 0..count {
            let source = (target + 1 + random.below(count - 1)) % count;
            let [target, source] = self
                .slots
                .get_disjoint_mut([target, source])
                .expect("the slots differ");
            multiply(source, target);
            if random.below(2) == 0 {
                multiply(target, &mut self.product);
            }
        }
        &self.product
    }

    /// About how many steps a draw takes.
    pub fn cost(&self) -> usize {
        self.slots.len() * self.product.len() * 3 / 2
    }
}
