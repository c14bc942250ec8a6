//! A term as operations and arguments, in which form it is drawn and shrunk.

use alloc::collections::BTreeMap;
use alloc::{boxed::Box, vec::Vec};

use algebra_core::Fix;
use algebra_core::describe::{Argument, Assemble, Operation, Shape};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

use super::pool::Pools;
use super::{GenerateError, Generator};

/// Below this depth only the shortest endings are drawn, so that recursion on a sketch is safe.
const DEEPEST: usize = 64;

#[derive(Clone)]
pub(super) struct Sketch {
    pub operation: &'static Operation,
    pub arguments: Vec<Argument<Self>>,
}

impl Sketch {
    pub fn build<L: Assemble>(&self) -> Fix<L> {
        fn argument<L: Assemble>(sketch: &Argument<Sketch>) -> Argument<Fix<L>> {
            match sketch {
                Argument::Child(child) => Argument::Child(child.build()),
                Argument::Value(kind, text) => Argument::Value(*kind, text.clone()),
                Argument::List(items) => Argument::List(items.iter().map(argument).collect()),
                Argument::Tuple(parts) => Argument::Tuple(parts.iter().map(argument).collect()),
                Argument::Option(Some(content)) => {
                    Argument::Option(Some(Box::new(argument(content))))
                }
                _ => Argument::Option(None),
            }
        }
        let layer = L::assemble(
            self.operation,
            self.arguments.iter().map(argument).collect(),
        );
        Fix::new(layer.expect("a sketch follows the shapes, and its values were tried"))
    }
}

/// What is needed to draw terms of one language.
#[derive(Clone)]
pub(super) struct Plan {
    pub pools: Pools,
    /// Each operation that can be in a finite term, with the height of its lowest term.
    operations: Vec<(&'static Operation, usize)>,
    heights: BTreeMap<usize, usize>,
}

impl Plan {
    pub fn of<L: Assemble>(generator: &Generator<L>) -> Result<Self, GenerateError> {
        let mut plan = Self {
            pools: Pools::of(generator)?,
            operations: Vec::new(),
            heights: BTreeMap::new(),
        };
        loop {
            let height = |operation: &'static Operation| {
                let mut shapes = operation
                    .parameters()
                    .iter()
                    .map(|parameter| parameter.shape());
                Some((
                    operation,
                    1 + shapes.try_fold(0, |most, shape| Some(most.max(plan.height(shape)?)))?,
                ))
            };
            let operations: Vec<_> = L::operations().filter_map(height).collect();
            if operations == plan.operations {
                let is_inhabited = plan.heights.contains_key(&generator.sort);
                return is_inhabited
                    .then_some(plan)
                    .ok_or(GenerateError::EmptySort(generator.sort));
            }
            for &(operation, height) in &operations {
                let lowest = plan.heights.entry(operation.sort()).or_insert(height);
                *lowest = height.min(*lowest);
            }
            plan.operations = operations;
        }
    }

    /// The height of the lowest argument of this shape, if there is a finite one.
    fn height(&self, shape: Shape) -> Option<usize> {
        match shape {
            Shape::Child(sort) => self.heights.get(&sort).copied(),
            Shape::Tuple(parts) => parts
                .iter()
                .try_fold(0, |most, part| Some(most.max(self.height(*part)?))),
            _ => Some(0),
        }
    }

    pub fn draw(&self, seed: u64, sort: usize, size: usize) -> Sketch {
        let mut pen = Pen {
            plan: self,
            random: Some(Xoshiro256PlusPlus::seed_from_u64(seed)),
        };
        let size = 1 + pen.below(size);
        pen.term(sort, size, 0)
    }

    /// The simplest term of a sort.
    #[cfg(feature = "proptest")]
    pub fn least(&self, sort: usize) -> Sketch {
        Pen {
            plan: self,
            random: None,
        }
        .term(sort, 0, 0)
    }
}

struct Pen<'a> {
    plan: &'a Plan,
    /// With none, every choice is the first.
    random: Option<Xoshiro256PlusPlus>,
}

impl Pen<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.random.as_mut().map_or(0, |random| {
            (random.next_u64() % bound.max(1) as u64) as usize
        })
    }

    fn term(&mut self, sort: usize, size: usize, depth: usize) -> Sketch {
        let size = if depth < DEEPEST { size } else { 0 };
        let own = self
            .plan
            .operations
            .iter()
            .filter(|(operation, _)| operation.sort() == sort);
        let lowest = own
            .clone()
            .filter(|(_, height)| *height == self.plan.heights[&sort]);
        let branching = own.clone().filter(|(operation, _)| {
            operation
                .parameters()
                .iter()
                .any(|parameter| has_children(parameter.shape()))
        });
        // While there is room, a leaf is rare, or most terms would end at once.
        let mut choices: Vec<_> = if size > 1 && self.below(16) > 0 {
            branching.collect()
        } else {
            Vec::new()
        };
        if choices.is_empty() {
            choices = if size > 1 {
                own.collect()
            } else {
                lowest.collect()
            };
        }
        let operation = choices[self.below(choices.len())].0;
        let shapes: Vec<_> = operation
            .parameters()
            .iter()
            .map(|parameter| parameter.shape())
            .collect();
        Sketch {
            operation,
            arguments: self.several(&shapes, size.saturating_sub(1), depth + 1),
        }
    }

    /// Shares `size` among the shapes that hold children.
    fn several(
        &mut self,
        shapes: &[Shape],
        mut size: usize,
        depth: usize,
    ) -> Vec<Argument<Sketch>> {
        let mut takers = shapes.iter().filter(|shape| has_children(**shape)).count();
        let argument = |&shape: &Shape| {
            let mut share = 0;
            if has_children(shape) {
                share = if takers == 1 {
                    size
                } else {
                    self.below(2 * size / takers + 1).min(size)
                };
                (size, takers) = (size - share, takers - 1);
            }
            self.argument(shape, share, depth)
        };
        shapes.iter().map(argument).collect()
    }

    fn argument(&mut self, shape: Shape, size: usize, depth: usize) -> Argument<Sketch> {
        let mut count =
            |item: Shape, most: usize| match (self.plan.height(item), has_children(item)) {
                (None, _) => 0,
                (_, true) => self.below(most.min(size) + 1),
                (_, false) => self.below(most + 1),
            };
        match shape {
            Shape::Child(sort) => Argument::Child(self.term(sort, size, depth)),
            Shape::Value(kind, ty) => {
                let values = self.plan.pools.get(kind, ty);
                Argument::Value(kind, values[self.below(values.len())].clone())
            }
            Shape::List(item) => {
                let shapes = alloc::vec![*item; count(*item, 4)];
                Argument::List(self.several(&shapes, size, depth))
            }
            Shape::Option(content) if count(*content, 1) > 0 => {
                Argument::Option(Some(Box::new(self.argument(*content, size, depth))))
            }
            Shape::Tuple(parts) => Argument::Tuple(self.several(parts, size, depth)),
            _ => Argument::Option(None),
        }
    }
}

fn has_children(shape: Shape) -> bool {
    match shape {
        Shape::Child(_) => true,
        Shape::List(inner) | Shape::Option(inner) => has_children(*inner),
        Shape::Tuple(parts) => parts.iter().any(|part| has_children(*part)),
        _ => false,
    }
}
