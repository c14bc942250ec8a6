use algebra_structures::{Integer, polynomial::Univariate};

fn main() {
    let x = Univariate::<Integer>::x();
    let _ = x.div_rem(&x);
}
