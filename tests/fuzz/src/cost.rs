//! Keeps the fuzzer away from inputs that are allowed and slow, such as `9^9^7`.

use std::sync::LazyLock;

use algebra_core::Parser;
use interpreters::{DivF, ExpF, MulF, NegF, NumeralF, PowF, SubF};

use crate::Typed;

/// The most factors in a term of the expansion.
const MAX_FACTORS: f64 = 24.0;

/// From this exponent on, a power is either trivial or refused before the work.
const REFUSED: f64 = (1u64 << 26) as f64;

/// Whether the formula is quick to work out, or to refuse.
pub fn is_cheap(text: &str) -> bool {
    static PARSER: LazyLock<Parser<Typed>> = LazyLock::new(|| Parser::new().lenient());

    let mut cheap = true;
    // A formula with a syntax error is worked out up to the error, so that part counts too.
    let _ = PARSER.fold(text, |layer: Typed<(f64, f64)>, _| {
        let (value, factors) = match layer {
            Typed::Exp(ExpF::Lit(n)) => (n as f64, 1.0),
            Typed::Numeral(NumeralF::Numeral(numeral)) => {
                let value: f64 = numeral.to_string().parse().unwrap_or(f64::NAN);
                (value, 1.0 + value.abs().log10().abs() / 20.0)
            }
            Typed::Var(_) => (f64::NAN, 1.0),
            Typed::Exp(ExpF::Add((a, m), (b, n))) => (a + b, m.max(n)),
            Typed::Sub(SubF::Sub((a, m), (b, n))) => (a - b, m.max(n)),
            Typed::Mul(MulF::Mul((a, m), (b, n))) => (a * b, m + n),
            Typed::Div(DivF::Div((a, m), (b, n))) => (a / b, m + n),
            Typed::Neg(NegF::Neg((a, m))) => (-a, m),
            Typed::Pow(PowF::Pow((a, m), (b, _))) if b.abs() >= REFUSED => (a.powf(b), m),
            Typed::Pow(PowF::Pow((a, m), (b, _))) => (a.powf(b), m * b.abs()),
        };
        cheap &= factors <= MAX_FACTORS;
        (value, factors)
    });
    cheap
}

/// The runs of digits in a text, plain or raised, as numbers.
pub fn numbers(text: &str) -> impl Iterator<Item = f64> {
    let digit = |c: char| {
        c.to_digit(10).or_else(|| {
            "⁰¹²³⁴⁵⁶⁷⁸⁹"
                .chars()
                .zip(0..)
                .find(|pair| pair.0 == c)
                .map(|pair| pair.1)
        })
    };
    text.split(move |c| digit(c).is_none())
        .filter(|run| !run.is_empty())
        .map(move |run| {
            run.chars()
                .filter_map(digit)
                .fold(0.0, |n, d| 10.0 * n + f64::from(d))
        })
}
