//! Bounds the size of a result before it is computed.

use num_traits::One;

use super::Polynomial;
use crate::hierarchy::lcm;
use crate::polynomial::PolynomialError;
use crate::polynomial::sparse::{self, Term};
use crate::{Integer, Rational};

/// The most bits in the coefficients and monomials of one polynomial together.
const MAX_TOTAL_BITS: f64 = (1u64 << 32) as f64;

/// The most work for one operation, in products of machine words.
const MAX_WORK: f64 = 4e10;

impl Polynomial {
    /// The most terms that a checked operation may produce.
    ///
    /// The checks use upper bounds, so a result that would be small only through cancellation can
    /// be refused. There are also limits on the size of all terms together (512 MiB), and on work.
    pub const MAX_TERMS: u64 = 10_000_000;

    /// The most bits in a numerator or denominator that a checked operation may produce.
    pub const MAX_BITS: u64 = 1 << 24;
}

/// Upper bounds on the measures of a polynomial.
pub(super) struct Size {
    terms: f64,
    /// The most variables in a term.
    width: f64,
    degree: f64,
    lowest_degree: f64,
    /// The logarithm of the sum of the absolute values of the coefficients, over `denominator`.
    numerator: f64,
    /// The logarithm of a common denominator.
    denominator: f64,
}

impl Size {
    pub fn of(terms: &[Term<Rational>]) -> Self {
        let mut common = Integer::one();
        for (_, c) in terms.iter().filter(|term| !term.1.is_integer()) {
            if common.bits() <= Polynomial::MAX_BITS {
                common = lcm(&common, c.denominator());
            }
        }
        let most = |f: fn(&Term<Rational>) -> f64| terms.iter().map(f).fold(0.0, f64::max);
        let count = terms.len() as f64;
        let largest = most(|term| term.1.numerator().log2());
        Self {
            terms: count,
            width: most(|term| term.0.factors().len() as f64),
            degree: terms.first().map_or(0.0, |term| term.0.degree() as f64),
            lowest_degree: terms.last().map_or(0.0, |term| term.0.degree() as f64),
            numerator: largest
                + count.max(1.0).log2()
                + if count > 1.0 { common.log2() } else { 0.0 },
            denominator: common.log2(),
        }
    }

    fn bits(&self) -> f64 {
        self.numerator.max(self.denominator)
    }

    fn words(&self) -> f64 {
        (self.bits() / 64.0).floor() + 1.0
    }

    /// Tightens the bounds, given the highest exponent of each variable.
    fn within(mut self, degrees: impl ExactSizeIterator<Item = f64>) -> Self {
        let variables = degrees.len() as f64;
        let in_box = degrees.map(|d| d + 1.0).product();
        let of_top_degree = multisets(variables, self.degree);
        let in_band = of_top_degree * (self.degree - self.lowest_degree + 1.0);
        let in_simplex = multisets(variables + 1.0, self.degree);
        self.terms = self.terms.min(in_box).min(in_band).min(in_simplex);
        self.width = self.width.min(variables);
        self
    }

    fn check(&self, work: f64) -> Result<(), PolynomialError> {
        check_terms(self.terms)?;
        check_bits(self.bits())?;
        let total = self.terms * (self.bits() + 64.0 * self.width);
        if total > MAX_TOTAL_BITS || work > MAX_WORK {
            return Err(PolynomialError::TooMuchWork);
        }
        Ok(())
    }
}

/// How many ways there are to choose `count` of `kinds` with repetition; infinite if very many.
fn multisets(kinds: f64, count: f64) -> f64 {
    let (small, large) = (count.min(kinds - 1.0), count.max(kinds - 1.0));
    (1..=small.min(1100.0) as u32)
        .map(|i| (large + f64::from(i)) / f64::from(i))
        .product()
}

pub(super) fn check_terms(terms: f64) -> Result<(), PolynomialError> {
    let limit = Polynomial::MAX_TERMS;
    if terms > limit as f64 {
        Err(PolynomialError::TooManyTerms { limit })
    } else {
        Ok(())
    }
}

pub(super) fn check_bits(bits: f64) -> Result<(), PolynomialError> {
    let limit = Polynomial::MAX_BITS;
    if bits > limit as f64 {
        Err(PolynomialError::NumberTooLarge { limit })
    } else {
        Ok(())
    }
}

/// The cost of a product of two coefficients: sub-quadratic, and with an overhead once it is long.
fn cost(a: f64, b: f64) -> f64 {
    if a + b <= 2.0 {
        4.0
    } else {
        40.0 + a.max(b) * a.min(b).powf(0.6)
    }
}

pub(super) fn check_product(
    a: &[Term<Rational>],
    b: &[Term<Rational>],
) -> Result<(), PolynomialError> {
    if let ([single], other) | (other, [single]) = (a, b) {
        // No like terms meet, so no common denominator is needed.
        let sizes = other
            .iter()
            .map(|term| (term.1.bits() + single.1.bits()) as f64);
        check_bits(sizes.clone().fold(0.0, f64::max) - 1.0)?;
        let total = sizes.sum::<f64>() + 64.0 * (other.len() * single.0.factors().len()) as f64;
        return if total > MAX_TOTAL_BITS {
            Err(PolynomialError::TooMuchWork)
        } else {
            Ok(())
        };
    }
    let degrees = sparse::product_degrees(a, b)?;
    let (a, b) = (Size::of(a), Size::of(b));
    let product = Size {
        terms: a.terms * b.terms,
        width: a.width + b.width,
        degree: a.degree + b.degree,
        lowest_degree: a.lowest_degree + b.lowest_degree,
        numerator: a.numerator + b.numerator,
        denominator: a.denominator + b.denominator,
    };
    let work = product.terms * cost(a.words(), b.words());
    product
        .within(degrees.into_iter().map(f64::from))
        .check(work)
}

pub(super) fn check_power(base: &[Term<Rational>], n: u32) -> Result<(), PolynomialError> {
    let (n, size) = (f64::from(n), Size::of(base));
    let power = Size {
        terms: multisets(size.terms, n),
        width: size.width * n,
        degree: size.degree * n,
        lowest_degree: size.lowest_degree * n,
        numerator: size.numerator * n,
        denominator: size.denominator * n,
    };
    let power = power.within(sparse::degrees(base).into_iter().map(|d| f64::from(d) * n));
    let steps = power.terms * if n > 2.0 { size.terms } else { 1.0 };
    power.check(steps * cost(size.words() + 1.0, power.words()))
}

/// Counts the cost of a division, whose size is not known before it is done.
#[derive(Default)]
pub(super) struct Meter {
    bits: f64,
    work: f64,
}

impl Meter {
    /// Records a term of the quotient, and its product with the divisor.
    pub fn charge(
        &mut self,
        coefficient: &Rational,
        divisor: &Size,
    ) -> Result<(), PolynomialError> {
        /// Finding a monomial among the pending terms, in products of words.
        const SEARCH: f64 = 1000.0;
        let bits = coefficient.bits() as f64;
        check_bits(bits)?;
        self.bits += bits + 1024.0;
        let gcds = if coefficient.is_integer() && divisor.denominator == 0.0 {
            0.0
        } else {
            (bits / 64.0).powi(2)
        };
        self.work += divisor.terms * (SEARCH + gcds + cost(bits / 64.0, divisor.words()));
        if self.bits > MAX_TOTAL_BITS || self.work > MAX_WORK {
            return Err(PolynomialError::TooMuchWork);
        }
        Ok(())
    }
}
