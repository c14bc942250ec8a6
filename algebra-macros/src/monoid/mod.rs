//! `#[derive(Monoid)]`: a struct of monoids is a monoid, field by field.

mod impls;
mod model;

use proc_macro2::TokenStream;

pub(crate) fn expand(item: TokenStream) -> TokenStream {
    syn::parse2(item)
        .and_then(model::Record::check)
        .map_or_else(syn::Error::into_compile_error, |record| {
            impls::expand(&record)
        })
}
