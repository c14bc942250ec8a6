//! The limits on building a group.

use crate::permutation::PermutationError;

/// The most bytes that a group's generators, trees and tables may take.
const MAX_BYTES: u64 = 1 << 31;

/// Whole tables of coset representatives are kept only while less than this is in use.
const COMFORTABLE_BYTES: u64 = 1 << 29;

/// Counts steps, each the look-up of one image, and bytes.
pub(in crate::permutation) struct Budget {
    limit: u64,
    steps: u64,
    bytes: u64,
}

impl Budget {
    pub fn new(limit: u64) -> Self {
        Self {
            limit,
            steps: 0,
            bytes: 0,
        }
    }

    /// Refuses work that is still to come, if it would pass the limit.
    pub fn foresee(&self, steps: u64) -> Result<(), PermutationError> {
        if self.steps.saturating_add(steps) > self.limit {
            return Err(PermutationError::TooMuchWork(self.limit));
        }
        Ok(())
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), PermutationError> {
        self.steps = self.steps.saturating_add(steps as u64);
        self.foresee(0)
    }

    pub fn allocate(&mut self, bytes: usize) -> Result<(), PermutationError> {
        self.bytes = self.bytes.saturating_add(bytes as u64);
        if self.bytes > MAX_BYTES {
            return Err(PermutationError::TooMuchMemory(MAX_BYTES));
        }
        Ok(())
    }

    /// Takes bytes that would only make things faster, if there is plenty of room.
    pub fn indulge(&mut self, bytes: u64) -> bool {
        let granted = self.bytes + bytes <= COMFORTABLE_BYTES;
        self.bytes += if granted { bytes } else { 0 };
        granted
    }
}
