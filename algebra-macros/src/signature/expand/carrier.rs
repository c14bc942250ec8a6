//! The carrier style, and its bridges to and from the factory style.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{ItemTrait, parse_quote};

use super::super::twin::required;
use super::super::{Method, Signature};
use super::Implementation;
use super::implementation::stand_in;
use crate::data::Access;
use crate::support::Parameters;

/// The trait that `carrier = Name` asks for.
pub(super) fn declare(signature: &Signature, name: &Ident) -> ItemTrait {
    let Signature {
        core: p,
        visibility,
        ident,
        payloads,
        ..
    } = signature;
    let methods = signature.operations.iter().map(|operation| {
        let about = format!(" As [`{ident}::{}`].", operation.method.name());
        let head = head(signature, &operation.method, false);
        quote!(#[doc = #about] #head;)
    });
    let about = format!(" [`{ident}`] in the carrier style, in which `Self` is the carrier.");
    let (declared, predicates) = (&payloads.declared, &payloads.predicates);
    let bounds = signature.bounds(&signature.carrier_bounds, &[quote!(Self)]);
    parse_quote! {
        #[doc = #about]
        #visibility trait #name<#(#declared),*>: #p::Sized where #(#predicates,)* #(#bounds,)* { #(#methods)* }
    }
}

/// `fn add(a: Self, b: Self) -> Self`, or with `self` for the first child.
fn head(signature: &Signature, method: &Method, has_receiver: bool) -> TokenStream {
    let (name, this) = (&method.ident, method.receiver);
    let parameters = method
        .parameters
        .iter()
        .enumerate()
        .map(|(position, parameter)| {
            let (name, ty) = (
                &parameter.ident,
                signature.with_carriers(&parameter.ty, &[quote!(Self)]),
            );
            if has_receiver && position == 0 {
                quote!(#this)
            } else {
                quote!(#name: #ty)
            }
        });
    quote!(fn #name(#(#parameters),*) -> Self)
}

/// `item`, and the impls that join it to the signature.
pub(super) fn bridges(signature: &Signature, item: &ItemTrait) -> TokenStream {
    let (p, e) = (&signature.core, &signature.carriers[0].ident);
    let [a, l] = ["A", "L"].map(|wish| signature.names.fresh(wish));
    let (name, own) = (&item.ident, Parameters::of(&item.generics));
    let arguments = &own.arguments;
    let sym = quote!(#name<#(#arguments),*>);

    let methods = Implementation {
        generics: quote!(#e: #sym),
        interpreter: quote!(#p::Methods),
        carriers: vec![quote!(#e)],
        bounds: Vec::new(),
    };
    let methods = methods.expand(signature, quote!(), |operation| {
        let (name, arguments) = (
            &operation.method.ident,
            operation.method.arguments().map(|(_, value)| value),
        );
        quote!(<#e as #sym>::#name(#(#arguments),*))
    });

    let supertraits = &item.supertraits;
    let inherited: Vec<syn::WherePredicate> = (!supertraits.is_empty())
        .then(|| parse_quote!(Self: #supertraits))
        .into_iter()
        .collect();
    // Each method calls the same one of `interpreter`, with the children and the result converted.
    let implement = |generics,
                     target,
                     (interpreter, carrier): (TokenStream, TokenStream),
                     [unwrap, wrap]: [TokenStream; 2]| {
        let implemented = signature.trait_with(std::slice::from_ref(&carrier));
        let mut bounds = signature.bounds(
            inherited.iter().chain(&signature.carrier_bounds),
            &[carrier],
        );
        bounds.push(quote!(#interpreter: #p::Default + #implemented));
        let methods = required(item).map(|source| {
            let Some(operation) = signature.operations.iter().find(|operation| operation.method.ident == source.sig.ident) else {
                return stand_in(&source.clone().into());
            };
            let (method, has_receiver) = (&operation.method, source.sig.receiver().is_some());
            let (name, this, head) = (&method.ident, method.receiver, head(signature, method, has_receiver));
            let arguments = method.arguments().enumerate().map(|(position, (form, value))| {
                let value = if has_receiver && position == 0 { quote!(#this) } else { value };
                form.shape(p).map(p, Access::Value, value, &|_, child| quote!(#unwrap(#child)))
            });
            quote! {
                #[inline] #head {
                    #wrap(<#interpreter as #implemented>::#name(&#p::Default::default(), #(#arguments),*))
                }
            }
        });
        let head = own.implement(generics, quote!(#sym for #target), &bounds);
        quote!(#[allow(deprecated)] #head { #(#methods)* })
    };
    let via = implement(
        quote!(#a, #e),
        quote!(#p::Via<#a, #e>),
        (quote!(#a), quote!(#e)),
        [quote!(#p::Via::into_inner), quote!(#p::Via::new)],
    );
    let same = quote!(::core::convert::identity);
    let fix = implement(
        quote!(#l: #p::Functor),
        quote!(#p::Fix<#l>),
        (quote!(#p::Build), quote!(Self)),
        [same.clone(), same],
    );
    quote!(#item #methods #via #fix)
}
