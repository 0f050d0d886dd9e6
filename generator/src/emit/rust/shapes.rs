//! Shapes and fields as Rust types.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::context::Context;
use crate::model::{Field, Role, Shape, TypeDef};

/// How a struct holds a field's value `T`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Presence {
    /// `T`, an argument of `new`.
    Required,
    /// `Option<T>`, and `None` is sent as null.
    Nullable,
    /// `Option<T>`, and `None` is not sent.
    Optional,
    /// `Patch<T>`: absent, null or a value.
    Patch,
}

impl Presence {
    pub fn of(owner: &TypeDef, field: &Field) -> Self {
        // One struct serves requests and responses, and one of the two lacks a one-way field.
        let required = field.required && !field.read_only && !field.write_only;
        // Raw JSON has a null of its own.
        let nullable = field.nullable && field.shape != Shape::Any;
        match required {
            true if nullable || field.blank.is_some() => Self::Nullable,
            true if !field.tolerant => Self::Required,
            false if nullable || matches!(owner.role, Role::Update(_)) => Self::Patch,
            _ => Self::Optional,
        }
    }
}

/// How one module names things.
pub(super) trait Scope {
    /// An item of the `types` module.
    fn own(&self, name: Ident) -> TokenStream;
    /// An item of the prelude, from its home in `std`.
    fn prelude(&self, module: &'static str, name: &'static str) -> TokenStream;
    /// An item of `support` or of a crate.
    fn foreign(&self, module: &'static str, name: &'static str) -> TokenStream;
}

/// Any module but `types`. None of the model's names are in it, so they shadow nothing.
pub(super) struct Outside;

impl Scope for Outside {
    fn own(&self, name: Ident) -> TokenStream {
        quote!(types::#name)
    }

    fn prelude(&self, _: &'static str, name: &'static str) -> TokenStream {
        path([name])
    }

    fn foreign(&self, module: &'static str, name: &'static str) -> TokenStream {
        path(module.split("::").chain([name]))
    }
}

pub(super) fn path<'a>(segments: impl IntoIterator<Item = &'a str>) -> TokenStream {
    let segments = segments.into_iter().map(|segment| Ident::new(segment, Span::call_site()));
    quote!(#(#segments)::*)
}

pub(super) fn rust_type(cx: &Context, shape: &Shape, scope: &impl Scope) -> TokenStream {
    let json = || scope.foreign("serde_json", "Value");
    let generic = |outer: TokenStream, inner: &Shape| {
        let inner = rust_type(cx, inner, scope);
        quote!(#outer<#inner>)
    };
    match shape {
        Shape::Any => json(),
        Shape::Boolean => quote!(bool),
        Shape::Integer => quote!(i64),
        Shape::Number => quote!(f64),
        Shape::Decimal => scope.foreign("support", "Decimal"),
        Shape::String => scope.prelude("string", "String"),
        Shape::DateTime => scope.foreign("support", "DateTime"),
        Shape::Date => scope.foreign("support", "Date"),
        Shape::Binary => scope.foreign("support", "File"),
        Shape::Array(item) => generic(scope.prelude("vec", "Vec"), item),
        Shape::Nullable(inner) => generic(scope.prelude("option", "Option"), inner),
        Shape::Map(value) => {
            let (map, key) =
                (scope.foreign("std::collections", "BTreeMap"), scope.prelude("string", "String"));
            let value = rust_type(cx, value, scope);
            quote!(#map<#key, #value>)
        }
        Shape::Union(options) => cx.names.union(options).map_or_else(json, |name| scope.own(name.clone())),
        Shape::Link(Some(id)) if cx.model.types.contains_key(id) => {
            let (link, target) = (scope.foreign("support", "Link"), scope.own(cx.names.ty(id)));
            quote!(#link<#target>)
        }
        Shape::Link(_) => scope.foreign("support", "Link"),
        Shape::Named(id) if cx.model.types.contains_key(id) => scope.own(cx.names.ty(id)),
        Shape::Named(_) => json(),
        Shape::Unsigned => quote!(u64),
        Shape::DecimalString => scope.foreign("support", "DecimalString"),
        Shape::LocalDateTime => scope.foreign("support", "LocalDateTime"),
        Shape::Tuple(items) => {
            let items = items.iter().map(|item| rust_type(cx, item, scope));
            quote!((#(#items),*))
        }
    }
}
