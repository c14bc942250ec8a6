//! Where the children sit in a field, and the code that reaches them.

use proc_macro2::TokenStream;
use quote::quote;

use super::Access;
use crate::support::{Core, deferred, local};

#[derive(Clone)]
pub(crate) enum Shape {
    /// Holds no child.
    Value(TokenStream),
    /// A child of this carrier.
    Child(usize),
    Pointer(Pointer, Box<Self>),
    /// A `Vec`, a `VecDeque`, or a slice behind a pointer.
    List {
        item: Box<Self>,
        slice: bool,
    },
    Array(Box<Self>, TokenStream),
    Option(Box<Self>),
    Tuple(Vec<Self>),
    Map {
        key: TokenStream,
        value: Box<Self>,
        hashed: bool,
    },
    /// Another functor, named by this type, whose children are these.
    Nested(TokenStream, Box<Self>),
    /// A type that holds some children of a recursive type.
    Part(Box<syn::Path>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pointer {
    Box,
    Rc,
    Arc,
    Reference,
}

/// The code for one child, given its carrier and an expression for it.
pub(crate) type Leaf<'a> = &'a dyn Fn(usize, TokenStream) -> TokenStream;

impl Shape {
    /// This shape and all those inside it.
    pub fn all(&self) -> Vec<&Self> {
        let inner: &[Self] = match self {
            Self::Value(_) | Self::Child(_) | Self::Part(_) => &[],
            Self::Tuple(parts) => parts,
            Self::Pointer(_, inner)
            | Self::List { item: inner, .. }
            | Self::Array(inner, _)
            | Self::Option(inner)
            | Self::Map { value: inner, .. }
            | Self::Nested(_, inner) => std::slice::from_ref(inner),
        };
        std::iter::once(self)
            .chain(inner.iter().flat_map(Self::all))
            .collect()
    }

    /// What walking it needs of the keys of its maps.
    pub fn key_bounds(&self) -> Vec<TokenStream> {
        let bound = |shape: &Self| match shape {
            Self::Map {
                key, hashed: true, ..
            } => Some(quote!(#key: ::core::cmp::Ord + ::core::hash::Hash)),
            Self::Map { key, .. } => Some(quote!(#key: ::core::cmp::Ord)),
            _ => None,
        };
        self.all().into_iter().filter_map(bound).collect()
    }

    /// What copying it needs of everything but its children.
    pub fn clone_bounds(&self, p: &Core) -> Vec<TokenStream> {
        let bound = |shape: &Self| match shape {
            Self::Value(ty) | Self::Map { key: ty, .. } => Some(deferred(ty, quote!(#p::Clone))),
            Self::Nested(functor, _) => {
                Some(deferred(functor, quote!(#p::CloneLayer<Of = #functor>)))
            }
            _ => None,
        };
        self.all().into_iter().filter_map(bound).collect()
    }

    /// `value` with each child replaced. By reference, the payloads are cloned.
    pub fn map(&self, p: &Core, access: Access, value: TokenStream, leaf: Leaf<'_>) -> TokenStream {
        let (x, key) = (local("x"), local("key"));
        let lent = access != Access::Value;
        let inside = |shape: &Self| shape.map(p, access, quote!(#x), leaf);
        let copy = |value| {
            if lent {
                quote!(#p::Clone::clone(#value))
            } else {
                value
            }
        };
        match self {
            Self::Value(_) | Self::Part(_) => copy(value),
            Self::Child(carrier) => leaf(*carrier, value),
            Self::Pointer(_, inner) => {
                let is_slice = matches!(**inner, Self::List { slice: true, .. });
                let content = match (lent, is_slice) {
                    (true, _) => quote!(&**#value),
                    (false, true) => value,
                    (false, false) => quote!(*#value),
                };
                let content = inner.map(p, access, content, leaf);
                if is_slice {
                    quote!(#content.into_boxed_slice())
                } else {
                    quote!(#p::Box::new(#content))
                }
            }
            Self::List { item, slice } => {
                let item = inside(item);
                if *slice {
                    quote!(#p::map_vec(#value, |#x| #item))
                } else {
                    quote!(#p::map_into(#value, |#x| #item))
                }
            }
            Self::Array(item, _) => {
                let (item, each) = (inside(item), lent.then(|| quote!(.each_ref())));
                quote!((#value) #each.map(|#x| #item))
            }
            Self::Option(content) => Self::map_option(p, value, inside(content)),
            Self::Tuple(parts) => {
                Self::map_tuple(value, parts, |part, value| part.map(p, access, value, leaf))
            }
            Self::Map {
                value: inner,
                hashed,
                ..
            } => {
                let (entries, new_key, inner) = (
                    Self::entries(p, value, *hashed),
                    copy(quote!(#key)),
                    inside(inner),
                );
                quote!(#p::map_into(#entries, |(#key, #x)| (#new_key, #inner)))
            }
            Self::Nested(functor, inner) => {
                let inner = inside(inner);
                if lent {
                    quote!(<#functor as #p::CloneLayer>::map_ref(#value, |#x| #inner))
                } else {
                    quote!(<#functor as #p::Functor>::map(#value, |#x| #inner))
                }
            }
        }
    }

    /// Statements that run `leaf` on each child of the reference `value`.
    pub fn each(
        &self,
        p: &Core,
        access: Access,
        value: TokenStream,
        leaf: Leaf<'_>,
    ) -> TokenStream {
        self.each_with(p, access, value, &|shape, value| match shape {
            Self::Child(carrier) => Some(leaf(*carrier, value.clone())),
            _ => None,
        })
    }

    /// [`Self::each`], in which `special` may supply the statements for any shape.
    pub fn each_with(
        &self,
        p: &Core,
        access: Access,
        value: TokenStream,
        special: &dyn Fn(&Self, &TokenStream) -> Option<TokenStream>,
    ) -> TokenStream {
        if let Some(statements) = special(self, &value) {
            return quote!(#statements;);
        }
        let x = local("x");
        let mutable = (access == Access::Mutable).then(|| quote!(mut));
        let inside = |shape: &Self| shape.each_with(p, access, quote!(#x), special);
        match self {
            Self::Value(_) | Self::Child(_) | Self::Part(_) => quote!(),
            Self::Pointer(_, inner) => {
                inner.each_with(p, access, quote!(&#mutable **#value), special)
            }
            Self::List { item, .. } | Self::Array(item, _) => {
                let item = inside(item);
                quote!(for #x in #value { #item })
            }
            Self::Option(content) => {
                let content = inside(content);
                quote!(if let #p::Some(#x) = #value { #content })
            }
            Self::Tuple(parts) => {
                let names: Vec<_> = (0..parts.len()).map(local).collect();
                let parts = parts
                    .iter()
                    .zip(&names)
                    .map(|(part, name)| part.each_with(p, access, quote!(#name), special));
                quote!({ let (#(#names,)*) = #value; #(#parts)* })
            }
            Self::Map {
                value: inner,
                hashed,
                ..
            } => {
                let (entries, inner) = (Self::entries(p, value, *hashed), inside(inner));
                quote!(for (_, #x) in #entries { #inner })
            }
            Self::Nested(functor, inner) => {
                let method = if mutable.is_some() {
                    quote!(for_each_mut)
                } else {
                    quote!(for_each)
                };
                let inner = inside(inner);
                quote!(<#functor as #p::Functor>::#method(#value, |#x| { #inner });)
            }
        }
    }

    /// A map's entries in the order of its keys.
    pub fn entries(p: &Core, map: TokenStream, hashed: bool) -> TokenStream {
        if hashed {
            quote!(#p::sorted(#map))
        } else {
            map
        }
    }

    /// An option whose content, known as `local("x")`, becomes `content`.
    pub fn map_option(p: &Core, value: TokenStream, content: TokenStream) -> TokenStream {
        let x = local("x");
        quote!(match #value { #p::Some(#x) => #p::Some(#content), #p::None => #p::None })
    }

    /// A tuple of `f` of each part.
    pub fn map_tuple<S>(
        value: TokenStream,
        parts: &[S],
        f: impl Fn(&S, TokenStream) -> TokenStream,
    ) -> TokenStream {
        let names: Vec<_> = (0..parts.len()).map(local).collect();
        let parts = parts
            .iter()
            .zip(&names)
            .map(|(part, name)| f(part, quote!(#name)));
        quote!(match #value { (#(#names,)*) => (#(#parts,)*) })
    }
}
