//! `#[derive(Recursive)]`, for a type that contains itself.
//!
//! The derive writes a layer type and the conversions to and from it. The schemes, and the safe
//! `Drop`, `Clone` and `Eq`, are generic code in `algebra-core`.

mod children;
mod convert;
mod layer;
mod model;
mod whole;

use proc_macro2::TokenStream;
use quote::quote;

use crate::support::{Errors, Names};
use model::Tree;

pub(crate) fn expand(item: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let input = errors.keep(syn::parse2(item.clone()));
    let tree = input.map(|input| Tree::read(&input, Names::of(item), &mut errors));
    let Some(tree) = tree.filter(|_| errors.is_empty()) else {
        return quote!(#errors);
    };
    [
        layer::expand(&tree),
        convert::expand(&tree),
        children::expand(&tree),
        whole::expand(&tree),
    ]
    .into_iter()
    .collect()
}
