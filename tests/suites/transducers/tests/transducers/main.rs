//! Monoids and transducers, as a downstream crate sees them.

mod allocation;
mod compile;
mod derive;
mod model;
mod monoids;
mod oracle;
mod parallel;
#[rustfmt::skip]
mod pinned;
mod sinks;
mod stopping;
mod theory;
mod values;

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..Config::default()
    }
}
