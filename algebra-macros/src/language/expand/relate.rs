//! How a language relates to its signatures and to other languages.

use proc_macro2::TokenStream;
use quote::quote;

use super::Sum;
use crate::language::members::Included;
use crate::support::local;

/// The asker is passed on to an included language, so that it is local at every step of a chain.
pub(super) fn members(sum: &Sum<'_>, signatures: &[Included]) -> TokenStream {
    let (p, asker) = (sum.p, sum.names.fresh("Asker"));
    let one = |(position, signature): (usize, &Included)| {
        let head = sum.implement(quote!(#asker), quote!(#p::Member<#position, #asker>), None);
        let functor = signature.functor(p, &asker);
        quote!(#head { type Signature = #functor; })
    };
    signatures.iter().enumerate().map(one).collect()
}

pub(super) fn has(sum: &Sum<'_>) -> TokenStream {
    let (Sum { p, name, .. }, r, layer) = (sum, sum.names.fresh("R"), local("layer"));
    let one = |(member, variant)| {
        let has = sum.implement(quote!(), quote!(#p::Has<#member>), None);
        let own = quote!(#p::Layer<#member, #r>);
        let is_alone = sum.members.len() == 1;
        let (other, none) = if is_alone {
            Default::default()
        } else {
            (quote!(#layer => #p::Err(#layer)), quote!(_ => #p::None))
        };
        quote! {
            #has {
                #[inline(always)]
                fn inject<#r>(#layer: #own) -> #p::Layer<Self, #r> { #name::#variant(#layer) }

                #[inline(always)]
                fn project<#r>(
                    #layer: #p::Layer<Self, #r>,
                ) -> #p::Result<#own, #p::Layer<Self, #r>> {
                    match #layer { #name::#variant(#layer) => #p::Ok(#layer), #other }
                }

                #[inline(always)]
                fn project_ref<#r>(#layer: &#p::Layer<Self, #r>) -> #p::Option<&#own> {
                    match #layer { #name::#variant(#layer) => #p::Some(#layer), #none }
                }
            }
        }
    };
    sum.members.iter().zip(&sum.variants).map(one).collect()
}

pub(super) fn within(sum: &Sum<'_>) -> TokenStream {
    let Sum {
        p,
        name,
        members,
        variants,
        ..
    } = sum;
    let ([m, r], layer) = (["M", "R"].map(|wish| sum.names.fresh(wish)), local("layer"));
    let head = sum.implement(
        quote!(#m: #(#p::Has<#members>)+*),
        quote!(#p::Within<#m>),
        None,
    );
    let wide = quote!(#p::Layer<#m, #r>);
    quote! {
        #head {
            fn widen<#r>(#layer: #p::Layer<Self, #r>) -> #wide {
                match #layer {
                    #(#name::#variants(#layer) => <#m as #p::Has<#members>>::inject::<#r>(#layer),)*
                }
            }

            fn narrow<#r>(#layer: #wide) -> #p::Result<#p::Layer<Self, #r>, #wide> {
                #(let #layer = match <#m as #p::Has<#members>>::project::<#r>(#layer) {
                    #p::Ok(#layer) => return #p::Ok(#name::#variants(#layer)),
                    #p::Err(#layer) => #layer,
                };)*
                #p::Err(#layer)
            }

            fn holds<#r>(#layer: &#wide) -> ::core::primitive::bool {
                #(<#m as #p::Has<#members>>::project_ref::<#r>(#layer).is_some())||*
            }
        }
    }
}

pub(super) fn split(sum: &Sum<'_>) -> TokenStream {
    let Sum {
        p,
        name,
        members,
        variants,
        functor,
        ..
    } = sum;
    let ([m, g, r], layer) = (
        ["M", "G", "R"].map(|wish| sum.names.fresh(wish)),
        local("layer"),
    );
    let sides: Vec<_> = (0..members.len())
        .map(|position| sum.names.fresh(&format!("I{position}")))
        .collect();
    let bounds: Vec<_> = members
        .iter()
        .zip(&sides)
        .map(|(member, side)| quote!(#member: #p::Route<#m, #g, #side>))
        .collect();
    let generics = quote!(#m: #p::Functor, #g: #p::Functor, #(#sides),*);
    let head = sum.parameters.implement(
        generics,
        quote!(#p::Split<#m, #g, (#(#sides,)*)> for #functor),
        &bounds,
    );
    quote! {
        #head {
            fn split<#r>(
                #layer: #p::Layer<Self, #r>,
            ) -> #p::OneOf<#p::Layer<#m, #r>, #p::Layer<#g, #r>> {
                match #layer {
                    #(#name::#variants(#layer) => {
                        <#members as #p::Route<#m, #g, #sides>>::route::<#r>(#layer)
                    })*
                }
            }
        }
    }
}
