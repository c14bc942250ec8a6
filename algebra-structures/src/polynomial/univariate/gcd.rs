//! Common divisors over the rationals by Brown's modular method, which has none of the growth of
//! coefficients that Euclid's algorithm suffers.

use num_traits::{One, Zero};

use super::Univariate;
use crate::hierarchy::{CommutativeRing, EuclideanRing, Module};
use crate::number::{clear_denominators, make_primitive, word};
use crate::polynomial::PolynomialError;
use crate::{Integer, Rational};

/// The operations on words that are left to spend.
pub(super) struct Budget(u64);

impl Budget {
    pub fn limited() -> Self {
        Self(3_000_000_000)
    }

    pub fn spend(&mut self, operations: usize) -> Result<(), PolynomialError> {
        self.0 = self
            .0
            .checked_sub(operations as u64)
            .ok_or(PolynomialError::TooMuchWork)?;
        Ok(())
    }
}

/// The multiple whose coefficients are integers with no common factor.
pub(super) fn primitive(f: &Univariate<Rational>) -> Univariate<Integer> {
    let mut coefficients = clear_denominators(&f.coefficients).0;
    make_primitive(&mut coefficients);
    Univariate { coefficients }
}

pub(super) fn residues(f: &Univariate<Integer>, p: u64) -> Vec<u64> {
    f.coefficients.iter().map(|c| c.residue(p)).collect()
}

pub(super) fn rational_gcd(
    a: &Univariate<Rational>,
    b: &Univariate<Rational>,
) -> Univariate<Rational> {
    monic_gcd(a, b, &mut Budget(u64::MAX)).expect("the budget cannot run out")
}

/// The monic gcd, unless it takes more than some seconds.
pub(crate) fn bounded_gcd(
    a: &Univariate<Rational>,
    b: &Univariate<Rational>,
) -> Result<Univariate<Rational>, PolynomialError> {
    monic_gcd(a, b, &mut Budget::limited())
}

fn monic_gcd(
    a: &Univariate<Rational>,
    b: &Univariate<Rational>,
    budget: &mut Budget,
) -> Result<Univariate<Rational>, PolynomialError> {
    let gcd = integer_gcd(&primitive(a), &primitive(b), budget)?.map(Rational::from);
    Ok(gcd.normalizing_unit() * gcd)
}

/// The primitive gcd of two polynomials, the first of which is primitive.
pub(super) fn integer_gcd(
    a: &Univariate<Integer>,
    b: &Univariate<Integer>,
    budget: &mut Budget,
) -> Result<Univariate<Integer>, PolynomialError> {
    let (Some(lead_a), Some(lead_b)) = (a.leading_coefficient(), b.leading_coefficient()) else {
        return Ok(a + b);
    };
    // The gcd's leading coefficient divides `lead`, so the multiple that leads with it is integral.
    let lead = lead_a.gcd(lead_b);
    let words = a
        .coefficients
        .iter()
        .chain(&b.coefficients)
        .map(|c| 1 + c.bits() as usize / 64)
        .sum();
    let (mut lifted, mut modulus) = (Univariate::zero(), Integer::one());
    for p in (3..1 << 32)
        .rev()
        .filter(|&p| word::is_prime(p) && lead.residue(p) != 0)
    {
        budget.spend(words)?;
        let image = gcd_modulo(residues(a, p), residues(b, p), p, budget)?;
        if image.len() == 1 {
            return Ok(Univariate::one());
        }
        // No image has too low a degree, and only an unlucky prime gives too high a one.
        if lifted.is_zero() || image.len() < lifted.coefficients.len() {
            (lifted, modulus) = (Univariate::zero(), Integer::one());
        } else if image.len() > lifted.coefficients.len() {
            continue;
        }
        let correction = correction(&lifted, &modulus, &image, lead.residue(p), p);
        if correction.is_zero() {
            let mut candidate = lifted.clone();
            make_primitive(&mut candidate.coefficients);
            if [a, b]
                .iter()
                .all(|f| f.exact_quotient(&candidate).is_some())
            {
                return Ok(candidate);
            }
        }
        lifted += correction.scale(&modulus);
        modulus *= Integer::from(p);
    }
    Err(PolynomialError::TooMuchWork)
}

/// The multiple of `modulus` that makes `lifted` agree with `image` modulo `p`, once the image is
/// scaled to lead with `lead`. It is taken nearest to zero.
fn correction(
    lifted: &Univariate<Integer>,
    modulus: &Integer,
    image: &[u64],
    lead: u64,
    p: u64,
) -> Univariate<Integer> {
    let scale = word::mul(lead, invert(image[image.len() - 1], p), p);
    let step = invert(modulus.residue(p), p);
    let known = residues(lifted, p).into_iter().chain(core::iter::repeat(0));
    Univariate::new(image.iter().zip(known).map(|(&wanted, known)| {
        let gap = word::add(word::mul(wanted, scale, p), word::neg(known, p), p);
        word::centered(word::mul(gap, step, p), p).into()
    }))
}

fn invert(x: u64, p: u64) -> u64 {
    word::inverse(x, p).expect("the value is not a multiple of the prime")
}

/// Euclid's algorithm modulo a prime below 2³².
fn gcd_modulo(
    mut a: Vec<u64>,
    mut b: Vec<u64>,
    p: u64,
    budget: &mut Budget,
) -> Result<Vec<u64>, PolynomialError> {
    let trim = |f: &mut Vec<u64>| while f.pop_if(|c| *c == 0).is_some() {};
    trim(&mut a);
    trim(&mut b);
    while let Some((&lead, lower)) = b.split_last() {
        let inverse = p - invert(lead, p);
        let support: Vec<_> = lower
            .iter()
            .copied()
            .enumerate()
            .filter(|term| term.1 != 0)
            .collect();
        budget.spend(lower.len())?;
        while a.len() > lower.len() {
            let factor = a.pop().unwrap_or(0) * inverse % p;
            budget.spend(support.len())?;
            let shift = a.len() - lower.len();
            for &(power, c) in &support {
                a[shift + power] = (a[shift + power] + factor * c) % p;
            }
            trim(&mut a);
        }
        core::mem::swap(&mut a, &mut b);
    }
    Ok(a)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hierarchy::euclid;

    #[test]
    fn the_modular_gcd_agrees_with_euclid() {
        // The first primes tried divide these, so they are unlucky or unusable.
        let awkward = Rational::from(4_294_967_291i64) * Rational::from(4_294_967_279i64);
        let x = Univariate::<Rational>::x();
        let linear = |a: &Rational, b: i64| Univariate::new([b.into(), a.clone()]);
        let factors = [
            Univariate::zero(),
            Univariate::one(),
            x.clone(),
            &x + Univariate::constant(awkward.clone()),
            linear(&awkward, 1),
            linear(&awkward.pow(5), -7) * &x,
            &x * &x - linear(&"2/3".parse().unwrap(), 5),
        ];
        for (a, b, c) in itertools::iproduct!(&factors, &factors, &factors) {
            assert_eq!(rational_gcd(&(a * c), &(b * c)), euclid(a * c, b * c));
        }
    }
}
