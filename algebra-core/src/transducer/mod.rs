//! Pipelines that are values: written once, then run over any source and into any sink.
//!
//! ```
//! use algebra_core::transducer::{Transducer, pipeline};
//!
//! let odd_squares = pipeline::<u32>().filtering(|n| n % 2 == 1).mapping(|n| n * n);
//!
//! assert_eq!(odd_squares.collect::<Vec<_>>([1, 2, 3]), [1, 9]);
//! assert_eq!(odd_squares.taking(3).fold(1.., 0, |sum, n| sum + n), 35);
//! ```
//!
//! Three traits carry the module:
//!
//! - a [`Reducer`] takes items one at a time and gives a result; [`sink`] has the usual ones;
//! - a [`Transducer`] turns one reducer into another, and has every combinator as a method;
//! - a [`Monoidal`] transducer keeps no state, so its input can be cut anywhere and the pieces run
//!   in parallel (with the `rayon` feature).
//!
//! [`theory`] converts between them. Transducers are Rich Hickey's idea, from Clojure.

mod applied;
#[cfg(target_has_atomic = "ptr")]
mod boxed;
mod collect;
#[cfg(target_has_atomic = "ptr")]
mod erased;
mod flow;
mod interface;
mod lazy;
mod monoidal;
#[cfg(feature = "rayon")]
mod parallel;
mod reducer;
pub mod sink;
pub mod stage;
pub mod theory;

pub use applied::Applied;
#[cfg(target_has_atomic = "ptr")]
pub use boxed::{Boxed, BoxedLocal, BoxedMonoidal};
pub use interface::Transducer;
pub use monoidal::Monoidal;
pub use reducer::{MonoidalReducer, Reducer};
pub use stage::identity::pipeline;
