//! The crates in `downstream`, used together.

mod extension;
mod surroundings;
