//! The signature of groups, and every group as an interpreter of it.

use algebra_core::signature;

use crate::Integer;
use crate::hierarchy::Group;

/// The operations of a group with generators of the type `G`.
///
/// ```
/// use algebra_core::{Build, Fix};
/// use algebra_structures::free::{FreeGroup, GroupAlg, GroupF, Homomorphism};
///
/// fn undone<E>(f: &impl GroupAlg<E, u8>) -> E {
///     f.mul(f.generator(7), f.inverse(f.generator(7)))
/// }
/// let term: Fix<GroupF<u8>> = undone(&Build);
/// assert!(term.interpret(&Homomorphism(|&g: &u8| FreeGroup::pure(g))).is_identity());
/// ```
#[signature]
pub trait GroupAlg<E, #[payload] G> {
    /// The neutral element.
    fn identity(&self) -> E;
    /// A generator.
    fn generator(&self, generator: G) -> E;
    /// The product.
    fn mul(&self, a: E, b: E) -> E;
    /// A power.
    fn power(&self, base: E, exponent: Integer) -> E;
    /// The power −1.
    fn inverse(&self, a: E) -> E {
        self.power(a, Integer::from(-1))
    }
}

/// Interprets [`GroupAlg`] in a group, given the image of each generator.
///
/// ```
/// use algebra_structures::finite::Klein;
/// use algebra_structures::free::{GroupAlg, Homomorphism};
///
/// let f = Homomorphism(|&first: &bool| if first { Klein::A } else { Klein::B });
/// assert_eq!(f.mul(f.generator(true), f.generator(false)), Klein::C);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Homomorphism<F>(pub F);

impl<G, H: Group, F: Fn(&G) -> H> GroupAlg<H, G> for Homomorphism<F> {
    fn identity(&self) -> H {
        H::empty()
    }

    fn generator(&self, generator: G) -> H {
        self.0(&generator)
    }

    fn mul(&self, a: H, b: H) -> H {
        a.combine(b)
    }

    fn power(&self, base: H, exponent: Integer) -> H {
        base.pow(&exponent)
    }
}
