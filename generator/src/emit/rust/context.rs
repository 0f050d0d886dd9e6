//! What every part of the Rust emitter reads: the model, the options, and the Rust type of each shape.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    Options,
    names::{Names, is_flags},
    shapes::{self, Presence},
};
use crate::{
    Error,
    model::{Field, Literal, Model, Shape, Tagged, TypeId, TypeKind},
};

/// Threads share it, so it holds no tokens.
pub(super) struct Context<'a> {
    pub model: &'a Model,
    pub options: &'a Options,
    pub names: Names<'a>,
    field_rust_paths: BTreeMap<(&'a TypeId, &'a str), &'a str>,
    /// The tag that each variant's field always has. None where the variant has several.
    tags: BTreeMap<(&'a TypeId, &'a str), Option<&'a Literal>>,
}

impl<'a> Context<'a> {
    pub fn new(model: &'a Model, options: &'a Options) -> Result<Self, Error> {
        for (id, path) in &options.rust_paths {
            check_rust_type(path, &id.0)?;
        }
        let mut field_rust_paths = BTreeMap::new();
        for ((id, field), path) in &options.field_rust_paths {
            check_rust_type(path, &format!("{id}.{field}"))?;
            field_rust_paths.insert((id, &**field), &**path);
        }
        Ok(Self { model, options, names: Names::new(model), field_rust_paths, tags: tags(model) })
    }

    /// The type of a shape, outside the `types` module: `Vec<types::Order>`, `support::DateTime`.
    ///
    /// A [`Module`](super::module::Module) imports `types` and `support` by itself where it names them.
    pub fn ty(&self, shape: &Shape) -> TokenStream {
        shapes::rust_type(self, shape, &shapes::Outside)
    }

    /// The shape behind any aliases. It is `Named` only for an object, an enum, a tagged union or a type of the user's.
    pub fn resolve<'s>(&'s self, mut shape: &'s Shape) -> &'s Shape {
        for _ in 0..=self.model.types.len() {
            let Shape::Named(id) = shape else { return shape };
            match self.model.types.get(id).map(|def| &def.kind) {
                Some(TypeKind::Alias(target)) if self.rust_path(id).is_none() => shape = target,
                _ => return shape,
            }
        }
        &Shape::Any
    }

    /// The user's own type that stands for one of the model's. `types` has an alias for it.
    pub fn rust_path(&self, id: &TypeId) -> Option<TokenStream> {
        self.options.rust_paths.get(id)?.parse().ok()
    }

    /// The user's own type for one field.
    pub fn field_rust_path(&self, owner: &TypeId, field: &str) -> Option<TokenStream> {
        self.field_rust_paths.get(&(owner, field))?.parse().ok()
    }

    /// The tag that `new` gives a field by itself, where the type is a variant of a tagged union.
    pub fn preset(&self, owner: &TypeId, field: &Field) -> Option<&'a Literal> {
        let tag = (*self.tags.get(&(owner, &*field.name))?)?;
        let fits = match (self.resolve(&field.shape), tag) {
            (Shape::Named(id), _) if self.rust_path(id).is_none() => matches!(
                &self.model.types.get(id)?.kind,
                TypeKind::Enum(values) if !is_flags(values) && values.values.iter().any(|own| own.value == *tag)
            ),
            (Shape::String, Literal::String(_)) | (Shape::Integer, Literal::Integer(_)) => true,
            _ => false,
        };
        let is_required = Presence::of(self.model.types.get(owner)?, field) == Presence::Required;
        (fits && is_required && self.field_rust_path(owner, &field.name).is_none()).then_some(tag)
    }

    /// The paths that the user wants a type to derive.
    pub fn derives(&self, id: Option<&TypeId>) -> Result<Vec<TokenStream>, Error> {
        let own = id.and_then(|id| self.options.type_derives.get(id)).into_iter().flatten();
        let parse = |text: &String| match syn::parse_str::<syn::Path>(text) {
            Ok(path) if path.segments.iter().all(|segment| segment.arguments.is_none()) => Ok(quote!(#path)),
            _ => Err(Error::new(format!("the derive `{text}` is not a Rust path"))
                .help("write one path for each derive, such as `Eq` or `schemars::JsonSchema`")),
        };
        self.options.derives.iter().chain(own).map(parse).collect()
    }
}

fn tags(model: &Model) -> BTreeMap<(&TypeId, &str), Option<&Literal>> {
    let mut tags = BTreeMap::new();
    for def in model.types.values() {
        let TypeKind::Tagged(tagged @ Tagged { beside: false, .. }) = &def.kind else { continue };
        for variant in &tagged.variants {
            let Shape::Named(id) = &variant.shape else { continue };
            for tag in &variant.tags {
                let only = tags.entry((id, &*tagged.key)).or_insert(Some(tag));
                *only = only.filter(|only| *only == tag);
            }
        }
    }
    tags
}

fn check_rust_type(text: &str, subject: &str) -> Result<(), Error> {
    match syn::parse_str::<syn::Type>(text) {
        Ok(syn::Type::Path(_) | syn::Type::Tuple(_) | syn::Type::Array(_)) => Ok(()),
        _ => Err(Error::new(format!("`{text}`, given for `{subject}`, is not the path of a Rust type"))
            .help("write an owned type as code would name it, such as `uuid::Uuid` or `Vec<u8>`")),
    }
}
