//! Writes the two impls.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Ident, Type};

use super::model::Record;

pub(super) fn expand(record: &Record) -> TokenStream {
    let Record { core, fields, .. } = record;
    let semigroup = quote!(#core::monoid::Semigroup);
    let monoid = quote!(#core::monoid::Monoid);
    let other = Ident::new("__other", Span::mixed_site());

    // Each call is spanned at its field's type, which is where a missing instance is reported.
    let (appends, empties): (Vec<_>, Vec<_>) = (fields.iter().map(|field| &field.ty))
        .zip(fields.members())
        .map(|(ty, member)| {
            let append = quote_spanned!(ty.span()=> <#ty as #semigroup>::append);
            let empty = quote_spanned!(ty.span()=> <#ty as #monoid>::empty);
            (
                quote!(#append(&mut self.#member, #other.#member);),
                quote!(#member: #empty()),
            )
        })
        .unzip();

    let append = quote!(fn append(&mut self, #other: Self) { #(#appends)* });
    let empty = quote!(fn empty() -> Self { Self { #(#empties),* } });
    let mut impls = implement(record, &semigroup, &append);
    impls.extend(implement(record, &monoid, &empty));
    impls
}

fn implement(record: &Record, name_of_trait: &TokenStream, method: &TokenStream) -> TokenStream {
    let mut generics = record.generics.clone();
    for ty in record
        .fields
        .iter()
        .map(|field| &field.ty)
        .filter(|ty| needs_bound(record, ty))
    {
        let bound = syn::parse_quote!(#ty: #name_of_trait);
        generics.make_where_clause().predicates.push(bound);
    }
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let name = &record.name;
    quote! {
        #[automatically_derived]
        impl #parameters #name_of_trait for #name #arguments #bounds {
            #[inline]
            #method
        }
    }
}

/// The bound is on the field's type and not on the parameters: `Vec<T>` is a monoid for every `T`.
/// A field that holds the struct itself gets none, since proving it would need the impl it guards.
fn needs_bound(record: &Record, ty: &Type) -> bool {
    let tokens = ty.to_token_stream();
    let mut parameters = record.generics.type_params();
    parameters.any(|parameter| mentions(tokens.clone(), &parameter.ident))
        && !mentions(tokens.clone(), &record.name)
        && !mentions(tokens, &Ident::new("Self", Span::call_site()))
}

/// Whether `name` starts a path in `tokens`. In `other::Name` it is some other item.
fn mentions(tokens: TokenStream, name: &Ident) -> bool {
    let mut qualified = false;
    tokens.into_iter().any(|token| {
        let found = match &token {
            TokenTree::Ident(ident) => !qualified && ident == name,
            TokenTree::Group(group) => mentions(group.stream(), name),
            _ => false,
        };
        qualified = matches!(token, TokenTree::Punct(punct) if punct.as_char() == ':');
        found
    })
}
