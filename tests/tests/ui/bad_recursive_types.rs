use algebra_core::Recursive;

struct Kids(Vec<Hidden>);

#[derive(Recursive)]
enum Hidden { Leaf, Node(Kids) }

#[derive(Recursive)]
#[recursive(borow)]
enum Locked { Node(Box<std::sync::Mutex<Locked>>), Other(Box<crate::Locked>) }

#[derive(Recursive)]
#[recursive(drop)]
enum NoLeaf { Leaf(std::fs::File), Node(Box<NoLeaf>) }

#[derive(Recursive)]
#[recursive(leaf = Idle(None), through(Idle))]
struct Idle(Option<Box<Self>>);

#[derive(Recursive)]
#[recursive(part_of = Hidden, drop, layer = Piece)]
struct Part(Vec<Hidden>, Vec<Part>);

fn main() {}
