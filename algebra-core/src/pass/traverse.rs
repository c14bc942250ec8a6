//! The walk behind every rewrite. It moves each node out of its place and back, and so allocates
//! none.

use alloc::{vec, vec::Vec};

use super::Rewrite;
use crate::functor::next_child;
use crate::stack::Allowance;
use crate::{Fix, Language, Span};

pub(super) struct Traversal<D, U> {
    pub(super) down: D,
    pub(super) up: U,
    pub(super) changed: bool,
}

impl<D, U> Traversal<D, U> {
    pub(super) fn run<L: Language>(&mut self, term: Fix<L>, allowance: Allowance) -> Fix<L>
    where
        D: FnMut(Fix<L>) -> Rewrite<Fix<L>>,
        U: FnMut(Fix<L>) -> Rewrite<Fix<L>>,
    {
        if allowance.is_spent() {
            return self.on_heap(term);
        }
        let (mut term, descend) = apply(&mut self.down, term, &mut self.changed);
        if !descend {
            return term;
        }
        L::for_each_mut(term.layer_mut(), |child: &mut Fix<L>| {
            let new = self.run(child.take(), allowance);
            child.put(new);
        });
        apply(&mut self.up, term, &mut self.changed).0
    }

    #[cold]
    #[inline(never)]
    fn on_heap<L: Language>(&mut self, term: Fix<L>) -> Fix<L>
    where
        D: FnMut(Fix<L>) -> Rewrite<Fix<L>>,
        U: FnMut(Fix<L>) -> Rewrite<Fix<L>>,
    {
        // A task with a count is a node whose children are that many of the newest in `done`.
        let mut tasks: Vec<(Fix<L>, Option<usize>)> = vec![(term, None)];
        let mut done: Vec<Fix<L>> = Vec::new();
        while let Some((mut term, waiting)) = tasks.pop() {
            if let Some(count) = waiting {
                let mut children = done.drain(done.len() - count..);
                L::for_each_mut(term.layer_mut(), |child: &mut Fix<L>| {
                    child.put(next_child(&mut children))
                });
                drop(children);
                done.push(apply(&mut self.up, term, &mut self.changed).0);
                continue;
            }
            let (mut term, descend) = apply(&mut self.down, term, &mut self.changed);
            if !descend {
                done.push(term);
                continue;
            }
            let first = tasks.len();
            L::for_each_mut(term.layer_mut(), |child: &mut Fix<L>| {
                tasks.push((child.take(), None))
            });
            tasks.push((term, Some(tasks.len() - first)));
            tasks[first..].reverse();
        }
        next_child(&mut done.into_iter())
    }
}

/// Applies a rule to one node, and says whether to go on into the result.
#[inline(always)]
fn apply<L: Language>(
    rule: &mut impl FnMut(Fix<L>) -> Rewrite<Fix<L>>,
    mut term: Fix<L>,
    changed: &mut bool,
) -> (Fix<L>, bool) {
    let span = span_of(&mut term);
    let (mut term, descend) = match rule(term) {
        Rewrite::Keep(term) => return (term, true),
        Rewrite::Skip(term) => return (term, false),
        Rewrite::Changed(term) => (term, true),
        Rewrite::Finished(term) => (term, false),
    };
    *changed = true;
    inherit(&mut term, span);
    (term, descend)
}

#[inline(always)]
fn span_of<L: Language>(term: &mut Fix<L>) -> Option<Span> {
    L::span_mut::<Fix<L>>(term.layer_mut()).copied()
}

/// Gives `span` to the new nodes at the top of a term, which are those that have none.
#[inline(always)]
pub(super) fn inherit<L: Language>(term: &mut Fix<L>, span: Option<Span>) {
    let Some(span) = span.filter(|span| !span.is_empty()) else {
        return;
    };
    let mut pending = vec![term];
    while let Some(node) = pending.pop() {
        if let Some(own) = L::span_mut::<Fix<L>>(node.layer_mut()).filter(|own| own.is_empty()) {
            *own = span;
            L::for_each_mut(node.layer_mut(), |child| pending.push(child));
        }
    }
}
