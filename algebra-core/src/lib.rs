//! Extensible languages from plain traits.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod code;
pub mod cofree;
pub mod dag;
pub mod describe;
mod fix;
pub mod free;
pub mod functor;
pub mod interpreter;
pub mod language;
mod macros;
pub mod monoid;
mod notation;
pub mod pass;
pub mod scheme;
mod sort;
mod stack;
#[cfg(feature = "serde")]
mod store;
pub mod transducer;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use cofree::Cofree;
pub use dag::Dag;
pub use fix::{Failure, Fix, Nodes};
pub use free::Free;
pub use functor::{CloneFunctor, Functor, Hole, Layer};
pub use interpreter::{Build, Every, Universal};
pub use language::{Has, Language};
pub use macros::{Functor, Recursive, signature};
pub use notation::{Doc, ParseError, Parser, Span, Spanned};
pub use scheme::{Corecursive, Recursive};
pub use sort::{SortError, Term};
