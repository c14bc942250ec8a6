//! What can go wrong with permutations.

use super::Permutation;

/// Why a permutation or a group was not made, or a question about it not answered.
///
/// ```
/// use algebra_structures::permutation::Permutation;
///
/// let error = Permutation::cycle([1, 2, 1]).unwrap_err();
/// assert_eq!(error.to_string(), "the point 1 is repeated");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PermutationError {
    /// Points are counted from 1.
    #[error("there is no point 0: points are counted from 1")]
    PointZero,
    /// A point is past [`Permutation::MAX_POINT`].
    #[error("{}", past_limit(.0))]
    PointTooLarge(u32),
    /// A point stands twice in one cycle, or in a list of images.
    #[error("the point {0} is repeated")]
    Repeated(u32),
    /// An image is larger than the number of images.
    #[error("the image {0} is past the end of the list of images")]
    ImageOutside(u32),
    /// The element is not in the group.
    #[error("the permutation is not in the group")]
    NotAMember,
    /// The work would take more steps than this limit.
    #[error("the group is too large: the work would pass the limit of {0} steps")]
    TooMuchWork(u64),
    /// The tables would take more bytes than this limit.
    #[error("the group is too large: its tables would pass the limit of {0} bytes")]
    TooMuchMemory(u64),
}

pub(super) fn past_limit(point: impl core::fmt::Display) -> String {
    format!(
        "the point {point} is past the limit of {}",
        Permutation::MAX_POINT
    )
}
