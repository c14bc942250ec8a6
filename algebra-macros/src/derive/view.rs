//! `View`, whose carrier is `Doc`.

use proc_macro2::TokenStream;
use quote::quote;

use super::Library;
use crate::signature::{Implementation, Signature};

pub(super) fn expand(signature: &Signature, i: &Library) -> TokenStream {
    let (p, functor) = (&signature.core, signature.functor());
    let implementation = Implementation {
        generics: quote!(),
        interpreter: quote!(#i::View),
        carriers: signature.everywhere(quote!(#p::Doc)),
        bounds: [signature.store_bounds(), signature.describe_bounds()].concat(),
    };
    implementation.expand(signature, quote!(), |operation| {
        let (layer, this) = (
            signature.layer_of(operation, &|_, child| child),
            operation.method.receiver,
        );
        quote!(#i::view::<#functor>(#this, #layer))
    })
}
