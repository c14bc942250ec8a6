use algebra_core::monoid::Monoid;

#[derive(Monoid)]
pub enum Log {
    Lines(String),
}

fn main() {}
