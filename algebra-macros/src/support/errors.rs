//! One collector for every mistake, so that one run reports them all.

use std::fmt::Display;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::meta::ParseNestedMeta;
use syn::{Error, Result};

#[derive(Default)]
pub(crate) struct Errors(Vec<Error>);

impl Errors {
    pub fn at(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.0.push(Error::new_spanned(tokens, message));
    }

    /// The value, if there is one; the error is kept.
    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl ToTokens for Errors {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().map(Error::to_compile_error));
    }
}

/// The known word that `word` is at most `distance` slips away from.
pub(crate) fn closest<'a>(word: &str, known: &[&'a str], distance: usize) -> Option<&'a str> {
    let scored = known
        .iter()
        .map(|&known| (strsim::osa_distance(word, known), known));
    scored
        .filter(|&(slips, _)| slips <= distance)
        .min()
        .map(|(_, known)| known)
}

/// The error for a word that is none of `known`.
pub(crate) fn unknown(word: impl ToTokens, what: &str, known: &[&str]) -> Error {
    let text = word.to_token_stream().to_string();
    let advice = match closest(&text, known, text.len().div_ceil(3)) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("use one of `{}`", known.join("`, `")),
    };
    Error::new_spanned(word, format!("unknown {what} `{text}`; {advice}"))
}

pub(crate) fn set_once<T>(
    meta: &ParseNestedMeta<'_>,
    slot: &mut Option<T>,
    value: T,
) -> Result<()> {
    if slot.is_some() {
        let name = meta.path.to_token_stream();
        return Err(Error::new_spanned(
            &meta.path,
            format!("`{name}` is set twice; remove one"),
        ));
    }
    *slot = Some(value);
    Ok(())
}
