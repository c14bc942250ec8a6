//! To and from integers. The digits of `n` are the bits of `n + 1` below the highest, with `O` for 0.

use itertools::Itertools;
use num_traits::One;

use super::{Digit, RunTree};
use crate::Integer;
use crate::natural::count::Count;
use crate::natural::{MAX_SIZE, NaturalError, Outcome};

impl RunTree {
    /// Reads `bit` below `length`, and stops once there are too many runs.
    fn from_bits(length: u64, bit: impl Fn(u64) -> bool) -> Self {
        let runs = (0..length)
            .rev()
            .map(bit)
            .dedup_with_count()
            .take(MAX_SIZE as usize + 1);
        let run = |(count, is_one)| {
            (
                if is_one { Digit::I } else { Digit::O },
                Count::Small(count as u64),
            )
        };
        Self {
            runs: runs.map(run).collect(),
        }
    }

    /// `n` is less than `u128::MAX`.
    pub(in crate::natural) fn from_wide(n: u128) -> Self {
        Self::from_bits((n + 1).ilog2().into(), |place| (n + 1) >> place & 1 == 1)
    }

    pub(in crate::natural) fn of_integer(n: &Integer) -> Outcome<Self> {
        if n.is_negative() {
            return Err(NaturalError::Negative);
        }
        let next = n + Integer::one();
        Self::from_bits(next.bits() - 1, |place| next.bit(place as usize)).admitted()
    }

    /// The number of digits, if it is at most `limit`.
    pub(in crate::natural) fn digits_within(&self, limit: u64) -> Option<u64> {
        self.counts().try_fold(0, |sum, count| {
            count.small()?.checked_add(sum).filter(|&sum| sum <= limit)
        })
    }

    /// The value, if it fits in a word.
    pub(in crate::natural) fn word(&self) -> Option<u64> {
        self.digits_within(64)?;
        let value = self.runs.iter().try_fold(0u128, |higher, (digit, count)| {
            Some(((higher + *digit as u128) << count.small()?) - *digit as u128)
        });
        value?.try_into().ok()
    }

    /// The value, if it has at most `limit` digits.
    pub(in crate::natural) fn integer_within(&self, limit: u64) -> Option<Integer> {
        let mut end = self.digits_within(limit)? as usize;
        let mut bytes = vec![0u8; end / 8 + 1];
        bytes[end / 8] = 1 << (end % 8);
        for (digit, count) in &self.runs {
            let start = end - count.small()? as usize;
            while *digit == Digit::I && end > start {
                let from = start.max((end - 1) / 8 * 8);
                bytes[from / 8] |= u8::MAX >> (8 - (end - from)) << (from % 8);
                end = from;
            }
            end = start;
        }
        Some(Integer::from_le_bytes(&bytes) - Integer::one())
    }
}
