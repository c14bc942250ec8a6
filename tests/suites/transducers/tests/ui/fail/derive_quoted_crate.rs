use algebra_core::monoid::Monoid;

#[derive(Monoid)]
#[monoid(crate = "algebra_core")]
pub struct Log(String);

fn main() {}
