//! Between a value and its top layer: `Part`, `Open`, `OpenRef` and `Close`.

use proc_macro2::TokenStream;
use quote::quote;

use super::layer::Payloads;
use super::model::Tree;
use crate::data::{Access, Pointer, Shape, match_variants};
use crate::support::{deferred, local};

pub(super) fn expand(tree: &Tree) -> TokenStream {
    let (p, own, whole) = (&tree.core, tree.own_type(), tree.whole());
    let base = tree.layer_type(Payloads::Owned, quote!(#p::Hole));
    let part = tree.implement(quote!(), quote!(#p::deep::Part for #own), Vec::new());
    // Nothing can be moved out of a type that has `Drop`, and no reference can be made to own.
    let open = tree.leaf.is_none().then(|| open(tree));
    let close = (!tree.any(|shape| matches!(shape, Shape::Pointer(Pointer::Reference, _))))
        .then(|| close(tree));
    let open_ref = open_ref(tree);
    quote!(#part { type Whole = #whole; type Base = #base; } #open #open_ref #close)
}

/// `which` for each part, with its types spelled out.
fn part_bounds(tree: &Tree, which: TokenStream) -> Vec<TokenStream> {
    let (p, whole) = (&tree.core, tree.whole());
    let bound = |part| {
        let base = tree.part_layer(part, Payloads::Owned, quote!(#p::Hole));
        deferred(part, quote!(#p::deep::#which<Whole = #whole, Base = #base>))
    };
    tree.parts().map(bound).collect()
}

fn open(tree: &Tree) -> TokenStream {
    let (p, own, whole) = (&tree.core, tree.own_type(), tree.whole());
    let (r, f) = (tree.names.fresh("R"), local("f"));
    let mut bounds = part_bounds(tree, quote!(Open));
    for shape in tree.shapes() {
        // What is shared must be copied before it can be taken apart.
        if let Shape::Pointer(Pointer::Rc | Pointer::Arc | Pointer::Reference, inner) = shape {
            bounds.extend(inner.clone_bounds(p));
            bounds.extend(inner.all().into_iter().filter_map(|shape| match shape {
                Shape::Child(_) => Some(deferred(&whole, quote!(#p::Clone))),
                Shape::Part(part) => Some(deferred(part, quote!(#p::Clone))),
                _ => None,
            }));
        }
    }
    let body = match_variants(
        &tree.name,
        &tree.variants,
        (Access::Value, quote!(self)),
        |_, variant, fields| {
            variant.build(
                &tree.layer,
                fields
                    .into_iter()
                    .map(|(shape, value)| unpack(tree, shape, Access::Value, value)),
            )
        },
    );
    let (head, layer) = (
        tree.implement(quote!(), quote!(#p::deep::Open for #own), bounds),
        tree.layer_type(Payloads::Owned, &r),
    );
    quote! {
        #head {
            #[inline(always)] fn open<#r>(self, #f: &mut impl #p::FnMut(#whole) -> #r) -> #layer { #body }
        }
    }
}

fn open_ref(tree: &Tree) -> TokenStream {
    let (p, own, whole, payloads) = (
        &tree.core,
        tree.own_type(),
        tree.whole(),
        tree.by_reference(),
    );
    let (r, f) = (tree.names.fresh("R"), local("f"));
    let mut bounds = vec![quote!(#whole: '__r), quote!(#own: '__r)];
    bounds.extend(tree.parts().map(|part| {
        let lent = tree.part_layer(part, payloads, quote!(#p::Hole));
        quote!(#part: #p::deep::OpenRef<'__r, Whole = #whole, Lent = #lent>)
    }));
    if payloads == Payloads::Owned {
        bounds.extend(
            tree.variants
                .iter()
                .flat_map(|variant| &variant.fields)
                .flat_map(|shape| shape.clone_bounds(p)),
        );
    }
    let body = match_variants(
        &tree.name,
        &tree.variants,
        (Access::Shared, quote!(self)),
        |_, variant, fields| {
            variant.build(
                tree.layer_name(payloads),
                fields
                    .into_iter()
                    .map(|(shape, value)| unpack(tree, shape, Access::Shared, value)),
            )
        },
    );
    let head = tree.implement(
        quote!('__r),
        quote!(#p::deep::OpenRef<'__r> for #own),
        bounds,
    );
    let (lent, layer) = (
        tree.layer_type(payloads, quote!(#p::Hole)),
        tree.layer_type(payloads, &r),
    );
    quote! {
        #head {
            type Lent = #lent;

            #[inline(always)]
            fn open_ref<#r>(&'__r self, #f: &mut impl #p::FnMut(&'__r #whole) -> #r) -> #layer {
                #body
            }
        }
    }
}

/// A field of the value as a field of the layer.
fn unpack(tree: &Tree, shape: &Shape, access: Access, value: TokenStream) -> TokenStream {
    let (p, [f, x, key]) = (&tree.core, ["f", "x", "key"].map(local));
    let lent = access == Access::Shared;
    let inside = |shape| unpack(tree, shape, access, quote!(#x));
    let payload = |value| {
        if lent && tree.by_reference() == Payloads::Owned {
            quote!(#p::Clone::clone(#value))
        } else {
            value
        }
    };
    match shape {
        Shape::Value(_) | Shape::Nested(..) => payload(value),
        Shape::Child(_) => quote!(#f(#value)),
        Shape::Part(_) if lent => quote!(#p::deep::OpenRef::open_ref(#value, #f)),
        Shape::Part(_) => quote!(#p::deep::Open::open(#value, #f)),
        Shape::Pointer(pointer, inner) => {
            let content = match (pointer, matches!(**inner, Shape::List { slice: true, .. })) {
                _ if lent => quote!(&**#value),
                (Pointer::Box, true) => value,
                (Pointer::Box, false) => quote!(*#value),
                (_, true) => quote!((#value).to_vec()),
                (Pointer::Rc, false) => quote!(#p::Rc::unwrap_or_clone(#value)),
                (Pointer::Arc, false) => quote!(#p::Arc::unwrap_or_clone(#value)),
                (Pointer::Reference, false) => quote!(#p::Clone::clone(#value)),
            };
            unpack(tree, inner, access, content)
        }
        Shape::List { item, .. } => {
            let item = inside(item);
            quote!(#p::map_vec(#value, |#x| #item))
        }
        Shape::Array(item, _) => {
            let (item, each) = (inside(item), lent.then(|| quote!(.each_ref())));
            quote!((#value) #each.map(|#x| #item))
        }
        Shape::Option(content) => Shape::map_option(p, value, inside(content)),
        Shape::Tuple(parts) => Shape::map_tuple(value, parts, |part, value| {
            unpack(tree, part, access, value)
        }),
        Shape::Map {
            value: inner,
            hashed,
            ..
        } => {
            let (entries, new_key, inner) = (
                Shape::entries(p, value, *hashed),
                payload(quote!(#key)),
                inside(inner),
            );
            quote!(#p::map_into(#entries, |(#key, #x)| (#new_key, #inner)))
        }
    }
}

fn close(tree: &Tree) -> TokenStream {
    let (p, own, whole) = (&tree.core, tree.own_type(), tree.whole());
    let (r, f, subject) = (tree.names.fresh("R"), local("f"), local("layer"));
    let body = match_variants(
        &tree.layer,
        &tree.variants,
        (Access::Value, quote!(#subject)),
        |_, variant, fields| {
            variant.build(
                &tree.name,
                fields
                    .into_iter()
                    .map(|(shape, value)| pack(tree, shape, value)),
            )
        },
    );
    let head = tree.implement(
        quote!(),
        quote!(#p::deep::Close for #own),
        part_bounds(tree, quote!(Close)),
    );
    let layer = tree.layer_type(Payloads::Owned, &r);
    quote! {
        #head {
            #[inline] fn close<#r>(#subject: #layer, #f: &mut impl #p::FnMut(#r) -> #whole) -> Self { #body }
        }
    }
}

/// A field of the layer as a field of the value.
fn pack(tree: &Tree, shape: &Shape, value: TokenStream) -> TokenStream {
    let (p, [f, x, key]) = (&tree.core, ["f", "x", "key"].map(local));
    let inside = |shape| pack(tree, shape, quote!(#x));
    match shape {
        Shape::Value(_) | Shape::Nested(..) => value,
        Shape::Child(_) => quote!(#f(#value)),
        Shape::Part(part) => quote!(<#part as #p::deep::Close>::close(#value, #f)),
        Shape::Pointer(pointer, inner) => {
            let content = pack(tree, inner, value);
            match pointer {
                // The list collects straight into the pointer.
                _ if matches!(**inner, Shape::List { slice: true, .. }) => content,
                Pointer::Rc => quote!(#p::Rc::new(#content)),
                Pointer::Arc => quote!(#p::Arc::new(#content)),
                Pointer::Box | Pointer::Reference => quote!(#p::Box::new(#content)),
            }
        }
        Shape::List { item, .. } => {
            let item = inside(item);
            quote!(#p::map_into(#value, |#x| #item))
        }
        Shape::Array(item, _) => {
            let item = inside(item);
            quote!((#value).map(|#x| #item))
        }
        Shape::Option(content) => Shape::map_option(p, value, inside(content)),
        Shape::Tuple(parts) => {
            Shape::map_tuple(value, parts, |part, value| pack(tree, part, value))
        }
        Shape::Map { value: inner, .. } => {
            let inner = inside(inner);
            quote!(#p::map_into(#value, |(#key, #x)| (#key, #inner)))
        }
    }
}
