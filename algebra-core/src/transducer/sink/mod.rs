//! Ready-made [`Reducer`](super::Reducer)s.
//!
//! A tuple of up to eight reducers is a reducer too. Each member gets a clone of each item until it
//! is done, and the tuple is done when all are. [`unzip`] does the like with no clone.
//!
//! ```
//! use algebra_core::monoid::Max;
//! use algebra_core::transducer::{Transducer, pipeline, sink};
//!
//! let sinks = (sink::count(), sink::fold_map(Max));
//! assert_eq!(pipeline::<u32>().distinct().run([4, 9, 4], sinks), (2, Max(9)));
//! ```

/// Implements `Debug` with no bounds, since a sink holds closures.
macro_rules! opaque_debug {
    ($name:ident<$($parameter:ident),*>) => {
        impl<$($parameter),*> core::fmt::Debug for $name<$($parameter),*> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}

mod count;
mod extend;
mod fold;
mod fold_map;
mod for_each;
mod group_by;
mod to_vec;
mod try_fold;
mod tuple;
mod unzip;

pub use count::{Count, count};
pub use extend::{Extending, extend};
pub use fold::{Fold, fold};
pub use fold_map::{FoldMap, fold_map};
pub use for_each::{ForEach, for_each};
pub use group_by::{GroupBy, group_by};
pub use to_vec::{ToVec, to_vec};
pub use try_fold::{TryFold, try_fold};
pub use unzip::{Unzip, unzip};
