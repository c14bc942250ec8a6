//! Tagless `Eval`, beside the same arithmetic written directly.

use std::hint::black_box;
use std::num::Wrapping;

use interpreters::{Eval, ExpAlg, MulAlg, SubAlg};
use measure::Race;

/// `(x + 1) * (x - y) * 3 + x * y`, summed over the inputs.
#[inline(never)]
fn tagless<E: Copy>(f: &(impl ExpAlg<E> + MulAlg<E> + SubAlg<E>), inputs: &[(E, E)]) -> E {
    inputs.iter().fold(f.lit(0), |sum, &(x, y)| {
        let product = f.mul(f.mul(f.add(x, f.lit(1)), f.sub(x, y)), f.lit(3));
        f.add(sum, f.add(product, f.mul(x, y)))
    })
}

macro_rules! race {
    ($number:ty, $from:expr) => {{
        #[inline(never)]
        fn direct(inputs: &[($number, $number)]) -> $number {
            inputs.iter().fold($from(0), |sum, &(x, y)| {
                sum + ((x + $from(1)) * (x - y) * $from(3) + x * y)
            })
        }
        let inputs: Vec<($number, $number)> =
            (0..4096).map(|n| ($from(n), $from(n * 31 % 101))).collect();
        let eval = Eval::new();
        assert_eq!(tagless(&eval, &inputs), direct(&inputs));
        Race::new(concat!(
            "a polynomial at 4096 points of ",
            stringify!($number)
        ))
        .rival("direct", || direct(black_box(&inputs)))
        .rival("Eval", || tagless(&eval, black_box(&inputs)))
        .report();
    }};
}

fn main() {
    race!(i64, |n: i32| i64::from(n));
    race!(Wrapping<u32>, |n: i32| Wrapping(n.unsigned_abs()));
    race!(f64, |n: i32| f64::from(n));
}
