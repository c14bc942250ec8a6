//! The framework, through its public API.

mod binders;
mod compiled;
mod dag;
mod depth;
mod derives;
mod eval;
mod every;
mod laws;
mod leaks;
mod notation;
mod passes;
mod poly;
mod random;
mod schemes;
mod shapes;
mod sorts;
mod storage;
mod styles;
mod support;
