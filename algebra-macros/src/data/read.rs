//! From a user's enum or struct to variants and shapes.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Data, DeriveInput, Error, Fields, GenericArgument, Path, PathArguments, Result, Type};

use super::{Pointer, Shape, Style, Variant};
use crate::support::{Core, Errors, last_segment, mentions, plain, type_arguments};

/// Finds the children in a type.
pub(crate) struct Reader<'a> {
    pub core: &'a Core,
    /// The words that name a child.
    pub children: Vec<Ident>,
    /// For a recursive type, the types declared to hold children. A layer type has `None`.
    pub parts: Option<&'a [Ident]>,
}

impl Reader<'_> {
    pub fn variants(&self, input: &DeriveInput, errors: &mut Errors) -> Vec<Variant<Shape>> {
        let forms: Vec<(Option<Ident>, &Fields)> = match &input.data {
            Data::Struct(data) => vec![(None, &data.fields)],
            Data::Enum(data) => data
                .variants
                .iter()
                .map(|form| (Some(form.ident.clone()), &form.fields))
                .collect(),
            Data::Union(data) => {
                errors.at(
                    data.union_token,
                    "this derive needs an enum or a struct; a union does not know which field it \
                     holds",
                );
                Vec::new()
            }
        };
        let variant = |(name, fields): (_, &Fields)| Variant {
            name,
            style: match fields {
                Fields::Unit => Style::Unit,
                Fields::Unnamed(_) => Style::Tuple,
                Fields::Named(_) => Style::Named(
                    fields
                        .iter()
                        .filter_map(|field| field.ident.clone())
                        .collect(),
                ),
            },
            fields: fields
                .iter()
                .map(|field| {
                    errors
                        .keep(self.shape(&field.ty))
                        .unwrap_or(Shape::Child(0))
                })
                .collect(),
        };
        forms.into_iter().map(variant).collect()
    }

    fn is_part(&self, word: &Ident) -> bool {
        self.parts.is_some_and(|parts| parts.contains(word))
    }

    fn holds_children(&self, ty: impl ToTokens) -> bool {
        mentions(ty, &|word| {
            self.children.contains(word) || self.is_part(word)
        })
    }

    fn shape(&self, ty: &Type) -> Result<Shape> {
        if !self.holds_children(ty) {
            return Ok(Shape::Value(ty.to_token_stream()));
        }
        let inner = |ty| self.shape(ty).map(Box::new);
        match plain(ty) {
            Type::Tuple(tuple) => tuple
                .elems
                .iter()
                .map(|part| self.shape(part))
                .collect::<Result<_>>()
                .map(Shape::Tuple),
            Type::Array(array) => Ok(Shape::Array(
                inner(&array.elem)?,
                array.len.to_token_stream(),
            )),
            Type::Slice(slice) => Ok(Shape::List {
                item: inner(&slice.elem)?,
                slice: true,
            }),
            Type::Reference(to) if to.mutability.is_none() => {
                self.shared(Pointer::Reference, ty, &to.elem)
            }
            Type::Path(path) if path.qself.is_none() => self.named(ty, &path.path),
            _ => Err(self.unsupported(ty)),
        }
    }

    fn named(&self, ty: &Type, path: &Path) -> Result<Shape> {
        let segment = last_segment(ty).ok_or_else(|| self.unsupported(ty))?;
        if self.children.contains(&segment.ident) {
            // `other::Expr` is another type that happens to share the name, or else this one.
            return match path.segments.first() {
                Some(first) if path.segments.len() > 1 && first.ident != "self" => {
                    Err(Error::new_spanned(
                        ty,
                        format!(
                            "write `{0}` if this is a child; for another type called `{0}`, \
                             import it under a new name",
                            segment.ident
                        ),
                    ))
                }
                _ => Ok(Shape::Child(0)),
            };
        }
        if self.is_part(&segment.ident) {
            return Ok(Shape::Part(Box::new(path.clone())));
        }
        let inner = |ty| self.shape(ty).map(Box::new);
        match (
            segment.ident.to_string().as_str(),
            &type_arguments(segment)[..],
        ) {
            ("Box", [content]) => Ok(Shape::Pointer(Pointer::Box, inner(content)?)),
            ("Rc", [content]) => self.shared(Pointer::Rc, ty, content),
            ("Arc", [content]) => self.shared(Pointer::Arc, ty, content),
            ("Vec" | "VecDeque" | "LinkedList", [item]) => Ok(Shape::List {
                item: inner(item)?,
                slice: false,
            }),
            ("Option", [content]) => Ok(Shape::Option(inner(content)?)),
            (name @ ("BTreeMap" | "HashMap"), [key, value, ..]) => {
                if self.holds_children(key) {
                    return Err(Error::new_spanned(
                        key,
                        "a child cannot be a key, since a fold replaces it; use a `Vec` of pairs",
                    ));
                }
                Ok(Shape::Map {
                    key: key.to_token_stream(),
                    value: inner(value)?,
                    hashed: name == "HashMap",
                })
            }
            (_, [others @ .., last])
                if self.parts.is_none() && !others.iter().any(|ty| self.holds_children(ty)) =>
            {
                Ok(Shape::Nested(self.with_hole(path), inner(last)?))
            }
            _ => Err(self.unsupported(ty)),
        }
    }

    fn shared(&self, pointer: Pointer, ty: &Type, content: &Type) -> Result<Shape> {
        if self.parts.is_none() {
            return Err(Error::new_spanned(
                ty,
                "`map` moves each child out, which a shared pointer forbids; hold the child \
                 directly, or put `#[derive(Recursive)]` on the recursive type",
            ));
        }
        Ok(Shape::Pointer(pointer, Box::new(self.shape(content)?)))
    }

    fn with_hole(&self, path: &Path) -> TokenStream {
        let (p, mut path) = (self.core, path.clone());
        if let Some(PathArguments::AngleBracketed(list)) =
            path.segments.last_mut().map(|last| &mut last.arguments)
            && let Some(last) = list
                .args
                .iter_mut()
                .rfind(|argument| matches!(argument, GenericArgument::Type(_)))
        {
            *last = GenericArgument::Type(Type::Verbatim(quote!(#p::Hole)));
        }
        path.into_token_stream()
    }

    fn unsupported(&self, ty: &Type) -> Error {
        let advice = match self.parts {
            Some(_) => {
                "`Box`, `Rc`, `Arc`, `&`, `Vec`, `Option`, tuples, arrays and maps; for a type of \
                 your own, add `#[recursive(through(ThatType))]`"
            }
            None => {
                "`Box`, `Vec`, `Option`, tuples, arrays, maps, and the last parameter of another \
                 functor"
            }
        };
        Error::new_spanned(
            ty,
            format!("the children in this type cannot be reached; they may sit in {advice}"),
        )
    }
}
