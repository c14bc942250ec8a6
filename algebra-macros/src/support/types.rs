//! Reading types and generic parameters.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{
    GenericArgument, GenericParam, Generics, PathArguments, PathSegment, Type, WherePredicate,
    parse_quote,
};

/// The type without parentheses, or the invisible ones that `macro_rules!` adds.
pub(crate) fn plain(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => plain(&group.elem),
        Type::Paren(paren) => plain(&paren.elem),
        _ => ty,
    }
}

pub(crate) fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match plain(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
        _ => None,
    }
}

pub(crate) fn type_arguments(segment: &PathSegment) -> Vec<&Type> {
    let PathArguments::AngleBracketed(arguments) = &segment.arguments else {
        return Vec::new();
    };
    let types = arguments.args.iter().filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    types.collect()
}

/// Generic parameters, with every bound moved to a predicate and every default dropped.
#[derive(Clone, Default)]
pub(crate) struct Parameters {
    /// `'a`, `T`, `const N: usize`.
    pub declared: Vec<TokenStream>,
    /// `'a`, `T`, `N`.
    pub arguments: Vec<TokenStream>,
    pub predicates: Vec<WherePredicate>,
}

impl Parameters {
    pub fn of(generics: &Generics) -> Self {
        let mut all = Self::default();
        for parameter in &generics.params {
            let (declared, argument) = match parameter {
                GenericParam::Lifetime(parameter) => {
                    let (name, bounds) = (&parameter.lifetime, &parameter.bounds);
                    all.predicates
                        .extend((!bounds.is_empty()).then(|| parse_quote!(#name: #bounds)));
                    (name.to_token_stream(), name.to_token_stream())
                }
                GenericParam::Type(parameter) => {
                    let (name, bounds) = (&parameter.ident, &parameter.bounds);
                    all.predicates
                        .extend((!bounds.is_empty()).then(|| parse_quote!(#name: #bounds)));
                    (name.to_token_stream(), name.to_token_stream())
                }
                GenericParam::Const(parameter) => {
                    let (name, ty) = (&parameter.ident, &parameter.ty);
                    (quote!(const #name: #ty), name.to_token_stream())
                }
            };
            all.declared.push(declared);
            all.arguments.push(argument);
        }
        all.predicates.extend(
            generics
                .where_clause
                .iter()
                .flat_map(|clause| &clause.predicates)
                .cloned(),
        );
        all
    }

    /// `impl<own.., extra..> head where own.., bounds..`, for the caller to add a body to.
    pub fn implement(
        &self,
        extra: TokenStream,
        head: TokenStream,
        bounds: &[TokenStream],
    ) -> TokenStream {
        let Self {
            declared,
            predicates,
            ..
        } = self;
        let (lifetimes, types): (Vec<_>, Vec<_>) = declared
            .iter()
            .partition(|parameter| parameter.to_string().starts_with('\''));
        let mut seen = std::collections::HashSet::new();
        let bounds = bounds.iter().filter(|bound| seen.insert(bound.to_string()));
        // `extra` may begin with a lifetime, and lifetimes come first.
        let separator = (!extra.is_empty()).then(|| quote!(,));
        quote! {
            #[automatically_derived]
            impl<#(#lifetimes,)* #extra #separator #(#types),*> #head where #(#predicates,)* #(#bounds,)*
        }
    }
}
