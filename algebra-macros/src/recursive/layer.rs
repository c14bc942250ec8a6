//! The layer types of a recursive type: its fields, with a parameter for each child and no pointers.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{GenericArgument, Path, PathArguments, parse_quote};

use super::model::Tree;
use crate::data::standard::Standard;
use crate::data::{Layer, Shape, Style, Variant, functor};
use crate::support::{Parameters, mentions};

/// Which layer type: the one that owns its payloads, or the one that borrows them for `'__r`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Payloads {
    Owned,
    Lent,
}

impl Tree {
    /// The kind of layer that a fold by reference gives.
    pub fn by_reference(&self) -> Payloads {
        if self.lent_layer.is_some() {
            Payloads::Lent
        } else {
            Payloads::Owned
        }
    }

    pub fn layer_name(&self, payloads: Payloads) -> &Ident {
        self.lent_layer
            .as_ref()
            .filter(|_| payloads == Payloads::Lent)
            .unwrap_or(&self.layer)
    }

    /// The layer type with these children. It has all the type's parameters, even one that only
    /// the children use, so that the whole can name the layer of a part.
    pub fn layer_type(&self, payloads: Payloads, child: impl ToTokens) -> TokenStream {
        let (name, arguments) = (
            self.layer_name(payloads),
            self.layer_parameters(payloads).arguments,
        );
        quote!(#name<#(#arguments,)* #child>)
    }

    pub fn part_layer(&self, part: &Path, payloads: Payloads, child: impl ToTokens) -> TokenStream {
        let mut path = part.clone();
        let mut arguments: Vec<GenericArgument> = Vec::new();
        if let Some(last) = path.segments.last_mut() {
            let suffix = if payloads == Payloads::Lent {
                "RefF"
            } else {
                "F"
            };
            last.ident = Ident::new(
                &format!("{}{suffix}", last.ident.unraw()),
                last.ident.span(),
            );
            arguments.extend((payloads == Payloads::Lent).then(|| parse_quote!('__r)));
            if let PathArguments::AngleBracketed(own) = std::mem::take(&mut last.arguments) {
                arguments.extend(own.args);
            }
        }
        quote!(#path<#(#arguments,)* #child>)
    }

    fn layer_parameters(&self, payloads: Payloads) -> Parameters {
        let mut parameters = self.parameters.clone();
        parameters
            .predicates
            .retain(|predicate| !mentions(predicate, &|word| word == "Self"));
        if payloads == Payloads::Lent {
            parameters.declared.insert(0, quote!('__r));
            parameters.arguments.insert(0, quote!('__r));
        }
        parameters
    }
}

pub(super) fn expand(tree: &Tree) -> TokenStream {
    let lent = tree
        .lent_layer
        .as_ref()
        .map(|_| declare(tree, Payloads::Lent));
    let owned = declare(tree, Payloads::Owned);
    quote!(#owned #lent)
}

/// A field's shape in the layer, and its type there.
fn field(tree: &Tree, shape: &Shape, payloads: Payloads, child: &Ident) -> (Shape, TokenStream) {
    let p = &tree.core;
    let inside = |shape| {
        let (shape, ty) = field(tree, shape, payloads, child);
        (Box::new(shape), ty)
    };
    let payload = |ty: &TokenStream| {
        if payloads == Payloads::Lent {
            quote!(&'__r #ty)
        } else {
            ty.clone()
        }
    };
    match shape {
        Shape::Value(ty) => (Shape::Value(payload(ty)), payload(ty)),
        Shape::Child(_) | Shape::Nested(..) => (Shape::Child(0), quote!(#child)),
        Shape::Pointer(_, inner) => field(tree, inner, payloads, child),
        Shape::List { item, .. } => {
            let (item, ty) = inside(item);
            (Shape::List { item, slice: true }, quote!(#p::Vec<#ty>))
        }
        Shape::Array(item, length) => {
            let (item, ty) = inside(item);
            (Shape::Array(item, length.clone()), quote!([#ty; #length]))
        }
        Shape::Option(content) => {
            let (content, ty) = inside(content);
            (Shape::Option(content), quote!(::core::option::Option<#ty>))
        }
        Shape::Tuple(parts) => {
            let (parts, types): (Vec<_>, Vec<_>) = parts
                .iter()
                .map(|part| field(tree, part, payloads, child))
                .unzip();
            (Shape::Tuple(parts), quote!((#(#types,)*)))
        }
        // A layer's children need an order, so its map is always sorted.
        Shape::Map { key, value, .. } => {
            let (key, (value, ty)) = (payload(key), inside(value));
            let ty = quote!(#p::BTreeMap<#key, #ty>);
            (
                Shape::Map {
                    key,
                    value,
                    hashed: false,
                },
                ty,
            )
        }
        Shape::Part(part) => {
            let functor = tree.part_layer(part, payloads, quote!(#p::Hole));
            (
                Shape::Nested(functor, Box::new(Shape::Child(0))),
                tree.part_layer(part, payloads, child),
            )
        }
    }
}

fn declare(tree: &Tree, payloads: Payloads) -> TokenStream {
    let Tree {
        core: p,
        visibility,
        names,
        ..
    } = tree;
    let (name, child, source) = (tree.layer_name(payloads), names.fresh("R"), &tree.name);
    let fields: Vec<_> = tree
        .variants
        .iter()
        .map(|variant| variant.map(|shape| field(tree, shape, payloads, &child)))
        .collect();
    let types: Vec<_> = fields
        .iter()
        .map(|variant| variant.map(|(_, ty)| ty.clone()))
        .collect();
    let parameters = tree.layer_parameters(payloads);
    let Parameters {
        declared,
        predicates,
        ..
    } = &parameters;

    // Rust refuses a parameter that no field mentions. A projection mentions it and adds no field.
    let unused = parameters
        .declared
        .iter()
        .zip(&parameters.arguments)
        .filter(|(declared, argument)| {
            let name = argument.to_string();
            let is_used = types
                .iter()
                .flat_map(|variant| &variant.fields)
                .any(|ty| mentions(ty, &|word| word == name.trim_start_matches('\'')));
            !is_used && !declared.to_string().starts_with("const ")
        });
    let unused: Vec<_> = unused
        .map(|(_, argument)| {
            if argument.to_string().starts_with('\'') {
                quote!(&#argument ())
            } else {
                argument.clone()
            }
        })
        .collect();
    let mut declared_types = types.clone();
    if let Some(first) = declared_types
        .iter_mut()
        .flat_map(|variant| &mut variant.fields)
        .next()
        .filter(|_| !unused.is_empty())
    {
        *first = quote!(<(#first, (#(#p::PhantomData<#unused>,)*)) as #p::First>::Type);
    }

    let about = format!(" One layer of a [`{source}`], with an `{child}` for each child.");
    let generics = quote!(<#(#declared,)* #child = #p::Hole>);
    let same = format!(" As in [`{source}`].");
    let body = |variant: &Variant<TokenStream>| {
        let mut visibilities = tree.field_visibility.iter();
        let fields = variant.fields.iter().enumerate().map(|(position, ty)| {
            let visibility = visibilities.next();
            match &variant.style {
                Style::Named(labels) => {
                    let label = &labels[position];
                    quote!(#[doc = #same] #visibility #label: #ty)
                }
                _ => quote!(#visibility #ty),
            }
        });
        match variant.style {
            Style::Named(_) => quote!({ #(#fields),* }),
            _ => variant.body(fields),
        }
    };
    let (bodies, clause) = (
        declared_types.iter().map(body),
        quote!(where #(#predicates,)*),
    );
    let declaration = match &declared_types[..] {
        [
            Variant {
                name: None,
                style: Style::Named(_),
                ..
            },
        ] => quote!(struct #name #generics #clause #(#bodies)*),
        [Variant { name: None, .. }] => quote!(struct #name #generics #(#bodies)* #clause;),
        variants => {
            let labels = variants.iter().map(|variant| &variant.name);
            quote!(enum #name #generics #clause { #(#[doc = #same] #labels #bodies,)* })
        }
    };

    let variants = fields
        .iter()
        .map(|variant| variant.map(|(shape, _)| shape.clone()))
        .collect();
    let data = Layer {
        core: p.clone(),
        name: name.clone(),
        child: Some(declared.len()),
        parameters: parameters.clone(),
        variants,
    };
    let mut all = parameters;
    all.declared.push(quote!(#child));
    all.arguments.push(quote!(#child));
    let standard = Standard {
        core: p,
        name,
        parameters: all,
        variants: types,
        transparent: false,
    }
    .expand(names);
    let functor = functor::expand(&data, names);
    quote!(#[doc = #about] #[allow(dead_code)] #visibility #declaration #functor #standard)
}
