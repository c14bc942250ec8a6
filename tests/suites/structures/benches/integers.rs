//! The pure-Rust, permissively licensed big integers that `Integer` could stand on.

use std::hint::black_box;
use std::time::Duration;

use dashu_base::Gcd;
use measure::Race;
use num_integer::Integer;
use structures_tests::is_selected;

/// Races one expression in `a`, `b` and their product `c`, in each crate.
macro_rules! race {
    ($name:literal, $digits:expr, |$a:ident, $b:ident, $c:ident| $work:expr) => {{
        let title = format!("{}, {} digits", $name, $digits);
        let mut race = Race::new(&title).budget(Duration::from_millis(300));
        let mut answers = Vec::new();
        race!(@add race, answers, "dashu-int", dashu_int::IBig, $digits, |$a, $b, $c| $work);
        race!(@add race, answers, "ibig", ibig::IBig, $digits, |$a, $b, $c| $work);
        race!(@add race, answers, "num-bigint", num_bigint::BigInt, $digits, |$a, $b, $c| $work);
        assert!(answers.windows(2).all(|pair| pair[0] == pair[1]), "{title}");
        if is_selected(&title) {
            race.report();
        }
    }};
    (@add $race:ident, $answers:ident, $name:literal, $Int:ty, $digits:expr,
        |$a:ident, $b:ident, $c:ident| $work:expr) => {
        let [a, b] = [3, 7].map(|base| digits(base, $digits).parse::<$Int>().unwrap());
        let operands = (&a * &b, a, b);
        let work = move || {
            let ($c, $a, $b) = black_box(&operands);
            $work
        };
        $answers.push(work().to_string());
        $race = $race.rival($name, work);
    };
}

/// The first digits of a large power.
fn digits(base: u8, count: usize) -> String {
    dashu_int::UBig::from(base).pow(3 * count).to_string()[..count].to_owned()
}

fn main() {
    for digits in [9, 100, 10_000] {
        race!("a * b + c", digits, |a, b, c| a * b + c);
        race!("c / a", digits, |a, _b, c| c / a);
        race!("gcd", digits, |a, b, _c| a.gcd(b));
        race!("print", digits, |a, _b, _c| a.to_string());
    }
}
