//! The children where they sit: `Children` and `CloneWith`.

use proc_macro2::TokenStream;
use quote::quote;

use super::model::Tree;
use crate::data::{Access, Pointer, Shape, match_variants};
use crate::support::{deferred, local};

/// Which children a walk visits, by the name of its method.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    All,
    Owned,
    Unshared,
}

pub(super) fn expand(tree: &Tree) -> TokenStream {
    let (p, own, whole, f) = (&tree.core, tree.own_type(), tree.whole(), local("f"));
    let parts = |which: TokenStream| {
        tree.parts()
            .map(|part| deferred(part, quote!(#p::deep::#which<Whole = #whole>)))
            .collect::<Vec<_>>()
    };
    let [all, owned, unshared] = [Reach::All, Reach::Owned, Reach::Unshared].map(|reach| {
        let access = if reach == Reach::Unshared {
            Access::Mutable
        } else {
            Access::Shared
        };
        match_variants(
            &tree.name,
            &tree.variants,
            (access, quote!(self)),
            |_, _, fields| {
                let visits = fields
                    .into_iter()
                    .map(|(shape, value)| visit(tree, shape, (reach, access), value));
                quote!({ #(#visits)* })
            },
        )
    });
    let children = tree.implement(
        quote!(),
        quote!(#p::deep::Children for #own),
        parts(quote!(Children)),
    );

    let mut bounds = parts(quote!(CloneWith));
    bounds.extend(
        tree.variants
            .iter()
            .flat_map(|variant| &variant.fields)
            .flat_map(|shape| shape.clone_bounds(p)),
    );
    let clone_with = tree.implement(quote!(), quote!(#p::deep::CloneWith for #own), bounds);
    let copy = match_variants(
        &tree.name,
        &tree.variants,
        (Access::Shared, quote!(self)),
        |_, variant, fields| {
            variant.build(
                &tree.name,
                fields
                    .into_iter()
                    .map(|(shape, value)| copy(tree, shape, value)),
            )
        },
    );
    quote! {
        #children {
            #[inline(always)]
            fn children<'__r>(
                &'__r self,
                #f: &mut impl #p::FnMut(&'__r #whole),
            ) where #whole: '__r {
                #all
            }
            fn owned_children<'__r>(
                &'__r self,
                #f: &mut impl #p::FnMut(&'__r #whole),
            ) where #whole: '__r {
                #owned
            }
            fn unshared_children(&mut self, #f: &mut impl #p::FnMut(&mut #whole)) { #unshared }
        }

        #clone_with {
            fn clone_with<'__r>(
                &'__r self,
                #f: &mut impl #p::FnMut(&'__r #whole) -> #whole,
            ) -> Self where #whole: '__r {
                #copy
            }
        }
    }
}

fn visit(
    tree: &Tree,
    shape: &Shape,
    (reach, access): (Reach, Access),
    value: TokenStream,
) -> TokenStream {
    let (p, f, x) = (&tree.core, local("f"), local("x"));
    shape.each_with(p, access, value, &|shape, value| match (shape, reach) {
        (Shape::Child(_), _) => Some(quote!(#f(#value))),
        (Shape::Part(_), Reach::All) => Some(quote!(#p::deep::Children::children(#value, #f))),
        (Shape::Part(_), Reach::Owned) => {
            Some(quote!(#p::deep::Children::owned_children(#value, #f)))
        }
        (Shape::Part(_), Reach::Unshared) => {
            Some(quote!(#p::deep::Children::unshared_children(#value, #f)))
        }
        (Shape::Pointer(Pointer::Box, _), _) | (_, Reach::All) => None,
        (Shape::Pointer(pointer @ (Pointer::Rc | Pointer::Arc), inner), Reach::Unshared) => {
            let pointer = if *pointer == Pointer::Rc {
                quote!(Rc)
            } else {
                quote!(Arc)
            };
            let inner = visit(tree, inner, (reach, access), quote!(#x));
            Some(quote!(if let #p::Some(#x) = #p::#pointer::get_mut(#value) { #inner }))
        }
        (Shape::Pointer(..), _) => Some(quote!({})),
        _ => None,
    })
}

/// A field's copy, in which what was shared is still shared.
fn copy(tree: &Tree, shape: &Shape, value: TokenStream) -> TokenStream {
    let (p, [f, x, key]) = (&tree.core, ["f", "x", "key"].map(local));
    let inside = |shape| copy(tree, shape, quote!(#x));
    match shape {
        Shape::Child(_) => quote!(#f(#value)),
        Shape::Part(_) => quote!(#p::deep::CloneWith::clone_with(#value, #f)),
        Shape::Pointer(Pointer::Box, inner) => {
            let content = copy(tree, inner, quote!(&**#value));
            if matches!(**inner, Shape::List { slice: true, .. }) {
                content
            } else {
                quote!(#p::Box::new(#content))
            }
        }
        Shape::Value(_) | Shape::Nested(..) | Shape::Pointer(..) => {
            quote!(#p::Clone::clone(#value))
        }
        Shape::List { item, .. } => {
            let item = inside(item);
            quote!(#p::map_into(#value, |#x| #item))
        }
        Shape::Array(item, _) => {
            let item = inside(item);
            quote!((#value).each_ref().map(|#x| #item))
        }
        Shape::Option(content) => Shape::map_option(p, value, inside(content)),
        Shape::Tuple(parts) => {
            Shape::map_tuple(value, parts, |part, value| copy(tree, part, value))
        }
        Shape::Map {
            value: inner,
            hashed,
            ..
        } => {
            let (entries, inner) = (Shape::entries(p, value, *hashed), inside(inner));
            quote!(#p::map_into(#entries, |(#key, #x)| (#p::Clone::clone(#key), #inner)))
        }
    }
}
