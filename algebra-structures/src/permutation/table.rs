//! Permutations as bare tables of images, counted from 0 and all of one length.

use core::fmt::Debug;

/// The type of a table's entries. The narrowest that fits keeps the most tables in the cache.
pub(super) trait Point: Copy + Eq + Debug + Send + Sync + 'static {
    fn new(index: usize) -> Self;
    fn index(self) -> usize;
}

macro_rules! points {
    ($($type:ty)+) => {$(
        impl Point for $type {
            #[inline(always)]
            fn new(index: usize) -> Self {
                index as Self
            }
            #[inline(always)]
            fn index(self) -> usize {
                self as usize
            }
        }
    )+};
}

points!(u16 u32);

pub(super) fn identity<P: Point>(degree: usize) -> Vec<P> {
    (0..degree).map(P::new).collect()
}

pub(super) fn is_identity<P: Point>(table: &[P]) -> bool {
    // With no early exit, the loop is vectorized.
    let places = table.iter().enumerate();
    places.fold(true, |all, (point, &image)| all & (image == P::new(point)))
}

pub(super) fn convert<P: Point, Q: Point>(table: &[P]) -> Vec<Q> {
    table.iter().map(|image| Q::new(image.index())).collect()
}

pub(super) fn inverse<P: Point>(table: &[P]) -> Vec<P> {
    let mut inverse = table.to_vec();
    for (point, image) in table.iter().enumerate() {
        inverse[image.index()] = P::new(point);
    }
    inverse
}

/// Replaces `table` by `left · table`.
#[inline]
pub(super) fn multiply<P: Point>(left: &[P], table: &mut [P]) {
    let (blocks, rest) = table.as_chunks_mut::<8>();
    for block in blocks {
        for image in block {
            *image = left[image.index()];
        }
    }
    for image in rest {
        *image = left[image.index()];
    }
}

/// Calls `visit` with each cycle, from its least point. A fixed point is a cycle too.
pub(super) fn for_each_cycle<P: Point>(table: &[P], mut visit: impl FnMut(&[P])) {
    let (mut seen, mut cycle) = (vec![false; table.len()], Vec::new());
    for start in 0..table.len() {
        let mut point = start;
        while !seen[point] {
            seen[point] = true;
            cycle.push(P::new(point));
            point = table[point].index();
        }
        if !cycle.is_empty() {
            visit(&cycle);
            cycle.clear();
        }
    }
}

pub(super) fn is_even<P: Point>(table: &[P]) -> bool {
    let mut swaps = 0;
    for_each_cycle(table, |cycle| swaps += cycle.len() - 1);
    swaps % 2 == 0
}

/// The power that turns a cycle of each length by `steps(length)`.
pub(super) fn power<P: Point>(table: &[P], steps: impl Fn(usize) -> usize) -> Vec<P> {
    let mut power = table.to_vec();
    for_each_cycle(table, |cycle| {
        let (early, late) = cycle.split_at(steps(cycle.len()));
        for (point, &image) in cycle.iter().zip(late.iter().chain(early)) {
            power[point.index()] = image;
        }
    });
    power
}

/// Classes of points that can be merged: union–find, by size.
pub(super) struct Partition {
    parents: Vec<u32>,
    sizes: Vec<u32>,
}

impl Partition {
    pub fn new(degree: usize) -> Self {
        Self {
            parents: identity(degree),
            sizes: vec![1; degree],
        }
    }

    /// The orbits of at least one generator.
    pub fn orbits<P: Point>(generators: &[Vec<P>]) -> Self {
        let mut orbits = Self::new(generators[0].len());
        for generator in generators {
            orbits.join_along(generator);
        }
        orbits
    }

    /// A point of the smallest class that has more than one.
    pub fn in_least_class(&self) -> usize {
        let roots = (0..self.sizes.len()).filter(|&point| self.parents[point].index() == point);
        roots
            .min_by_key(|&root| self.sizes[root].wrapping_sub(2))
            .unwrap_or(0)
    }

    /// The point that stands for the class of `point`.
    pub fn root(&self, mut point: usize) -> usize {
        while self.parents[point].index() != point {
            point = self.parents[point].index();
        }
        point
    }

    pub fn size(&self, point: usize) -> usize {
        self.sizes[self.root(point)].index()
    }

    /// Merges two classes; `false` if they were one.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.root(a), self.root(b));
        if a != b {
            let (small, large) = if self.sizes[a] < self.sizes[b] {
                (a, b)
            } else {
                (b, a)
            };
            self.parents[small] = large as u32;
            self.sizes[large] += self.sizes[small];
        }
        a != b
    }

    /// Merges each point with its image; `false` if that changes nothing.
    pub fn join_along<P: Point>(&mut self, table: &[P]) -> bool {
        let places = table.iter().enumerate();
        places.fold(false, |grew, (point, image)| {
            self.join(point, image.index()) | grew
        })
    }
}
