//! The typed style: `Erased` runs a typed program in an interpreter of the untyped twin.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{FnArg, ItemTrait, TraitItemFn, parse_quote};

use super::super::Signature;
use super::super::method::parameter_name;
use super::super::twin::{binder, required};
use super::implementation::stand_in;
use crate::data::Access;
use crate::support::{Parameters, local};

/// `item`, and its impl for `Erased`.
pub(super) fn bridge(signature: &Signature, item: &ItemTrait) -> TokenStream {
    let (p, e) = (&signature.core, &signature.carriers[0].ident);
    let [a, v] = ["A", "V"].map(|wish| signature.names.fresh(wish));
    let (name, own, supertraits) = (
        &item.ident,
        Parameters::of(&item.generics),
        &item.supertraits,
    );
    let implemented = signature.trait_with(&[quote!(#e)]);

    // A supertrait's bound hides from the compiler that `Self::Repr<T>` is `E`, so the bodies
    // convert through `Erase`, which works either way.
    let mut bounds = vec![quote!(#a: #implemented), quote!(Self: #p::Erase<Raw = #e>)];
    bounds.extend((!supertraits.is_empty()).then(|| quote!(Self: #supertraits)));
    let mut inputs = required(item).flat_map(|method| &method.sig.inputs);
    if inputs.any(|input| matches!(input, FnArg::Typed(input) if binder(&input.ty).is_some())) {
        bounds.push(quote!(#v: #p::Variables<#a, #e>));
    }
    let arguments = &own.arguments;
    let head = own.implement(
        quote!(#a, #e, #v),
        quote!(#name<#(#arguments),*> for #p::Erased<#a, #e, #v>),
        &bounds,
    );
    let target = quote!(<#a as #implemented>);
    let methods = required(item).map(|source| {
        method(signature, source, &target).unwrap_or_else(|| stand_in(&source.clone().into()))
    });
    quote!(#item #[allow(deprecated)] #head { #(#methods)* })
}

fn method(
    signature: &Signature,
    source: &TraitItemFn,
    target: &TokenStream,
) -> Option<TokenStream> {
    let p = &signature.core;
    let twin = &signature
        .operations
        .iter()
        .find(|operation| operation.method.ident == source.sig.ident)?
        .method;
    let (name, this, variable) = (&twin.ident, twin.receiver, local("variable"));
    let (erase, restore) = (
        quote!(<Self as #p::Erase>::erase),
        quote!(<Self as #p::Erase>::restore),
    );
    let (mut head, mut forms) = (source.sig.clone(), twin.arguments().map(|(form, _)| form));
    let (mut steps, mut arguments) = (Vec::new(), Vec::new());
    for (position, input) in head.inputs.iter_mut().enumerate() {
        let FnArg::Typed(input) = input else { continue };
        let value = parameter_name(&input.pat, position);
        *input.pat = parse_quote!(#value);
        if let Some(takes_interpreter) = binder(&input.ty) {
            forms.nth(1);
            let (bound, first) = (local(position), takes_interpreter.then(|| quote!(#this,)));
            steps.push(quote! {
                let mut #bound = #value;
                let #bound = #p::bind(#this, |#variable| #erase(#bound(#first #restore(#variable))));
            });
            arguments.extend([quote!(&#bound.0), quote!(#bound.1)]);
        } else {
            arguments.push(forms.next()?.shape(p).map(
                p,
                Access::Value,
                quote!(#value),
                &|_, child| quote!(#erase(#child)),
            ));
        }
    }
    Some(
        quote!(#head { #(#steps)* #restore(#target::#name(#p::Erased::interpreter(#this), #(#arguments),*)) }),
    )
}
