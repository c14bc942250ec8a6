use algebra_core::monoid::Monoid;

#[derive(Monoid)]
pub struct Tally {
    pub count: u32,
}

fn main() {}
