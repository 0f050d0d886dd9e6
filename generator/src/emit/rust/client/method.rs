//! What an operation's method takes and gives.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    super::{
        context::Context,
        names,
        operations::{Content, Endpoint, borrowed, is_passed_by_value},
    },
    request, series,
};
use crate::model::{Framing, Location, Method, Operation, Parameter, Response, Shape, Style};

/// The methods of `Call`, which no optional input may be named after. A word added here renames any input
/// of that name, so a new public method is [`yielding`] instead.
#[rustfmt::skip]
const CALL_METHODS: &[&str] = &[
    "accepting", "body", "if_none_match", "into_future", "new_call", "outcome", "send", "send_as", "send_unless",
    "stream", "walk_pages", "with_body", "with_filter", "with_fixed_query", "with_header", "with_media_type", "with_other_successes",
    "with_payload", "with_query", "with_timeout",
    "asking_for_alternative", "with_documented_redirects", "with_request_changed", "with_styled_header", "with_styled_query",
];

/// The name of a method that gives way to those from the reference, with `_` after it if one has its name.
pub(super) fn yielding(name: &str, taken: &HashSet<String>) -> Ident {
    let mut name = name.to_owned();
    while taken.contains(&name) {
        name.push('_');
    }
    format_ident!("{name}")
}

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
        let style = request::style(self.parameter.style);
        match (self.parameter.location, self.parameter.style) {
            _ if self.passing == Passing::Filter => quote!(.with_filter(#wire, #name)),
            (Location::Header, Style::Repeated | Style::Commas) => quote!(.with_header(#wire, #name)),
            (Location::Header, _) => quote!(.with_styled_header(#wire, #style, #name)),
            (_, Style::Repeated) => quote!(.with_query(#wire, #name)),
            _ => quote!(.with_styled_query(#wire, #style, #name)),
        }
    }

    /// It as an argument for a path.
    pub fn in_path(&self) -> TokenStream {
        let (name, style) = (&self.name, request::style(self.parameter.style));
        match self.parameter.style {
            Style::Repeated | Style::Commas => quote!(&#name),
            _ => quote!(&path::Styled(#style, #name)),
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
        successes.extend(redirects(operation, successes.is_empty(), output));
        let item = match (output, &operation.paging) {
            (Content::Json(page), Some(paging)) => Some(series::item(cx, paging, page)),
            (Content::Stream(_, item), _) => Some(item.clone()),
            _ => None,
        };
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

/// The documented redirects that are successes, should the client not follow them.
fn redirects<'a>(
    operation: &'a Operation,
    has_no_other: bool,
    output: Content<'a>,
) -> impl Iterator<Item = (&'a Response, Content<'a>)> {
    let promises_no_body = has_no_other || matches!(output, Content::Nothing | Content::Json(Shape::Any));
    let is_safe = matches!(operation.method, Method::Get | Method::Head | Method::Options);
    let succeeds = move |response: &&Response| match response.status {
        // The request was not carried out.
        301 | 307 | 308 if !is_safe => has_no_other,
        302 if !is_safe => true,
        // The client follows these, so they need no variant in an `outcome`.
        301..=303 | 307 | 308 => promises_no_body,
        status => matches!(status, 300 | 305 | 306 | 309..=399),
    };
    let content = if promises_no_body { output } else { Content::Nothing };
    operation.responses.iter().filter(succeeds).map(move |response| (response, content))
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
        Content::Bytes => (quote!(Vec<u8>), quote!(response::bytes)),
        Content::Stream(framing, item) => match cx.resolve(item) {
            Shape::Any => decoder(cx, Content::Bytes),
            Shape::String => decoder(cx, Content::Text),
            _ => {
                let (item, all) = (
                    cx.ty(item),
                    if framing == Framing::Lines { quote!(all_lines) } else { quote!(all_events) },
                );
                (quote!(Vec<#item>), quote!(arrivals::#all))
            }
        },
        Content::Json(Shape::Any) => (cx.ty(&Shape::Any), quote!(response::anything)),
        Content::Json(shape) => (cx.ty(shape), quote!(response::json)),
    }
}
