//! Free groups, free monoids and free abelian groups.
//!
//! A word is a term of the signature [`GroupAlg`] in its normal form. To name an image for each
//! generator is to give an interpreter, and the homomorphism that results is the fold.
//!
//! ```
//! use algebra_structures::{free::FreeGroup, permutation::Permutation};
//!
//! let word: FreeGroup<char> = "ā b c b b b̄ b̄ a".parse()?;
//! assert_eq!(word.to_string(), "a^-1 b c a");
//!
//! let [a, others]: [Permutation; 2] = ["(1 4)".parse()?, "(1 2 3)".parse()?];
//! let image = word.homomorphism(|&g| if g == 'a' { a.clone() } else { others.clone() });
//! assert_eq!(image.to_string(), "(2,4,3)");
//! # Ok::<(), algebra_structures::ParseError>(())
//! ```

mod abelian;
mod group;
mod monoid;
mod names;
mod signature;
mod text;

pub use abelian::FreeAbelianGroup;
pub use group::FreeGroup;
pub use monoid::FreeMonoid;
pub use names::Spelling;
pub use signature::{GroupAlg, GroupF, Homomorphism};
