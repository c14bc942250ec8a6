use algebra_core::monoid::Monoid;

#[derive(Monoid)]
#[monoid(krate = algebra_core)]
pub struct Log(String);

fn main() {}
