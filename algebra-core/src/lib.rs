//! Extensible languages from plain traits.
//!
//! Declare operations as a trait with [`#[signature]`](signature), and each impl is an
//! interpreter. Other crates add operations and interpreters, and edit nothing.
//!
//! ```
//! use algebra_core::{Fix, language, signature};
//! use interpreters::{Eval, View};
//!
//! #[signature(derive(Eval, View))]
//! pub trait ExpAlg<E> {
//!     fn lit(&self, n: i64) -> E;
//!     fn add(&self, a: E, b: E) -> E;
//! }
//!
//! #[signature(derive(Eval, View))]
//! pub trait MulAlg<E> {
//!     fn mul(&self, a: E, b: E) -> E;
//! }
//!
//! language! { pub Arith = ExpF + MulF; }
//!
//! let term: Fix<Arith> = "4 * (5 + 6)".parse()?;
//! assert_eq!(term.interpret(&Eval::<i64>::new()), 44);
//! # Ok::<(), algebra_core::ParseError>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | declare a language | [`signature`], [`language!`] |
//! | store a program | [`Fix`], [`Dag`], and [`Term`] for several sorts; [`Build`] and [`Parser`] make them |
//! | write an interpreter | [`interpreter`], [`describe`] for every signature at once, [`code`] for laziness |
//! | change a term | [`pass`] |
//! | fold or unfold any tree | [`scheme`], [`derive(Recursive)`](macro@Recursive), [`Free`], [`Cofree`], [`functor`] |
//! | process a stream | [`transducer`], [`monoid`] |
//!
//! The crate `interpreters` has `Eval`, `View`, `Poly` and ready signatures.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | What needs the standard library. Without it the crate is `no_std`, with `alloc`. |
//! | `serde` | A versioned stored form for terms. |
//! | `rayon` | Parallel pipelines. |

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
