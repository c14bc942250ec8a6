//! Tests and benchmarks of transducers, through the public API.

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/src/manual/transducers.md")]
mod manual {}
