//! Transducers.
