//! Bytes and allocations a node. The counting allocator is slow, so nothing is timed here.

#[allow(dead_code, reason = "the benchmarks share more than this one needs")]
mod shared;

use algebra_core::{Build, Dag, Fix};
use shared::{Arith, Boxes, Recipe, Shape};

fn memory<T>(name: &str, nodes: usize, build: impl FnOnce() -> T) {
    let mut kept = None;
    let counts = allocation_counter::measure(|| kept = Some(build()));
    let each = |total: f64| total / nodes as f64;
    println!(
        "  {name:<10}{:>6.1} bytes and {:.3} allocations a node",
        each(counts.bytes_current as f64),
        each(counts.count_total as f64)
    );
}

fn main() {
    println!("a layer of a Dag takes {} bytes", size_of::<Arith<u32>>());
    for nodes in [15, 1001, 1_000_001] {
        let recipe = Recipe::new(Shape::Random, nodes);
        println!("{nodes} nodes");
        memory("enum", nodes, || recipe.run(&Boxes));
        memory("Fix", nodes, || recipe.run::<Fix<Arith>>(&Build));
        memory("Dag", nodes, || Dag::<Arith>::build(|b| recipe.run(b)));
    }
}
