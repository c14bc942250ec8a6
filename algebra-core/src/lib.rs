//! Extensible languages from plain traits.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod monoid;
pub mod transducer;
