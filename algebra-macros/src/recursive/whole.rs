//! What the recursive type itself gets, and its parts do not: the schemes, and the safe impls.

use proc_macro2::TokenStream;
use quote::quote;

use super::layer::Payloads;
use super::model::Tree;
use crate::data::Shape;
use crate::support::{deferred, local};

pub(super) fn expand(tree: &Tree) -> TokenStream {
    if tree.part_of.is_some() {
        return quote!();
    }
    [
        by_value(tree).unwrap_or_default(),
        by_reference(tree),
        safe_impls(tree),
    ]
    .into_iter()
    .collect()
}

fn by_value(tree: &Tree) -> Option<TokenStream> {
    let (p, own, [child, layer]) = (&tree.core, tree.own_type(), ["child", "layer"].map(local));
    let base = tree.layer_type(Payloads::Owned, quote!(#p::Hole));
    let (mut bounds, body) = match (&tree.leaf, tree.by_reference()) {
        (None, _) => {
            let bound = deferred(&own, quote!(#p::deep::Open<Whole = #own, Base = #base>));
            (
                vec![bound],
                quote!(#p::deep::Open::open(self, &mut |#child| #child)),
            )
        }
        (Some(leaf), Payloads::Owned) => {
            let mut bounds = vec![quote!(#own: #p::deep::OpenOwned<Base = #base>)];
            bounds.extend(tree.may_share().then(|| deferred(&own, quote!(#p::Clone))));
            let shared = if tree.may_share() {
                quote!(#p::Clone::clone)
            } else {
                quote!(|_| ::core::unreachable!())
            };
            (
                bounds,
                quote!(#p::deep::OpenOwned::open_owned(self, || #leaf, #shared)),
            )
        }
        // The payloads can be neither moved nor cloned.
        (Some(_), Payloads::Lent) => return None,
    };
    let recursive = tree.implement(quote!(), quote!(#p::Recursive for #own), bounds.clone());
    bounds.push(deferred(
        &own,
        quote!(#p::deep::Close<Whole = #own, Base = #base>),
    ));
    let corecursive = tree.implement(quote!(), quote!(#p::Corecursive for #own), bounds);
    let layer_type = tree.layer_type(Payloads::Owned, quote!(Self));
    let lends = tree.leaf.is_some().then(|| {
        let (r, f) = (tree.names.fresh("R"), local("f"));
        let head = tree.implement(
            quote!(),
            quote!(#p::deep::Lends<#base> for #own),
            payload_bounds(tree, quote!(#p::Clone)),
        );
        let layer = tree.layer_type(Payloads::Owned, &r);
        quote! {
            #head {
                fn lend<#r>(&self, mut #f: impl #p::FnMut(&Self) -> #r) -> #layer {
                    #p::deep::OpenRef::open_ref(self, &mut #f)
                }
            }
        }
    });
    Some(quote! {
        #lends

        #recursive {
            type Base = #base;

            #[inline]
            fn into_layer(self) -> #layer_type { #body }
        }

        #corecursive {
            #[inline]
            fn from_layer(#layer: #layer_type) -> Self {
                #p::deep::Close::close(#layer, &mut |#child| #child)
            }
        }
    })
}

fn by_reference(tree: &Tree) -> TokenStream {
    let (p, own, payloads) = (&tree.core, tree.own_type(), tree.by_reference());
    let (r, [child, algebra]) = (tree.names.fresh("R"), ["child", "algebra"].map(local));
    let lent = tree.layer_type(payloads, quote!(#p::Hole));
    let bound =
        quote!(#own: #p::deep::OpenRef<'__r, Whole = #own, Lent = #lent> + #p::deep::Children);
    let head = tree.implement(
        quote!('__r),
        quote!(#p::Recursive for &'__r #own),
        vec![bound.clone()],
    );
    let (of_self, of_result) = (
        tree.layer_type(payloads, quote!(Self)),
        tree.layer_type(payloads, &r),
    );

    // `Recursive::cata` needs the impl by value, which such a type may lack.
    let may_lack = tree.may_share() || tree.leaf.is_some();
    let (visibility, inherent) = (
        &tree.visibility,
        tree.implement(quote!(), own.clone(), Vec::new()),
    );
    // Only a trait's impl can be `#[automatically_derived]`.
    let inherent: TokenStream = inherent.into_iter().skip(2).collect();
    let method = may_lack.then(|| quote! {
        #inherent {
            /// Computes a result for each node from its children's results.
            #[allow(dead_code)]
            #[inline]
            #visibility fn cata<'__r, #r>(&'__r self, #algebra: impl #p::FnMut(#of_result) -> #r) -> #r where #bound {
                #p::deep::fold(self, #algebra)
            }
        }
    });
    quote! {
        #head {
            type Base = #lent;

            #[inline]
            fn into_layer(self) -> #of_self {
                #p::deep::OpenRef::open_ref(self, &mut |#child| #child)
            }

            #[inline]
            fn into_cata<#r>(
                self,
                #algebra: impl #p::FnMut(#p::Layer<Self::Base, #r>) -> #r,
            ) -> #r {
                #p::deep::fold(self, #algebra)
            }
        }

        #method
    }
}

fn safe_impls(tree: &Tree) -> TokenStream {
    let (p, own, other) = (&tree.core, tree.own_type(), local("other"));
    // `Drop` can have no bounds beyond the type's own.
    let drop = tree.leaf.as_ref().map(|leaf| {
        let head = tree
            .parameters
            .implement(quote!(), quote!(::core::ops::Drop for #own), &[]);
        quote!(#head { fn drop(&mut self) { #p::deep::dismantle(self, || #leaf); } })
    });
    let clone = tree.clone.then(|| {
        let head = tree.implement(
            quote!(),
            quote!(#p::Clone for #own),
            vec![quote!(#own: #p::deep::CloneWith<Whole = #own>)],
        );
        quote!(#head { fn clone(&self) -> Self { #p::deep::clone(self) } })
    });
    let eq = tree.eq.then(|| {
        let implement = |which: TokenStream| {
            let copies = (tree.by_reference() == Payloads::Owned).then(|| quote!(+ #p::Clone));
            let bounds = payload_bounds(tree, quote!(#p::#which #copies));
            tree.implement(quote!(), quote!(#p::#which for #own), bounds)
        };
        let (partial, total) = (implement(quote!(PartialEq)), implement(quote!(Eq)));
        quote! {
            #partial {
                fn eq(&self, #other: &Self) -> ::core::primitive::bool {
                    #p::deep::equal(self, #other)
                }
            }
            #total {}
        }
    });
    quote!(#drop #clone #eq)
}

/// `bound` for everything but the children.
fn payload_bounds(tree: &Tree, bound: TokenStream) -> Vec<TokenStream> {
    let payloads = tree.shapes().filter_map(|shape| match shape {
        Shape::Value(ty) | Shape::Map { key: ty, .. } => Some(ty.clone()),
        Shape::Part(part) => Some(tree.part_layer(part, Payloads::Owned, quote!(()))),
        _ => None,
    });
    payloads.map(|ty| deferred(ty, &bound)).collect()
}
