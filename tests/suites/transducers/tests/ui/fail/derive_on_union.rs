use algebra_core::monoid::Monoid;

#[derive(Monoid)]
pub union Nothing {
    pub unit: (),
}

fn main() {}
