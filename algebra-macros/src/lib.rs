//! The procedural macros behind `algebra-core`, which re-exports and documents them.

mod monoid;

use proc_macro::TokenStream;

/// Derives `Semigroup` and `Monoid` field by field.
#[proc_macro_derive(Monoid, attributes(monoid))]
pub fn derive_monoid(item: TokenStream) -> TokenStream {
    monoid::expand(item.into()).into()
}
