//! `README.md`, with an example that the crate runs as a doctest.

use askama::Template;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::{
    context::Context,
    doc::Doc,
    manifest,
    names::{Style, ident, setter},
    print,
    shapes::Presence,
};
use crate::{
    Error,
    model::{Field, Role, Shape, TypeDef, TypeId, TypeKind},
};

#[derive(Template)]
#[template(path = "README.md.jinja", escape = "none")]
struct Readme<'a> {
    name: &'a str,
    description: String,
    example: Option<String>,
    server: bool,
    client: bool,
    notice: Option<String>,
    license: Option<String>,
}

pub(super) fn emit(cx: &Context, library: &Ident) -> Result<String, Error> {
    let package = &cx.options.package;
    let text = |text: &String| Doc::default().text(text).to_markdown();
    super::render(&Readme {
        name: &package.name,
        description: text(&manifest::description(cx)),
        example: example(cx, library).map(print::items).transpose()?,
        server: cx.options.server,
        client: cx.options.client,
        notice: package.notice.as_ref().map(text),
        license: package.license.as_ref().map(text),
    })
}

/// Builds a value, writes it and reads it back. The type with the most operations is the likeliest to matter.
fn example(cx: &Context, library: &Ident) -> Option<TokenStream> {
    let mut uses = std::collections::HashMap::<&TypeId, usize>::new();
    for operation in &cx.model.operations {
        if let Some(id) =
            cx.model.resources.get(&operation.resource).and_then(|resource| resource.main_type.as_ref())
        {
            *uses.entry(id).or_default() += 1;
        }
    }
    let buildable = cx.model.types.iter().filter(|(id, def)| {
        matches!(def.kind, TypeKind::Object(_))
            && cx.rust_path(id).is_none()
            && required(cx, id, def).all(|field| sample(cx, id, field).is_some())
    });
    let (id, def) = buildable.rev().max_by_key(|(id, def)| (uses.get(id), def.role == Role::Standalone))?;

    let arguments = required(cx, id, def).filter_map(|field| sample(cx, id, field));
    let optional = def.fields().iter().filter(|field| {
        Presence::of(def, field) != Presence::Required
            && !field.read_only
            && !field.deprecated
            && field.shape == Shape::String
    });
    let setters = optional.take(2).filter_map(|field| {
        let (method, value) = (setter(&cx.names.field(id, &field.name)), sample(cx, id, field)?);
        Some(quote!(.#method(#value)))
    });
    let name = cx.names.ty(id);
    let variable =
        Some(ident(Style::Field, &id.0)).filter(|variable| variable != "json" && variable != "read_back");
    let variable = variable.unwrap_or_else(|| ident(Style::Field, "value"));
    Some(quote! {
        use #library::types::#name;

        fn main() -> serde_json::Result<()> {
            let #variable = #name::new(#(#arguments),*) #(#setters)*;
            let json = serde_json::to_string(&#variable)?;
            let read_back: #name = serde_json::from_str(&json)?;
            assert_eq!(read_back, #variable);
            Ok(())
        }
    })
}

/// The arguments of a type's `new`.
fn required<'a>(cx: &'a Context, id: &'a TypeId, def: &'a TypeDef) -> impl Iterator<Item = &'a Field> {
    let is_argument =
        |field: &&Field| Presence::of(def, field) == Presence::Required && cx.preset(id, field).is_none();
    def.fields().iter().filter(is_argument)
}

/// An argument for a field, where one is easily written.
fn sample(cx: &Context, owner: &TypeId, field: &Field) -> Option<TokenStream> {
    match cx.resolve(&field.shape) {
        _ if cx.field_rust_path(owner, &field.name).is_some() => None,
        Shape::Boolean => Some(quote!(true)),
        Shape::Integer | Shape::Unsigned => Some(quote!(1)),
        Shape::Number => Some(quote!(1.5)),
        Shape::String => {
            let words = ident(Style::Module, &field.name).to_string().replace('_', " ");
            let text = Literal::string(&format!("my {}", words.trim()));
            Some(quote!(#text))
        }
        _ => None,
    }
}
