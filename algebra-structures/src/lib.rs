//! Exact algebra with checked laws.
