//! The checked input of the derive.

use syn::meta::ParseNestedMeta;
use syn::{Attribute, Data, DeriveInput, Error, Fields, Generics, Ident, Path, Result, Token};

/// A struct to derive for.
pub(super) struct Record {
    pub name: Ident,
    pub generics: Generics,
    pub fields: Fields,
    /// The path to `algebra-core`.
    pub core: Path,
}

impl Record {
    /// Builds the model, or reports every mistake at once.
    pub fn check(input: DeriveInput) -> Result<Self> {
        let mut core = None;
        let mut errors: Vec<Error> = ours(&input.attrs)
            .filter_map(|attr| {
                attr.parse_nested_meta(|meta| read_option(&meta, &mut core))
                    .err()
            })
            .collect();

        let fields = struct_fields(input.data).unwrap_or_else(|error| {
            errors.push(error);
            Fields::Unit
        });
        errors.extend(
            fields
                .iter()
                .flat_map(|field| ours(&field.attrs))
                .map(|attr| {
                    Error::new_spanned(
                        attr,
                        "`#[monoid(..)]` goes on the struct; a field's type says how it combines",
                    )
                }),
        );

        if let Some(mut all) = errors.pop() {
            all.extend(errors);
            return Err(all);
        }
        Ok(Self {
            name: input.ident,
            generics: input.generics,
            fields,
            core: core.unwrap_or_else(|| syn::parse_quote!(::algebra_core)),
        })
    }
}

fn ours(attrs: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attrs.iter().filter(|attr| attr.path().is_ident("monoid"))
}

fn read_option(meta: &ParseNestedMeta<'_>, core: &mut Option<Path>) -> Result<()> {
    if !meta.path.is_ident("crate") {
        return Err(meta.error("unknown option; the only one is `crate = path`"));
    }
    let path = meta
        .input
        .parse::<Token![=]>()
        .and_then(|_| meta.input.call(Path::parse_mod_style))
        .map_err(|_| {
            meta.error("expected a path with no quotes, as in `crate = ::algebra_core`")
        })?;
    match core.replace(path) {
        Some(_) => Err(meta.error("`crate` is set twice")),
        None => Ok(()),
    }
}

/// Only a struct holds all its fields at once, so only a struct has one way to combine.
fn struct_fields(data: Data) -> Result<Fields> {
    let (keyword, kind) = match data {
        Data::Struct(data) => return Ok(data.fields),
        Data::Enum(data) => (data.enum_token.span, "an enum"),
        Data::Union(data) => (data.union_token.span, "a union"),
    };
    let message = format!(
        "`derive(Monoid)` needs a struct; for {kind}, implement `Semigroup` and `Monoid` by hand"
    );
    Err(Error::new(keyword, message))
}
