use algebra_core::monoid::Monoid;

#[derive(Monoid)]
pub struct Log(#[monoid(skip)] String);

fn main() {}
