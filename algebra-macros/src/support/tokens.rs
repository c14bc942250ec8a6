//! Small operations on tokens.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// The path to `algebra-core`. As tokens it is that crate's hidden module.
#[derive(Clone)]
pub(crate) struct Core(pub TokenStream);

impl Core {
    pub fn at(path: Option<&syn::Path>) -> Self {
        Self(path.map_or_else(|| quote!(::algebra_core), ToTokens::to_token_stream))
    }
}

/// `(path)`, as one macro hands it to the next.
impl syn::parse::Parse for Core {
    fn parse(input: syn::parse::ParseStream<'_>) -> syn::Result<Self> {
        let content;
        syn::parenthesized!(content in input);
        content.parse().map(Self)
    }
}

impl ToTokens for Core {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let root = &self.0;
        tokens.extend(quote!(#root::__private));
    }
}

/// A bound that may be false. Without the binder, a false one on a concrete type is an error;
/// with it, the impl merely does not apply.
pub(crate) fn deferred(ty: impl ToTokens, bound: impl ToTokens) -> TokenStream {
    quote!(for<'__x> #ty: #bound)
}

pub(crate) fn mentions(tokens: impl ToTokens, test: &impl Fn(&Ident) -> bool) -> bool {
    tokens
        .into_token_stream()
        .into_iter()
        .any(|token| match token {
            TokenTree::Ident(word) => test(&word),
            TokenTree::Group(group) => mentions(group.stream(), test),
            _ => false,
        })
}

/// Replaces each word that begins a path, if `replacement` has something for it.
pub(crate) fn substitute(
    tokens: impl ToTokens,
    replacement: &impl Fn(&Ident) -> Option<TokenStream>,
) -> TokenStream {
    let mut result = TokenStream::new();
    let mut colons = 0;
    for token in tokens.into_token_stream() {
        let is_colon = matches!(&token, TokenTree::Punct(mark) if mark.as_char() == ':');
        match token {
            TokenTree::Ident(word) if colons < 2 => {
                result.extend(replacement(&word).unwrap_or_else(|| word.into_token_stream()));
            }
            TokenTree::Group(old) => {
                let mut new = Group::new(old.delimiter(), substitute(old.stream(), replacement));
                new.set_span(old.span());
                new.to_tokens(&mut result);
            }
            other => other.to_tokens(&mut result),
        }
        colons = if is_colon { colons + 1 } else { 0 };
    }
    result
}
