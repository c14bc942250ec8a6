//! What generated code needs and users do not. Nothing here is a stable interface.

#![allow(missing_docs)]

pub use alloc::borrow::ToOwned;
pub use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};

pub use crate::describe::items::{ByDebug, ByDisplay, ByNothing, Item, Reader, Show, debug_text};
pub use crate::describe::operation::{Assoc, Notation, Piece, operation, parameter};
pub use crate::interpreter::build::{Construct, construct_term, forget_sort};
pub use crate::interpreter::every::{Absorb, Uniform};
pub use crate::language::subset::{Member, Route, Signature};
pub use crate::sort::carry::{Carry, Count};

pub mod deep {
    pub use crate::scheme::deep::{
        Children, CloneWith, Close, Open, OpenRef, Part, clone, dismantle, equal, fold,
    };
}

#[inline]
pub fn map_vec<A, B>(items: Vec<A>, f: impl FnMut(A) -> B) -> Vec<B> {
    items.into_iter().map(f).collect()
}

#[inline]
pub fn map_slice<'a, A, B>(items: &'a [A], f: impl FnMut(&'a A) -> B) -> Vec<B> {
    items.iter().map(f).collect()
}

#[inline]
pub fn map_into<I: IntoIterator, B, C: FromIterator<B>>(
    items: I,
    f: impl FnMut(I::Item) -> B,
) -> C {
    items.into_iter().map(f).collect()
}

/// A hash map's entries by key, so that every walk over it, and over a copy, has one order.
pub fn sorted<K: Ord, V>(entries: impl IntoIterator<Item = (K, V)>) -> Vec<(K, V)> {
    let mut entries: Vec<_> = entries.into_iter().collect();
    entries.sort_unstable_by(|(a, _), (b, _)| a.cmp(b));
    entries
}

/// Joins the operation tables of a language's signatures.
pub const fn table<G: crate::Language>() -> &'static [crate::describe::Operation] {
    G::SIGNATURES[0]
}
