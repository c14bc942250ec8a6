//! The second and third doublings of Cayley and Dickson.

use super::Complex;
use super::components::cayley_dickson;
use crate::hierarchy::{Arithmetic, Ring};

/// Hamilton's `a + b*i + c*j + d*k`: a [`Ring`] in which `i*j = k` and `j*i = -k`.
///
/// ```
/// use algebra_structures::number::Quaternion;
///
/// let (i, j) = (Quaternion::from([0, 1, 0, 0]), Quaternion::from([0, 0, 1, 0]));
/// assert_eq!(format!("{}, {}", i * j, j * i), "k, -k");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Quaternion<R>([R; 4]);

/// A pair of quaternions, with the units `e1` to `e7`. Its multiplication is not associative, so it
/// is no [`Ring`]: it has [`Arithmetic`], and is a module.
///
/// ```
/// use algebra_structures::{Integer, number::Octonion};
///
/// let e = |n| Octonion::from(std::array::from_fn(|i| Integer::from(u8::from(i == n))));
/// assert_eq!((e(1) * e(2)) * e(4), -(e(1) * (e(2) * e(4))));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Octonion<R>([R; 8]);

cayley_dickson!(Quaternion, 4, ["", "i", "j", "k"]);
cayley_dickson!(Octonion, 8, ["", "e1", "e2", "e3", "e4", "e5", "e6", "e7"]);
claim!([R: Ring] Quaternion<R>: Semiring, Rng, Ring);

impl<R: Arithmetic> Quaternion<R> {
    /// `first + second*j`.
    pub fn from_halves(first: Complex<R>, second: Complex<R>) -> Self {
        let ([a, b], [c, d]) = (first.into(), second.into());
        Self([a, b, c, d])
    }
}

impl<R: Arithmetic> Octonion<R> {
    /// `first + second*e4`, where `i`, `j` and `k` become `e1`, `e2` and `e3`.
    pub fn from_halves(first: Quaternion<R>, second: Quaternion<R>) -> Self {
        let ([a, b, c, d], [e, f, g, h]) = (first.0, second.0);
        Self([a, b, c, d, e, f, g, h])
    }
}
