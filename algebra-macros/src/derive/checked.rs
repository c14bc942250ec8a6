//! `Checked<T, M>`, whose carrier is `Result<T, EvalError>`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{Library, meaning};
use crate::signature::{Implementation, Meaning, Operation, Signature, Usual};
use crate::support::{deferred, local};

/// What an operation means when failures are errors.
pub(super) enum Source<'a> {
    Own(&'a Meaning),
    Usual(Usual),
    /// A plain meaning may panic, so it is not used unless `#[checked]` says that it cannot.
    Missing,
}

impl<'a> Source<'a> {
    pub fn of(operation: &'a Operation) -> Self {
        match (&operation.checked, &operation.eval, operation.usual) {
            (Some(Some(own)), ..) | (Some(None), Some(own), _) => Self::Own(own),
            (_, None, Some(usual)) => Self::Usual(usual),
            _ => Self::Missing,
        }
    }
}

/// The trait and the method with which a policy `M` does a usual operator.
pub(super) fn operator(usual: Usual) -> Option<(TokenStream, TokenStream)> {
    match usual {
        Usual::Add => Some((quote!(TryAdd), quote!(add))),
        Usual::Sub => Some((quote!(TrySub), quote!(sub))),
        Usual::Mul => Some((quote!(TryMul), quote!(mul))),
        Usual::Div => Some((quote!(TryDiv), quote!(div))),
        Usual::Neg => Some((quote!(TryNeg), quote!(neg))),
        _ => None,
    }
}

pub(super) fn expand(signature: &Signature, i: &Library) -> TokenStream {
    let (p, t, m) = (
        &signature.core,
        &signature.carriers[0].ident,
        signature.names.fresh("M"),
    );
    let mut bounds = Vec::new();
    let bodies: Vec<_> = signature
        .operations
        .iter()
        .map(|operation| {
            let value = match Source::of(operation) {
                Source::Own(own) => {
                    bounds.extend(meaning::bounds(signature, operation, own, t));
                    let expression = &own.expression;
                    quote!(#expression)
                }
                Source::Usual(usual) => {
                    usual_body(signature, operation, (usual, &m), i, &mut bounds)
                }
                Source::Missing => {
                    bounds.push(deferred(
                        signature.functor(),
                        quote!(#i::HasCheckedMeanings),
                    ));
                    return quote!(::core::unreachable!());
                }
            };
            let (children, this, result) = (
                meaning::unwrap_children(signature, operation, i),
                operation.method.receiver,
                local("result"),
            );
            quote!(#children let #result: #t = #value; #i::admit(#this, #result))
        })
        .collect();
    let carriers = signature.everywhere(quote!(#p::Result<#t, #i::EvalError>));
    Implementation {
        generics: quote!(#t, #m),
        interpreter: quote!(#i::Checked<#t, #m>),
        carriers,
        bounds,
    }
    .with_bodies(signature, bodies)
}

fn usual_body(
    signature: &Signature,
    operation: &Operation,
    (usual, m): (Usual, &Ident),
    i: &Library,
    bounds: &mut Vec<TokenStream>,
) -> TokenStream {
    let (p, t, this) = (
        &signature.core,
        &signature.carriers[0].ident,
        operation.method.receiver,
    );
    let arguments: Vec<_> = operation
        .method
        .arguments()
        .map(|(_, value)| value)
        .collect();
    let (bound, body) = match (usual, operator(usual)) {
        (_, Some((which, method))) => (
            quote!(#m: #i::#which<#t>),
            quote!(<#m as #i::#which<#t>>::#method(#(#arguments),*)?),
        ),
        (Usual::Lit, _) => meaning::number_literal(
            signature,
            operation,
            i,
            |value| quote!(#i::try_literal(#value)?),
        ),
        (Usual::Var, _) => {
            let name = meaning::name_of(signature, operation);
            (quote!(#t: #p::Clone), quote!(#this.variable(#name)?))
        }
        (Usual::Pow, _) => (
            quote!(#m: #i::TryPower<#t>),
            quote!(#i::try_power(#this, #(#arguments),*)?),
        ),
        _ if operation.has_unsigned_exponent() => (
            quote!(#m: #i::TryNaturalPower<#t>),
            quote!(#i::try_natural_power(#this, #(#arguments),*)?),
        ),
        _ => (
            quote!(#m: #i::TryIntegerPower<#t>),
            quote!(#i::try_integer_power(#this, #(#arguments),*)?),
        ),
    };
    bounds.push(bound);
    body
}
