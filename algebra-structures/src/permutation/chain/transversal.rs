//! The orbit of a base point, and a way back to the base from each of its points.

use super::{Budget, Outcome};
use crate::permutation::table::{Point, identity, inverse, multiply};

const ABSENT: u32 = u32::MAX;

/// The most entries in one table of representatives.
const MAX_TABLE: u64 = 1 << 26;

enum Store<P> {
    /// For each point of the orbit, a row with the element that takes it to the base.
    Table(Vec<P>),
    /// The inverses of a Schreier tree's labels. The generators are the first labels.
    Tree(Vec<Vec<P>>),
}

pub(super) struct Transversal<P> {
    /// The base point is first.
    orbit: Vec<P>,
    /// For each point, its place in `orbit`.
    places: Vec<u32>,
    /// For each point of the orbit, the place of its parent and the label of the edge from there.
    edges: Vec<(u32, u32)>,
    store: Store<P>,
}

impl<P: Point> Transversal<P> {
    pub fn new(base: usize, degree: usize) -> Self {
        let mut places = vec![ABSENT; degree];
        places[base] = 0;
        Self {
            orbit: vec![P::new(base)],
            places,
            edges: vec![(ABSENT, ABSENT)],
            store: Store::Table(identity(degree)),
        }
    }

    pub fn base(&self) -> usize {
        self.orbit[0].index()
    }

    pub fn len(&self) -> usize {
        self.orbit.len()
    }

    /// How many products [`strip`](Self::strip) takes, about.
    pub fn cost(&self) -> usize {
        match self.store {
            Store::Table(_) => 1,
            Store::Tree(_) => self.depth(),
        }
    }

    /// The depth of the last point, which a search breadth first leaves deepest.
    fn depth(&self) -> usize {
        let parent = |&place: &usize| (place > 0).then(|| self.edges[place].0 as usize);
        core::iter::successors(Some(self.len() - 1), parent).count() - 1
    }

    fn search(&mut self, labels: &[Vec<P>]) {
        let mut next = 0;
        while let Some(&point) = self.orbit.get(next) {
            for (label, table) in labels.iter().enumerate() {
                let image = table[point.index()];
                if self.places[image.index()] == ABSENT {
                    self.places[image.index()] = self.orbit.len() as u32;
                    self.orbit.push(image);
                    self.edges.push((next as u32, label as u32));
                }
            }
            next += 1;
        }
    }

    /// Closes the orbit under the generators, and says whether the old representatives still stand.
    /// `shortcut` makes random elements of their group.
    pub fn grow(
        &mut self,
        generators: &[Vec<P>],
        budget: &mut Budget,
        shortcut: impl FnMut() -> Vec<P>,
    ) -> Outcome<bool> {
        let (old, degree) = (self.len(), self.places.len());
        self.search(generators);
        let entries = self.len() as u64 * degree as u64;
        let bytes = (entries - old as u64 * degree as u64) * size_of::<P>() as u64;
        match &mut self.store {
            Store::Table(rows) if bytes == 0 || entries <= MAX_TABLE && budget.indulge(bytes) => {
                rows.resize(entries as usize, P::new(0));
                for (place, &(parent, label)) in self.edges.iter().enumerate().skip(old) {
                    let (known, row) = rows.split_at_mut(place * degree);
                    let parent = &known[parent as usize * degree..][..degree];
                    for (image, &back) in generators[label as usize].iter().zip(parent) {
                        row[image.index()] = back;
                    }
                }
                budget.spend(bytes as usize / size_of::<P>()).map(|()| true)
            }
            _ => self.plant(generators, budget, shortcut).map(|()| false),
        }
    }

    /// Makes a tree, with further random labels until it is shallow.
    fn plant(
        &mut self,
        generators: &[Vec<P>],
        budget: &mut Budget,
        mut shortcut: impl FnMut() -> Vec<P>,
    ) -> Outcome<()> {
        let (shallow, degree) = (self.len().ilog2() as usize + 2, self.places.len());
        let mut labels = generators.to_vec();
        loop {
            *self = Self::new(self.base(), degree);
            self.search(&labels);
            budget.spend(labels.len() * degree)?;
            if self.depth() <= shallow {
                break;
            }
            budget.allocate(2 * degree * size_of::<P>())?;
            labels.extend([shortcut(), shortcut()]);
        }
        self.store = Store::Tree(labels.iter().map(|label| inverse(label)).collect());
        Ok(())
    }

    /// Multiplies from the left by the element that takes the point at `place` to the base.
    #[inline]
    pub fn pull_back(&self, mut place: usize, element: &mut [P]) {
        match &self.store {
            _ if place == 0 => {}
            Store::Table(rows) => {
                multiply(&rows[place * element.len()..][..element.len()], element)
            }
            Store::Tree(inverses) => {
                while place != 0 {
                    let (parent, label) = self.edges[place];
                    multiply(&inverses[label as usize], element);
                    place = parent as usize;
                }
            }
        }
    }

    /// Makes `element` fix the base, and counts the products; `None` if it leaves the orbit.
    #[inline]
    pub fn strip(&self, element: &mut [P]) -> Option<usize> {
        match self.places[element[self.base()].index()] {
            ABSENT => None,
            0 => Some(0),
            place => {
                self.pull_back(place as usize, element);
                Some(self.cost())
            }
        }
    }

    /// Whether this step is an edge of the tree, so that its Schreier generator is the identity.
    pub fn is_edge(&self, place: usize, label: usize, generator: &[P]) -> bool {
        let image = self.places[generator[self.orbit[place].index()].index()];
        self.edges[image as usize] == (place as u32, label as u32)
    }

    /// Writes `generator · t`, where `t` takes the base to the point at `place`.
    pub fn step(&self, place: usize, generator: &[P], out: &mut [P]) {
        let mut traced;
        let back = match &self.store {
            Store::Table(rows) => &rows[place * out.len()..][..out.len()],
            Store::Tree(_) => {
                traced = identity(out.len());
                self.pull_back(place, &mut traced);
                &traced
            }
        };
        for (point, &image) in back.iter().zip(generator) {
            out[point.index()] = image;
        }
    }
}
