//! `#[derive(Monoid)]`.

use proc_macro2::TokenStream;

pub(crate) fn expand(_item: TokenStream) -> TokenStream {
    quote::quote!(::core::compile_error!("`derive(Monoid)` is not available");)
}
