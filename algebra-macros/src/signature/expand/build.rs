//! The interpreters that work on whole layers: `Build` and `Every`.

use proc_macro2::TokenStream;
use quote::quote;

use super::super::Signature;
use super::Implementation;

pub(super) fn expand(signature: &Signature) -> TokenStream {
    let build = if signature.has_only_sort_zero() {
        build_any(signature)
    } else {
        build_terms(signature)
    };
    let every = every(signature);
    quote!(#build #every)
}

fn build_any(signature: &Signature) -> TokenStream {
    let (p, functor, t) = (
        &signature.core,
        signature.functor(),
        signature.names.fresh("T"),
    );
    let implementation = Implementation {
        generics: quote!(#t: #p::Construct<#functor>),
        interpreter: quote!(#p::Build),
        carriers: signature.everywhere(&t),
        bounds: signature.store_bounds(),
    };
    implementation.expand(signature, quote!(), |operation| {
        let layer = signature.layer_of(operation, &|_, child| child);
        quote!(#t::construct(#layer))
    })
}

/// With several sorts, only a `Term` keeps a statement from standing for an expression.
fn build_terms(signature: &Signature) -> TokenStream {
    let (p, functor, l) = (
        &signature.core,
        signature.functor(),
        signature.names.fresh("L"),
    );
    let sorts = signature.carriers.iter().map(|carrier| carrier.sort);
    let implementation = Implementation {
        generics: quote!(#l: #p::Has<#functor>),
        interpreter: quote!(#p::Build),
        carriers: sorts.map(|sort| quote!(#p::Term<#l, #sort>)).collect(),
        bounds: signature.store_bounds(),
    };
    implementation.expand(signature, quote!(), |operation| {
        let layer = signature.layer_of(operation, &|_, child| quote!(#p::forget_sort(#child)));
        let sort = signature.carriers[operation.method.result].sort;
        quote!(#p::construct_term::<#functor, #l, #sort>(#layer))
    })
}

fn every(signature: &Signature) -> TokenStream {
    let (p, functor, u) = (
        &signature.core,
        signature.functor(),
        signature.names.fresh("U"),
    );
    let sorts: Vec<_> = signature
        .carriers
        .iter()
        .map(|carrier| carrier.sort)
        .collect();
    let implementation = Implementation {
        generics: quote!(#u: #p::Absorb<#functor>),
        interpreter: quote!(#p::Every<#u>),
        carriers: sorts
            .iter()
            .map(|sort| quote!(<#u as #p::Uniform>::Of<#sort>))
            .collect(),
        bounds: signature.store_bounds(),
    };
    implementation.expand(signature, quote!(), |operation| {
        let layer = signature.layer_of(operation, &|carrier, child| {
            let sort = sorts[carrier];
            quote!(#u::to_raw::<#sort>(#child))
        });
        let (sort, this) = (sorts[operation.method.result], operation.method.receiver);
        quote!(#u::from_raw::<#sort>(#u::absorb(&#this.0, #layer)))
    })
}
