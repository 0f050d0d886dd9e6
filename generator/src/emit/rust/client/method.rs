//! What an operation's method takes and gives.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::super::{
    context::Context,
    names,
    operations::{Content, Endpoint, borrowed, is_passed_by_value},
};
use crate::model::{Location, Operation, Parameter, Response, Shape};

/// The methods of `Call`, which no optional input may be named after.
#[rustfmt::skip]
const CALL_METHODS: &[&str] = &[
    "accepting", "body", "if_none_match", "into_future", "new_call", "outcome", "send", "send_as", "send_unless",
    "stream", "walk_pages", "with_body", "with_filter", "with_fixed_query", "with_header", "with_media_type", "with_other_successes",
    "with_payload", "with_query", "with_timeout",
];

/// How a caller gives one input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in super::super) enum Passing {
    Filter,
    /// The pages do not give its type.
    Anything,
    Value,
    Reference,
}

pub(in super::super) struct Input<'a> {
    pub parameter: &'a Parameter,
    pub name: Ident,
    pub passing: Passing,
}

impl Input<'_> {
    /// `name: Type`.
    pub fn declaration(&self, cx: &Context) -> TokenStream {
        let (name, shape) = (&self.name, &self.parameter.field.shape);
        let ty = match self.passing {
            Passing::Filter => quote!(Filter),
            Passing::Anything => quote!(impl serde::Serialize),
            Passing::Value => cx.ty(shape),
            Passing::Reference => borrowed(cx, shape),
        };
        quote!(#name: #ty)
    }

    /// The method of `Call` that sets it, with its arguments.
    pub fn setting(&self) -> TokenStream {
        let (name, wire) = (&self.name, &self.parameter.field.name);
        match (self.passing, self.parameter.location) {
            (Passing::Filter, _) => quote!(.with_filter(#wire, #name)),
            (_, Location::Header) => quote!(.with_header(#wire, #name)),
            _ => quote!(.with_query(#wire, #name)),
        }
    }
}

pub(in super::super) struct Signature<'a> {
    /// The method's arguments, but for the body.
    pub required: Vec<Input<'a>>,
    /// The methods of its call.
    pub optional: Vec<Input<'a>>,
    /// Every documented success, the usual one first.
    pub successes: Vec<(&'a Response, Content<'a>)>,
    /// What awaiting the call gives.
    pub output: Content<'a>,
    /// What its stream gives.
    pub item: Option<Shape>,
}

impl<'a> Signature<'a> {
    pub fn of(cx: &Context, endpoint: &Endpoint<'a>) -> Self {
        let operation = endpoint.operation;
        let is_condition = |own: &Parameter| {
            endpoint.is_conditional()
                && own.location == Location::Header
                && own.field.name.eq_ignore_ascii_case("if-none-match")
        };
        let parameters =
            || operation.parameters.iter().filter(|own| own.fixed.is_none() && !is_condition(own));
        let inputs = |required: bool, reserved: &[&str]| {
            let own = || {
                parameters().filter(|own| (own.field.required || own.location == Location::Path) == required)
            };
            let named = own().zip(names::fields(own().map(|own| &own.field), reserved));
            named
                .map(|(parameter, name)| Input { parameter, name, passing: passing(cx, parameter) })
                .collect()
        };
        let successes = operation.responses.iter().filter(|response| (200..300).contains(&response.status));
        let mut successes: Vec<_> = successes.map(|response| (response, Content::of(cx, response))).collect();
        successes.sort_by_key(|(response, content)| (*content == Content::Nothing, response.status));
        // An operation that only redirects gives whatever it leads to.
        let output = successes.first().map_or(Content::Bytes, |(_, content)| *content);
        let item = item(cx, operation, output);
        Self {
            required: inputs(true, &["body"]),
            optional: inputs(false, CALL_METHODS),
            successes,
            output,
            item,
        }
    }

    /// The statuses whose body is not the usual one.
    pub fn other_successes(&self) -> Vec<u16> {
        let others = self.successes.iter().filter(|(_, content)| *content != self.output);
        others.map(|(response, _)| response.status).collect()
    }
}

fn passing(cx: &Context, parameter: &Parameter) -> Passing {
    match cx.resolve(&parameter.field.shape) {
        _ if parameter.odata_filter && parameter.location == Location::Query => Passing::Filter,
        Shape::Any => Passing::Anything,
        Shape::Union(options)
            if options.iter().all(|option| matches!(option, Shape::Integer | Shape::String)) =>
        {
            Passing::Anything
        }
        shape if is_passed_by_value(cx, shape) => Passing::Value,
        _ => Passing::Reference,
    }
}

/// The shape of a collection's items; raw JSON where the types do not say.
fn item(cx: &Context, operation: &Operation, output: Content) -> Option<Shape> {
    let (paging, Content::Json(mut shape)) = (operation.paging.as_ref()?, output) else { return None };
    for key in &paging.items {
        shape = member(cx, shape, key).map_or(&Shape::Any, |field| &field.shape);
    }
    Some(if let Shape::Array(item) = cx.resolve(shape) { (**item).clone() } else { Shape::Any })
}

/// The field of an object.
pub(in super::super) fn member<'a>(
    cx: &Context<'a>,
    object: &Shape,
    key: &str,
) -> Option<&'a crate::model::Field> {
    let Shape::Named(id) = cx.resolve(object) else { return None };
    cx.model.types.get(id)?.fields().iter().find(|field| field.name == key)
}

/// The Rust type of a body, and the runtime's function that reads it.
pub(super) fn decoder(cx: &Context, content: Content) -> (TokenStream, TokenStream) {
    match content {
        Content::Nothing => (quote!(()), quote!(response::nothing)),
        Content::Text => (quote!(String), quote!(response::text)),
        Content::Bytes | Content::Stream(..) => (quote!(Vec<u8>), quote!(response::bytes)),
        Content::Json(Shape::Any) => (cx.ty(&Shape::Any), quote!(response::anything)),
        Content::Json(shape) => (cx.ty(shape), quote!(response::json)),
    }
}
