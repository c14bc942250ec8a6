//! The checked input of the derive.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::meta::ParseNestedMeta;
use syn::{Data, DeriveInput, Expr, Path, Result, Token, Type, Visibility};

use crate::data::{Pointer, Reader, Shape, Variant};
use crate::support::{
    Core, Errors, Names, Parameters, generated, last_segment, mentions, set_once, unknown,
};

const KNOWN: [&str; 9] = [
    "borrow", "through", "part_of", "layer", "drop", "clone", "eq", "leaf", "crate",
];

pub(super) struct Tree {
    pub core: Core,
    pub names: Names,
    pub visibility: Visibility,
    pub name: Ident,
    pub parameters: Parameters,
    pub variants: Vec<Variant<Shape>>,
    /// For a struct, that of each field.
    pub field_visibility: Vec<Visibility>,
    pub layer: Ident,
    /// The layer whose payloads are references, if one was asked for.
    pub lent_layer: Option<Ident>,
    /// The recursive type, if this is only a part of it.
    pub part_of: Option<Type>,
    /// For a safe `Drop`, a value with no children.
    pub leaf: Option<TokenStream>,
    pub clone: bool,
    pub eq: bool,
}

#[derive(Default)]
struct Options {
    root: Option<Path>,
    through: Vec<Ident>,
    part_of: Option<Type>,
    layer: Option<Ident>,
    leaf: Option<Expr>,
    borrow: Option<Path>,
    drop: Option<Path>,
    clone: Option<Path>,
    eq: Option<Path>,
}

impl Options {
    fn read(&mut self, meta: &ParseNestedMeta<'_>) -> Result<()> {
        let flag = |slot| set_once(meta, slot, meta.path.clone());
        match meta.path.to_token_stream().to_string().as_str() {
            "borrow" => flag(&mut self.borrow),
            "drop" => flag(&mut self.drop),
            "clone" => flag(&mut self.clone),
            "eq" => flag(&mut self.eq),
            "crate" => set_once(
                meta,
                &mut self.root,
                meta.value()?.call(Path::parse_mod_style)?,
            ),
            "part_of" => set_once(meta, &mut self.part_of, meta.value()?.parse()?),
            "layer" => set_once(meta, &mut self.layer, meta.value()?.parse()?),
            "leaf" => set_once(meta, &mut self.leaf, meta.value()?.parse()?),
            "through" => {
                let content;
                syn::parenthesized!(content in meta.input);
                self.through.extend(
                    content.parse_terminated(<Ident as syn::parse::Parse>::parse, Token![,])?,
                );
                Ok(())
            }
            _ => Err(unknown(&meta.path, "option", &KNOWN)),
        }
    }
}

impl Tree {
    pub fn read(input: &DeriveInput, names: Names, errors: &mut Errors) -> Self {
        let mut options = Options::default();
        for attribute in input
            .attrs
            .iter()
            .filter(|attribute| attribute.path().is_ident("recursive"))
        {
            errors.keep(attribute.parse_nested_meta(|meta| options.read(&meta)));
        }
        let (core, name) = (Core::at(options.root.as_ref()), &input.ident);
        let children = match &options.part_of {
            Some(whole) => last_segment(whole)
                .map(|last| last.ident.clone())
                .into_iter()
                .collect(),
            None => vec![name.clone(), Ident::new("Self", Span::call_site())],
        };
        let variants = Reader {
            core: &core,
            children,
            parts: Some(&options.through),
        }
        .variants(input, errors);
        let stem = name.unraw();
        let mut tree = Self {
            core,
            names,
            visibility: input.vis.clone(),
            name: name.clone(),
            parameters: Parameters::of(&input.generics),
            variants,
            field_visibility: match &input.data {
                Data::Struct(data) => data.fields.iter().map(|field| field.vis.clone()).collect(),
                _ => Vec::new(),
            },
            layer: options
                .layer
                .clone()
                .unwrap_or_else(|| generated(&format!("{stem}F"), name)),
            lent_layer: options
                .borrow
                .as_ref()
                .map(|_| generated(&format!("{stem}RefF"), name)),
            part_of: options.part_of.clone(),
            leaf: None,
            clone: options.clone.is_some(),
            eq: options.eq.is_some(),
        };
        if errors.is_empty() {
            tree.check(&options, errors);
        }
        if errors.is_empty() {
            tree.leaf = options
                .drop
                .as_ref()
                .and_then(|flag| tree.find_leaf(flag, options.leaf.as_ref(), errors));
        }
        tree
    }

    fn check(&self, options: &Options, errors: &mut Errors) {
        let name = &self.name;
        if !self.any(|shape| matches!(shape, Shape::Child(_) | Shape::Part(_))) {
            let whole = self.whole();
            errors.at(
                name,
                format!(
                    "no field of `{name}` holds a `{}`; if the children are in another type, add \
                     `#[recursive(through(ThatType))]`",
                    whole
                        .to_string()
                        .split(['<', ' '])
                        .next()
                        .unwrap_or_default()
                ),
            );
        }
        for part in options.through.iter().filter(|part| *part == name) {
            errors.at(
                part,
                "a type cannot be a part of itself; for mutual recursion, use a signature with \
                 several sorts",
            );
        }
        if let Some(whole) = &self.part_of {
            for flag in [&options.drop, &options.clone, &options.eq]
                .into_iter()
                .flatten()
            {
                errors.at(
                    flag,
                    format!(
                        "put this on `{}`, whose impl covers its parts",
                        whole.to_token_stream()
                    ),
                );
            }
            if let Some(own) = &options.layer {
                errors.at(
                    own,
                    "a part's layer cannot be renamed, since the whole finds it by its name",
                );
            }
            let holds_itself = |shape: &Shape| match shape {
                Shape::Value(ty) => mentions(ty, &|word| word == name || word == "Self"),
                _ => false,
            };
            if self.any(holds_itself) {
                errors.at(
                    name,
                    "a part cannot contain itself; for mutual recursion, use a signature with \
                     several sorts",
                );
            }
        }
        if let (Some(leaf), None) = (&options.leaf, &options.drop) {
            errors.at(leaf, "only `drop` uses a leaf; add `drop`, or remove this");
        }
    }

    /// `Drop` cannot move a child out without putting something in its place.
    fn find_leaf(
        &self,
        flag: &Path,
        given: Option<&Expr>,
        errors: &mut Errors,
    ) -> Option<TokenStream> {
        let p = &self.core;
        let is_empty = |shape: &Shape| match shape {
            Shape::List { .. } | Shape::Option(_) | Shape::Map { .. } => true,
            Shape::Value(ty) => [
                "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
                "usize", "f32", "f64", "bool", "char", "String",
            ]
            .contains(&ty.to_string().as_str()),
            _ => false,
        };
        let plain = self
            .variants
            .iter()
            .filter(|variant| variant.fields.iter().all(is_empty))
            .min_by_key(|variant| variant.fields.len());
        let found = plain.map(|variant| {
            variant.build(
                &self.name,
                variant
                    .fields
                    .iter()
                    .map(|_| quote!(#p::Default::default())),
            )
        });
        let leaf = given.map(ToTokens::to_token_stream).or(found);
        if leaf.is_none() {
            errors.at(
                flag,
                "`drop` leaves a childless value in the place of each child; say which, with \
                 `leaf = expression`",
            );
        }
        leaf
    }

    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.variants
            .iter()
            .flat_map(|variant| &variant.fields)
            .flat_map(Shape::all)
    }

    pub fn any(&self, test: impl Fn(&Shape) -> bool) -> bool {
        self.shapes().any(test)
    }

    pub fn parts(&self) -> impl Iterator<Item = &Path> {
        self.shapes().filter_map(|shape| match shape {
            Shape::Part(path) => Some(&**path),
            _ => None,
        })
    }

    /// Whether a child may have another owner.
    pub fn may_share(&self) -> bool {
        self.any(|shape| {
            matches!(
                shape,
                Shape::Part(_) | Shape::Pointer(Pointer::Rc | Pointer::Arc | Pointer::Reference, _)
            )
        })
    }

    pub fn own_type(&self) -> TokenStream {
        let (name, arguments) = (&self.name, &self.parameters.arguments);
        quote!(#name<#(#arguments),*>)
    }

    /// The type of the children.
    pub fn whole(&self) -> TokenStream {
        self.part_of
            .as_ref()
            .map_or_else(|| self.own_type(), ToTokens::to_token_stream)
    }

    /// The head of an impl for the type, with what every walk needs of its maps.
    pub fn implement(
        &self,
        generics: TokenStream,
        which: TokenStream,
        mut bounds: Vec<TokenStream>,
    ) -> TokenStream {
        bounds.extend(
            self.variants
                .iter()
                .flat_map(|variant| &variant.fields)
                .flat_map(Shape::key_bounds),
        );
        self.parameters.implement(generics, which, &bounds)
    }
}
