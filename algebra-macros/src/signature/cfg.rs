//! `#[cfg]` and `#[cfg_attr]` on methods.
//!
//! An attribute macro sees them unevaluated. So the trait is emitted twice, once for each answer to
//! the first condition, and the compiler hands back the one that holds.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{Attribute, ItemTrait, Meta, Token, TraitItem, parse_quote};

use crate::support::Core;

pub(super) fn split(core: &Core, arguments: &TokenStream, item: &ItemTrait) -> Option<TokenStream> {
    let methods = item.items.iter().filter_map(|member| match member {
        TraitItem::Fn(method) => Some(&method.attrs),
        _ => None,
    });
    let (condition, _) = methods.flatten().find_map(conditional)?;
    let (root, text) = (&core.0, condition.to_string());
    let (yes, no) = (assume(item, &text, true), assume(item, &text, false));
    Some(quote! {
        #[cfg(#condition)] #[#root::signature(#arguments)] #yes
        #[cfg(not(#condition))] #[#root::signature(#arguments)] #no
    })
}

/// The condition, and for `cfg_attr` the attributes that it guards.
fn conditional(attribute: &Attribute) -> Option<(TokenStream, Option<Vec<Meta>>)> {
    let list = attribute.meta.require_list().ok()?;
    if list.path.is_ident("cfg") {
        return Some((list.tokens.clone(), None));
    }
    if !list.path.is_ident("cfg_attr") {
        return None;
    }
    let parse = |input: syn::parse::ParseStream<'_>| {
        let condition = match input.parse::<Option<syn::LitBool>>()? {
            Some(constant) => constant.into_token_stream(),
            None => input.parse::<Meta>()?.into_token_stream(),
        };
        input.parse::<Token![,]>()?;
        Ok((
            condition,
            Some(
                Punctuated::<Meta, Token![,]>::parse_terminated(input)?
                    .into_iter()
                    .collect(),
            ),
        ))
    };
    list.parse_args_with(parse).ok()
}

fn assume(item: &ItemTrait, condition: &str, holds: bool) -> ItemTrait {
    let mut item = item.clone();
    item.items.retain_mut(|member| {
        let TraitItem::Fn(method) = member else {
            return true;
        };
        let mut present = true;
        for attribute in std::mem::take(&mut method.attrs) {
            match conditional(&attribute).filter(|(own, _)| own.to_string() == condition) {
                None => method.attrs.push(attribute),
                Some((_, None)) => present &= holds,
                Some((_, Some(guarded))) if holds => method
                    .attrs
                    .extend(guarded.iter().map(|meta| parse_quote!(#[#meta]))),
                Some(_) => {}
            }
        }
        present
    });
    item
}
