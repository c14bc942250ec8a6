use algebra_structures::{Integer, hierarchy::gcd, polynomial::Univariate};

fn main() {
    let x = Univariate::<Integer>::x();
    let _ = gcd(&x, &x);
}
