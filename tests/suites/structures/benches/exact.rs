//! Large matrices, rational roots and gcds. An argument selects the rows whose titles contain it.

use algebra_structures::hierarchy::product;
use algebra_structures::polynomial::Univariate;
use algebra_structures::{Integer, Polynomial, Rational};
use measure::{Race, human};
use num_traits::One;
use structures_tests::{is_selected, random_matrix};

fn time<T>(title: &str, work: impl Fn() -> T) {
    if is_selected(title) {
        let best = Race::new(title).rival("ours", work).run()[0];
        println!("{title:<52}{:>10}", human(best));
    }
}

fn matrices() {
    for bits in [7, 63] {
        let (large, medium) = (random_matrix(100, bits), random_matrix(40, bits));
        let title = |what| format!("{what}, {bits}-bit entries");
        time(&title("determinant, 100×100"), || {
            large.determinant().unwrap()
        });
        time(&title("characteristic polynomial, 40×40"), || {
            medium.characteristic_polynomial().unwrap()
        });
        let rational = large.map(Rational::from);
        time(&title("inverse, 100×100"), || rational.inverse().unwrap());
    }
}

fn roots() {
    let linear = |root: Integer| Univariate::new([(-root).into(), Rational::one()]);
    let mersenne = |n| Integer::from(2).pow(n) - Integer::one();
    // Both pairs are primes, so each constant term is as hard to factor as its size allows.
    let small = ["10000000000000000051", "100000000000000000039"].map(|p| p.parse().unwrap());
    for (digits, primes) in [(40, small), (340, [521, 607].map(mersenne))] {
        let f = product(primes.map(linear)) * Univariate::new([1, 1, 0, 3].map(Rational::from));
        time(&format!("roots, degree 5, {digits}-digit constant"), || {
            assert_eq!(f.rational_roots().unwrap().len(), 2);
        });
    }
    let wilkinson = product((1..=100).map(Integer::from).map(linear));
    time("roots of (x - 1)…(x - 100)", || {
        assert_eq!(wilkinson.rational_roots().unwrap().len(), 100);
    });
}

fn gcds() {
    let [x, y, z] = ["x", "y", "z"].map(Polynomial::variable);
    let power = |f: Polynomial| f.try_pow(&5.into()).unwrap() + Polynomial::one();
    let common = power(&x + &y + &z + Polynomial::one());
    let (a, b) = (&common * power(&x - &y - &z), &common * power(x * y + z));
    time("gcd in three variables, degrees 10 and 15", || {
        assert_eq!(a.try_gcd(&b).as_ref(), Ok(&common));
    });
}

fn main() {
    matrices();
    roots();
    gcds();
}
