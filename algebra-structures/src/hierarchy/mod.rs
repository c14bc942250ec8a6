//! The structures a carrier can claim, and the algorithms that need nothing more.
//!
//! The operations come from [`core::ops`] and `num-traits`. A trait here adds a promise about them,
//! so none is implemented for a type merely because it has the operators.
//!
//! ```text
//! Semigroup → Monoid → Group → AbelianGroup              one operation, `combine`
//!
//! AdditiveMonoid → AdditiveGroup → Rng → Ring → CommutativeRing → EuclideanRing → Field
//!       └→ Semiring        └→ Module → VectorSpace
//! ```
//!
//! Machine numbers claim nothing: `f64` addition is not associative, and `i64` overflows. They
//! have [`Arithmetic`], which is enough to add and multiply complex numbers, polynomials and
//! matrices of them. [`Wrapping`](core::num::Wrapping) integers are true commutative rings.

mod algorithms;
mod group;
mod machine;
mod ring;

pub use algebra_core::monoid::{Monoid, Semigroup};
pub use algorithms::{Bezout, extended_gcd, gcd, lcm, power, product, sum};
pub(crate) use algorithms::{balanced, euclid, repeat};
pub use group::{AbelianGroup, Group};
pub use machine::Commutative;
pub use ring::{
    AdditiveGroup, AdditiveMonoid, Arithmetic, CommutativeRing, EuclideanRing, Field, Module, Ring,
    Rng, Semiring, VectorSpace,
};
