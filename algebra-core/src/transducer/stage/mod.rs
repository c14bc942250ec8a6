//! The types of the stages. The methods of [`Transducer`](super::Transducer) make and describe them.
//!
//! They seldom need naming: return a pipeline as `impl Transducer` or `impl Monoidal`, or box it.

/// Declares a stage over items of type `T`. A derive would ask `T` to be `Clone`, `Copy` or `Debug`
/// too, though a stage holds no item.
macro_rules! stage {
    ($(#[$doc:meta])* $name:ident<T $(, $parameter:ident)*> { $($field:ident: $type:ty),* }) => {
        $(#[$doc])*
        #[must_use = "a pipeline does nothing until it is run"]
        pub struct $name<T $(, $parameter)*> {
            $($field: $type,)*
            input: core::marker::PhantomData<fn(T)>,
        }

        impl<T $(, $parameter)*> $name<T $(, $parameter)*> {
            pub(in crate::transducer) const fn new($($field: $type),*) -> Self {
                Self { $($field,)* input: core::marker::PhantomData }
            }
        }

        #[allow(clippy::non_canonical_clone_impl, reason = "not every stage is `Copy`")]
        impl<T $(, $parameter)*> Clone for $name<T $(, $parameter)*> where $($type: Clone),* {
            fn clone(&self) -> Self {
                Self::new($(self.$field.clone()),*)
            }
        }

        impl<T $(, $parameter)*> Copy for $name<T $(, $parameter)*> where $($type: Copy),* {}

        impl<T $(, $parameter)*> core::fmt::Debug for $name<T $(, $parameter)*> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str(stringify!($name))
            }
        }
    };
}

mod by_ref;
mod chunking;
mod deduping;
mod distinct;
mod dropping;
mod dropping_while;
mod enumerating;
mod filter_mapping;
mod filtering;
mod flattening;
pub(super) mod identity;
mod interposing;
mod mapping;
mod partitioning_by;
mod scanning;
mod stepping;
mod taking;
mod taking_while;
mod then;
mod windowing;

pub use chunking::Chunking;
pub use deduping::{Deduping, DedupingBy};
pub use distinct::{Distinct, DistinctBy};
pub use dropping::Dropping;
pub use dropping_while::DroppingWhile;
pub use enumerating::Enumerating;
pub use filter_mapping::FilterMapping;
pub use filtering::Filtering;
pub use flattening::Flattening;
pub use identity::Identity;
pub use interposing::Interposing;
pub use mapping::Mapping;
pub use partitioning_by::PartitioningBy;
pub use scanning::Scanning;
pub use stepping::Stepping;
pub use taking::Taking;
pub use taking_while::TakingWhile;
pub use then::Then;
pub use windowing::Windowing;
