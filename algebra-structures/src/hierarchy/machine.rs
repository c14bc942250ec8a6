//! What is true of machine numbers. The wrapping ones are the integers modulo a power of two.

use core::num::Wrapping;

use super::CommutativeRing;

macro_rules! wrapping_rings {
    ($($primitive:ty)+) => {$(
        claim!([] Wrapping<$primitive>: AdditiveMonoid, AdditiveGroup, Semiring, Rng, Ring);

        impl CommutativeRing for Wrapping<$primitive> {
            fn reciprocal(&self) -> Option<Self> {
                // An odd number is its own inverse modulo 8, and a Newton step doubles the bits.
                let refine = |x: Self, _| x * (Wrapping(2) - *self * x);
                (self.0 & 1 == 1).then(|| (0..6).fold(*self, refine))
            }
        }
    )+};
}

wrapping_rings!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Has `a * b == b * a`, whatever other laws fail. Every [`CommutativeRing`] has this trait, and so
/// have the signed machine numbers.
///
/// Complex numbers, quaternions and octonions divide only if their components commute.
///
/// ```
/// use algebra_structures::hierarchy::Commutative;
///
/// fn difference_of_squares<T: Commutative>(a: T, b: T) -> T {
///     (a.clone() + b.clone()) * (a - b)
/// }
/// assert_eq!(difference_of_squares(3.0, 2.0), 5.0);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` does not claim that `a * b == b * a`")]
pub trait Commutative: super::Arithmetic {}

claim!([R: CommutativeRing] R: Commutative);

macro_rules! commutative {
    ($($primitive:ty)+) => {$(claim!([] $primitive: Commutative);)+};
}

commutative!(i8 i16 i32 i64 i128 isize f32 f64);
