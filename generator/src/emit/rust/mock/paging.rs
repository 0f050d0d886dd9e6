//! What the mock must know to end a collection.

use proc_macro2::TokenStream;
use quote::quote;

use super::super::{
    client::member,
    context::Context,
    operations::{json_literal, number, option},
};
use crate::model::{CursorSource, Field, Operation, Paging, Shape};

/// The mock's `Paging`.
pub(super) fn emit(cx: &Context, operation: &Operation, paging: &Paging) -> TokenStream {
    let page = operation.responses.iter().find_map(|own| own.shape.as_ref().filter(|_| own.status < 300));
    let place = |keys: &Vec<String>| {
        let mut shape = page;
        let field = keys.iter().fold(None, |_, key| {
            let field = member(cx, shape?, key);
            shape = field.map(|field| &field.shape);
            field
        });
        let last = field.filter(|field| field.required).map(|field| json_literal(&at_the_end(cx, field)));
        let (pointer, last) = (pointer(keys), option(last));
        quote!((#pointer, #last))
    };
    let parameter =
        |name: &str| operation.parameters.iter().map(|own| &own.field).find(|own| own.name == name);
    let counter = |name: &String, usual: i64| {
        let least = parameter(name)
            .and_then(|own| own.default.as_ref().and_then(|own| own.as_i64()).or(own.constraints.minimum));
        let first = number(least.filter(|least| matches!(least, 0 | 1)).unwrap_or(usual));
        quote!((#name, #first))
    };
    let cursor_parameter = paging.cursor.as_ref().map(|cursor| {
        let (name, default) =
            (&cursor.parameter, parameter(&cursor.parameter).and_then(|own| own.default.as_ref()));
        let first = default
            .map(|own| own.as_str().map_or_else(|| own.to_string(), str::to_owned))
            .unwrap_or_default();
        quote!((#name, #first))
    });
    let text = |keys: &Vec<String>| {
        let pointer = pointer(keys);
        quote!(#pointer)
    };
    let cursor = paging.cursor.as_ref().map(|cursor| {
        let (variant, value) = match &cursor.source {
            CursorSource::Body(keys) => (quote!(Body), place(keys)),
            CursorSource::LastItem(keys) => (quote!(LastItem), text(keys)),
            CursorSource::Header(name) => (quote!(Header), quote!(#name)),
        };
        quote!(Cursor::#variant(#value))
    });
    let facts = [
        (quote!(next_link), paging.next_link.as_ref().map(place)),
        (quote!(page_parameter), paging.page_parameter.as_ref().map(|name| counter(name, 1))),
        (quote!(offset_parameter), paging.offset_parameter.as_ref().map(|name| counter(name, 0))),
        (quote!(cursor_parameter), cursor_parameter),
        (quote!(cursor), cursor),
        (quote!(has_more), paging.has_more.as_ref().map(text)),
        (quote!(total), paging.total.as_ref().map(text)),
    ];
    let facts: Vec<_> =
        facts.into_iter().map(|(name, value)| value.map(|value| quote!(#name: Some(#value),))).collect();
    let (items, rest) = (text(&paging.items), facts.iter().any(Option::is_none).then(|| quote!(..PAGING)));
    quote!(Paging { items: #items, #(#facts)* #rest })
}

/// What a required link or cursor is on the last page.
fn at_the_end(cx: &Context, field: &Field) -> serde_json::Value {
    match (field.blank, cx.resolve(&field.shape)) {
        (Some(blank), _) => blank.json(),
        _ if field.nullable => serde_json::Value::Null,
        (_, Shape::Integer | Shape::Unsigned | Shape::Number) => 0.into(),
        (_, Shape::Link(_) | Shape::Named(_)) => serde_json::json!({ "href": "" }),
        _ => "".into(),
    }
}

fn pointer(keys: &[String]) -> String {
    keys.iter().map(|key| format!("/{}", key.replace('~', "~0").replace('/', "~1"))).collect()
}
