//! Monoids.
