//! A tuple of interpreters is an interpreter, whose carriers are tuples.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Index, WherePredicate};

use super::super::{Form, Method, Signature};
use super::Implementation;
use crate::data::{Access, Shape};
use crate::support::{deferred, mentions};

pub(super) fn expand(signature: &Signature) -> TokenStream {
    (2..=6).map(|size| product(signature, size)).collect()
}

/// One interpreter of the tuple.
struct Factor {
    interpreter: Ident,
    carriers: Vec<TokenStream>,
    implemented: TokenStream,
}

fn product(signature: &Signature, size: usize) -> TokenStream {
    let p = &signature.core;
    let factor = |index: usize| {
        let fresh = |stem: &dyn std::fmt::Display| signature.names.fresh(&format!("{stem}{index}"));
        // `X` and a letter, since a user's carrier could be called `A`.
        let letters = ('A'..).take(signature.carriers.len());
        let carriers: Vec<_> = letters
            .map(|letter| fresh(&format_args!("X{letter}")))
            .map(|name| quote!(#name))
            .collect();
        Factor {
            interpreter: fresh(&"A"),
            implemented: signature.trait_with(&carriers),
            carriers,
        }
    };
    let factors: Vec<_> = (0..size).map(factor).collect();
    let provided: Vec<(&Method, Vec<&WherePredicate>)> = signature
        .provided
        .iter()
        .filter_map(|provided| {
            let clause = provided.signature.generics.where_clause.as_ref();
            let bounds = clause
                .iter()
                .flat_map(|clause| &clause.predicates)
                .collect();
            (!mentions(clause, &|word| word == "Self"))
                .then_some((provided.method.as_ref()?, bounds))
        })
        .collect();

    let methods = signature
        .operations
        .iter()
        .map(|operation| &operation.method)
        .chain(provided.iter().map(|(method, _)| *method));
    let payloads = methods.flat_map(Method::arguments).flat_map(|(form, _)| {
        form.payloads()
            .filter(|_| !matches!(form, Form::List { borrowed: true, .. }))
    });
    let cloned = payloads.filter(|payload| !payload.borrowed && !payload.is_standard());
    let mut bounds: Vec<_> = cloned
        .map(|payload| deferred(&payload.stored, quote!(#p::Clone)))
        .collect();
    for Factor {
        interpreter,
        carriers,
        implemented,
    } in &factors
    {
        bounds.push(quote!(#interpreter: #implemented));
        // That a tuple is `Clone` does not tell the compiler that its parts are, so a default
        // method's bounds move up to the impl.
        let hoisted = provided
            .iter()
            .flat_map(|(_, bounds)| bounds.iter().copied());
        bounds.extend(signature.bounds(signature.carrier_bounds.iter().chain(hoisted), carriers));
    }

    let interpreters: Vec<_> = factors.iter().map(|factor| &factor.interpreter).collect();
    let all_carriers = factors.iter().flat_map(|factor| &factor.carriers);
    let tuple = |carrier: usize| {
        let parts = factors.iter().map(|factor| &factor.carriers[carrier]);
        quote!((#(#parts),*))
    };
    let implementation = Implementation {
        generics: quote!(#(#interpreters,)* #(#all_carriers),*),
        interpreter: quote!((#(#interpreters),*)),
        carriers: (0..signature.carriers.len()).map(tuple).collect(),
        bounds,
    };
    let forwarded = provided.iter().map(|(method, _)| {
        implementation.method(signature, method, body(signature, method, &factors))
    });
    implementation.expand(signature, forwarded.collect(), |operation| {
        body(signature, &operation.method, &factors)
    })
}

fn body(signature: &Signature, method: &Method, factors: &[Factor]) -> TokenStream {
    let (p, name, this) = (&signature.core, &method.ident, method.receiver);
    let indices: Vec<_> = (0..factors.len()).map(Index::from).collect();
    let shapes: Vec<_> = method
        .arguments()
        .map(|(form, value)| (form.shape(p), value))
        .collect();

    // Each factor takes its own part of every child in a container, and a copy of the rest.
    let held = shapes
        .iter()
        .filter(|(shape, _)| !matches!(shape, Shape::Child(_) | Shape::Value(_)))
        .map(|(shape, value)| {
            let held = shape.map(
                p,
                Access::Value,
                value.clone(),
                &|_, child| quote!((#(#p::Once::new(#child.#indices)),*)),
            );
            quote!(let #value = #held;)
        });
    let calls = factors.iter().zip(&indices).map(
        |(
            Factor {
                interpreter,
                implemented,
                ..
            },
            index,
        )| {
            let arguments = shapes.iter().map(|(shape, value)| match shape {
                Shape::Child(_) => quote!(#value.#index),
                Shape::Value(_) if index.index as usize + 1 == factors.len() => value.clone(),
                _ => shape.map(
                    p,
                    Access::Shared,
                    quote!(&#value),
                    &|_, child| quote!(#p::Once::take(&#child.#index)),
                ),
            });
            quote!(<#interpreter as #implemented>::#name(&#this.#index, #(#arguments),*))
        },
    );
    quote!(#(#held)* (#(#calls),*))
}
