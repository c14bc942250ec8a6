//! Tests, examples and benchmarks of the public API.
