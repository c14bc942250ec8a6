//! Tests and benchmarks of structures, through the public API.
