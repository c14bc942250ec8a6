//! Products, powers, quotients and common divisors.

use num_traits::{One, Zero};

use super::{Digit, RunTree};
use crate::Integer;
use crate::hierarchy::EuclideanRing;
use crate::natural::count::Length;
use crate::natural::{MAX_SIZE, Natural, NaturalError, Outcome};

/// The most runs that the additions of one product may pass over.
const MAX_WORK: usize = 1 << 26;

/// The most subtractions in a division, and divisions in a gcd.
const MAX_STEPS: usize = 1 << 10;

/// The most digits in a number that is handed to big integers.
const MAX_DENSE: u64 = 1 << 23;

/// A product is made on the trees unless both have more runs than this.
const FEW_RUNS: usize = 64;

/// The product by big integers, where both trees have so many short runs that they save nothing.
/// Those multiply 64 bits a step, and in less than quadratic time. `size` is that of the lesser tree.
pub(in crate::natural) fn dense_product(
    size: usize,
    a: &RunTree,
    b: &RunTree,
) -> Option<Outcome<RunTree>> {
    if size <= FEW_RUNS {
        return None;
    }
    let [a, b] =
        [a, b].map(|n| n.integer_within(MAX_DENSE.min(64 * size.max(n.runs.len()) as u64)));
    Some(RunTree::of_integer(&(a? * b?)))
}

/// Refuses a product that will make `passes` over a partial result of this `size`.
pub(in crate::natural) fn foresee_product(passes: usize, size: usize) -> Outcome<()> {
    if passes.saturating_mul(size) > MAX_WORK {
        return Err(NaturalError::TooMuchWork);
    }
    Ok(())
}

/// By squaring the odd part. The twos are a shift, so a power of two may have any exponent.
pub(in crate::natural) fn power<N: Natural>(base: &N, exponent: &N) -> Outcome<N> {
    let Some((twos, odd)) = base.to_runs().into_owned().split_twos() else {
        return Ok(N::from(u64::from(exponent.is_zero())));
    };
    let exponent = exponent.to_runs();
    let shift = twos.settle().value().times(&exponent)?;
    let mut result = N::one();
    if !odd.is_one() {
        // Even the powers of 3, which are the shortest, have nearly a run for each factor.
        let count = exponent
            .word()
            .filter(|&count| count <= 2 * MAX_SIZE)
            .ok_or(NaturalError::TooLarge)?;
        let odd = N::from_runs(odd)?;
        for bit in (0..u64::BITS - count.leading_zeros()).rev() {
            result = result.try_mul(&result)?;
            if count >> bit & 1 == 1 {
                result = result.try_mul(&odd)?;
            }
        }
    }
    N::from_runs(result.to_runs().into_owned().shifted_up(shift))
}

impl RunTree {
    pub(in crate::natural) fn times(&self, other: &Self) -> Outcome<Self> {
        let (short, long) = if self.runs.len() <= other.runs.len() {
            (self, other)
        } else {
            (other, self)
        };
        dense_product(short.runs.len(), short, long).unwrap_or_else(|| short.horner(long))
    }

    /// Horner's rule, a run a step, on `z = (y + 1) · factor` for ever more digits `y` of `self`.
    /// `Oᵏ` takes `z` to `2ᵏ z`, and `Iᵏ` to `2ᵏ (z + factor) − factor`.
    fn horner(&self, factor: &Self) -> Outcome<Self> {
        let mut z = factor.clone();
        for (digit, count) in &self.runs {
            foresee_product(self.runs.len(), z.runs.len())?;
            z = match digit {
                Digit::O => z.shifted_up(count.clone()),
                Digit::I => z
                    .plus(factor)
                    .shifted_up(count.clone())
                    .distance(factor)
                    .1
                    .admitted()?,
            };
        }
        z.distance(factor).1.admitted()
    }

    /// Both as big integers, if they fit, and are too long for one subtraction a bit.
    fn for_division(&self, other: &Self) -> Option<(Integer, Integer)> {
        let is_short = |n: &Self| n.digits_within(128).is_some();
        if is_short(self) && is_short(other) {
            return None;
        }
        self.integer_within(MAX_DENSE)
            .zip(other.integer_within(MAX_DENSE))
    }

    pub(in crate::natural) fn divided(&self, divisor: &Self) -> Outcome<(Self, Self)> {
        let (twos, odd) = divisor
            .clone()
            .split_twos()
            .ok_or(NaturalError::DivisionByZero)?;
        let high = self.clone().shifted_down(twos.clone());
        let low = self.distance(&high.clone().shifted_up(twos.clone())).1;
        let (quotient, rest) = if odd.is_one() {
            (high, Self::zero())
        } else {
            high.long_division(&odd)?
        };
        Ok((quotient, rest.shifted_up(twos).plus(&low)))
    }

    /// One subtraction for each one in the quotient.
    fn long_division(mut self, divisor: &Self) -> Outcome<(Self, Self)> {
        if let Some((quotient, rest)) = self.for_division(divisor).and_then(|(a, b)| a.div_rem(&b))
        {
            return Ok((Self::of_integer(&quotient)?, Self::of_integer(&rest)?));
        }
        let (mut quotient, width) = (Self::zero(), divisor.bit_length());
        for step in 1..MAX_STEPS {
            if self < *divisor {
                return Ok((quotient, self));
            }
            foresee_product(step, self.runs.len())?;
            let mut places = self.bit_length().distance(&width).1;
            if divisor.clone().shifted_up(places.clone()) > self {
                places = places.less_one();
            }
            self = self.distance(&divisor.clone().shifted_up(places.clone())).1;
            quotient = quotient.plus(&Self::one().shifted_up(places));
        }
        Err(NaturalError::TooMuchWork)
    }

    /// Euclid's algorithm on the odd parts.
    pub(in crate::natural) fn common_divisor(&self, other: &Self) -> Outcome<Self> {
        let (Some((i, mut a)), Some((j, mut b))) =
            (self.clone().split_twos(), other.clone().split_twos())
        else {
            return Ok(self.plus(other));
        };
        let twos: Length = if i.distance(&j).0.is_lt() { i } else { j };
        for _ in 0..MAX_STEPS {
            if b.is_zero() {
                return Ok(a.shifted_up(twos));
            }
            (a, b) = match a.for_division(&b) {
                Some((a, b)) => (Self::of_integer(&a.gcd(&b))?, Self::zero()),
                None => (b.clone(), a.divided(&b)?.1),
            };
        }
        Err(NaturalError::TooMuchWork)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn horner_agrees_on_the_dense_numbers_that_it_is_spared(a: [u8; 64], b: [u8; 64]) {
            let [a, b] = [a, b].map(|bytes| Integer::from_le_bytes(&bytes));
            let product = RunTree::of_integer(&a)?.horner(&RunTree::of_integer(&b)?)?;
            prop_assert_eq!(product.to_integer()?, a * b);
        }
    }
}
