//! The heuristic gcd of Char, Geddes and Gonnet: put a large integer for a variable, take the gcd
//! there, and read its coefficients off as digits.
//!
//! If the integer is more than twice the coefficients of one operand, a result that divides both is
//! their gcd. So the method may give up, but is never wrong.

use num_traits::{One, Zero};

use super::integral::integral;
use super::{Term, Terms, degrees, exact_quotient, map, normalize, single};
use crate::hierarchy::EuclideanRing;
use crate::polynomial::{Monomial, Order};
use crate::{Integer, Rational};

/// The most bits in the integers to which the operands are taken.
const MAX_BITS: f64 = (1 << 21) as f64;
const ATTEMPTS: usize = 6;

/// Degrees cannot rise in a trial division in a graded order.
const ORDER: Order = Order::DegLex;

/// A gcd of two polynomials that are not zero, with their terms in [`Order::DegLex`].
pub(crate) fn heuristic_gcd(a: &[Term<Rational>], b: &[Term<Rational>]) -> Option<Terms<Rational>> {
    gcd(integral(a).0, integral(b).0).map(|gcd| map(gcd, Rational::from))
}

fn gcd(a: Terms<Integer>, b: Terms<Integer>) -> Option<Terms<Integer>> {
    let ((a, left), (b, right)) = (primitive(a), primitive(b));
    let content = left.gcd(&right);
    if a[0].0.is_one() || b[0].0.is_one() {
        return Some(single(Monomial::default(), content));
    }
    let degrees = [degrees(&a), degrees(&b)];
    let variable = degrees[0].len().max(degrees[1].len()) as u32 - 1;
    let cells = degrees.map(|all| all.iter().map(|&d| f64::from(d) + 1.0).product::<f64>());
    let height = |f: &Terms<Integer>| f.iter().map(|term| term.1.bits()).max();
    let mut bits = height(&a).min(height(&b))? as usize + 2;
    for attempt in 0..ATTEMPTS {
        if bits as f64 * cells[0].max(cells[1]) > MAX_BITS {
            return None;
        }
        let point = (Integer::one() << bits) + Integer::from(2 * attempt + 1);
        let [x, y] = [&a, &b].map(|f| evaluate(f, variable, &point));
        if !x.is_empty() && !y.is_empty() {
            let candidate = primitive(digits(gcd(x, y)?, variable, &point)?).0;
            if [&a, &b]
                .iter()
                .all(|f| exact_quotient(f, &candidate, ORDER).is_some())
            {
                return Some(map(candidate, |c| c * &content));
            }
        }
        bits += bits / 4 + 3;
    }
    None
}

/// The polynomial without its content, and that content.
fn primitive(f: Terms<Integer>) -> (Terms<Integer>, Integer) {
    let content = f
        .iter()
        .fold(Integer::zero(), |common, term| common.gcd(&term.1));
    (map(f, |c| c / &content), content)
}

fn evaluate(f: &[Term<Integer>], variable: u32, point: &Integer) -> Terms<Integer> {
    let terms = f.iter().map(|(monomial, c)| {
        let others = monomial
            .factors()
            .iter()
            .copied()
            .filter(|f| f.0 != variable);
        (
            Monomial::new(others),
            c * point.pow(monomial.exponent(variable)),
        )
    });
    normalize(terms.collect(), ORDER)
}

/// The polynomial with the smallest coefficients whose value at `point` is `image`.
fn digits(image: Terms<Integer>, variable: u32, point: &Integer) -> Option<Terms<Integer>> {
    let half = point.clone() >> 1;
    let mut terms = Vec::new();
    for (monomial, mut rest) in image {
        for power in 0.. {
            if rest.is_zero() {
                break;
            }
            let digit;
            (rest, digit) = (rest + &half).div_rem(point)?;
            let factors = monomial.factors().iter().copied();
            terms.push((
                Monomial::new(factors.chain([(variable, power)])),
                digit - &half,
            ));
        }
    }
    Some(normalize(terms, ORDER))
}
