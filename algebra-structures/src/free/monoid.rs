//! What a list has as a free monoid.

use crate::List;
use crate::hierarchy::Monoid;

/// The free monoid on `G`: words with no inverses, which are lists.
///
/// ```
/// use algebra_structures::free::FreeMonoid;
///
/// let word: FreeMonoid<char> = "ab".chars().collect();
/// let doubled = word.bind(|&g| FreeMonoid::from(vec![g, g]));
/// assert_eq!(doubled.homomorphism(char::to_string), "aabb");
/// ```
pub type FreeMonoid<G> = List<G>;

impl<G> List<G> {
    /// The list of one item.
    pub fn pure(generator: G) -> Self {
        vec![generator].into()
    }

    /// Changes each item.
    pub fn map<H>(&self, rename: impl FnMut(&G) -> H) -> List<H> {
        self.iter().map(rename).collect()
    }

    /// The value under the one homomorphism that sends each item to its `image`.
    #[doc(alias = "fold_map")]
    pub fn homomorphism<M: Monoid>(&self, image: impl Fn(&G) -> M) -> M {
        self.iter().map(image).fold(M::empty(), M::combine)
    }

    /// Puts a list in the place of each item.
    pub fn bind<H>(&self, word: impl Fn(&G) -> List<H>) -> List<H> {
        self.homomorphism(word)
    }

    /// Applies each item to each of `arguments`, by `call`.
    pub fn apply<A, B>(&self, arguments: &List<A>, call: impl Fn(&G, &A) -> B) -> List<B> {
        self.bind(|function| arguments.map(|argument| call(function, argument)))
    }
}
