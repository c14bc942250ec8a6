//! Wrapping machine integers, which are the integers modulo a power of two.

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
