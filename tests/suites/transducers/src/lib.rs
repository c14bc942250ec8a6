//! Tests and benchmarks of transducers, through the public API.
