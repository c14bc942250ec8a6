//! The `algebra` binary.

fn main() {}
