//! What the mock answers to one operation.

use proc_macro2::TokenStream;
use quote::quote;
use serde_json::Value;

use super::super::{
    client::member,
    context::Context,
    exchanges::{Answer, Exchanges, Request},
    operations::{Content, Endpoint, json_literal, number, option},
};
use crate::{
    emit::sample::{self, Purpose},
    model::{Node, Operation, Response, Shape},
};

/// The documented responses that the mock can give, successes first; a made one if no success is shown.
pub(super) fn examples(cx: &Context, exchanges: &Exchanges, endpoint: &Endpoint) -> Vec<TokenStream> {
    let operation = endpoint.operation;
    let mut answers: Vec<_> =
        exchanges.responses(operation).iter().filter(|own| is_served(exchanges, operation, own)).collect();
    answers.sort_by_key(|answer| answer.status >= 400);
    let example = |response: &Response, body: Option<&Node>, request: Option<Request>| {
        let status = number(response.status);
        let mut facts = vec![quote!(status: #status)];
        facts.extend(self::body(cx, exchanges, response, body));
        facts.extend(headers(cx, endpoint, response));
        facts.extend(request.iter().flat_map(request_facts));
        quote!(Example { #(#facts,)* ..EXAMPLE })
    };
    let usual = |answer: &&Answer| {
        answer.status < 400
            && exchanges.request_of(operation, answer).is_none_or(|request| !request.anonymous)
    };
    let success = operation
        .responses
        .iter()
        .filter(|own| own.status >= 200 && own.status != 304)
        .min_by_key(|own| own.status);
    let made = success.filter(|_| !answers.iter().any(usual)).map(|response| example(response, None, None));
    let documented = answers.iter().filter_map(|answer| {
        let response = operation.response(answer.status)?;
        Some(example(response, answer.example.valid_body(), exchanges.request_of(operation, answer)))
    });
    made.into_iter().chain(documented).collect()
}

/// A failure is given only to a request that something sets apart, so that every operation can succeed.
pub(super) fn is_served(exchanges: &Exchanges, operation: &Operation, answer: &Answer) -> bool {
    let stands_out = |request: Request| {
        request.example.valid_body().is_some()
            || request
                .target
                .is_some_and(|target| target.trim_end_matches('/') != operation.path.trim_end_matches('/'))
    };
    match answer.status {
        ..200 | 304 => false,
        200..400 => true,
        _ => exchanges.request_of(operation, answer).is_some_and(stands_out),
    }
}

fn request_facts(request: &Request) -> Vec<TokenStream> {
    let example = request.example;
    let bodies: Vec<_> =
        example.body.iter().chain(&example.converted).map(|node| json_literal(&node.to_value())).collect();
    let facts = [
        request.target.map(|target| quote!(target: Some(#target))),
        (!bodies.is_empty()).then(|| quote!(requests: &[#(#bodies),*])),
        request.anonymous.then(|| quote!(anonymous: true)),
    ];
    facts.into_iter().flatten().collect()
}

fn body(
    cx: &Context,
    exchanges: &Exchanges,
    response: &Response,
    shown: Option<&Node>,
) -> Option<TokenStream> {
    match Content::of(cx, response) {
        Content::Nothing => None,
        Content::Text | Content::Bytes | Content::Stream(..) => {
            let text = shown.and_then(Node::as_str).unwrap_or("text");
            Some(quote!(text: Some(#text)))
        }
        Content::Json(shape) => {
            let json = json_literal(&shown.map_or_else(|| value(cx, exchanges, shape), Node::to_value));
            Some(quote!(body: Some(#json)))
        }
    }
}

/// What the pages show of this shape elsewhere, or else a value made from it.
fn value(cx: &Context, exchanges: &Exchanges, shape: &Shape) -> Value {
    let shown = |shape| Some(exchanges.value_of(shape)?.valid_body()?.to_value());
    let items = || {
        if let Shape::Array(item) = cx.resolve(shape) { Some(Value::Array(vec![shown(item)?])) } else { None }
    };
    shown(shape).or_else(items).unwrap_or_else(|| sample::value(cx.model, shape, Purpose::Response))
}

fn headers(cx: &Context, endpoint: &Endpoint, response: &Response) -> Option<TokenStream> {
    let mut headers = Vec::new();
    for header in &response.headers {
        let name = header.name.to_lowercase();
        let is_token = !name.is_empty()
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte));
        let value = match &*name {
            // These would break the message, or lead a client away.
            "connection" | "content-encoding" | "content-length" | "content-type" | "link"
            | "transfer-encoding" => continue,
            "location" if (300..400).contains(&response.status) => continue,
            _ if !is_token => continue,
            "etag" | "location" => String::new(),
            _ => match sample::field(cx.model, header, Purpose::Request) {
                Value::String(text) => text,
                other => other.to_string(),
            },
        };
        headers.push((&*header.name, value));
    }
    if endpoint.is_conditional()
        && response.status == 200
        && !headers.iter().any(|(name, _)| name.eq_ignore_ascii_case("etag"))
    {
        headers.push(("ETag", String::new()));
    }
    let headers: Vec<_> = headers.iter().map(|(name, value)| quote!((#name, #value))).collect();
    (!headers.is_empty()).then(|| quote!(headers: &[#(#headers),*]))
}

/// The mock's `Option<Paging>`.
pub(super) fn paging(cx: &Context, endpoint: &Endpoint) -> TokenStream {
    let operation = endpoint.operation;
    let page = operation
        .responses
        .iter()
        .find_map(|response| response.shape.as_ref().filter(|_| response.status < 300));
    option(operation.paging.as_ref().map(|paging| {
        let next_link = paging.next_link.as_ref().map(|keys| {
            let mut shape = page;
            let field = keys.iter().fold(None, |_, key| {
                let field = member(cx, shape?, key);
                shape = field.map(|field| &field.shape);
                field
            });
            let last = field.filter(|field| field.required).map(|field| match cx.resolve(&field.shape) {
                _ if field.nullable => "null",
                Shape::String => r#""""#,
                _ => r#"{"href":""}"#,
            });
            let (pointer, last) = (pointer(keys), option(last));
            quote!((#pointer, #last))
        });
        let (items, next_link, parameter) =
            (pointer(&paging.items), option(next_link), option(paging.page_parameter.as_ref()));
        quote!(Paging { items: #items, next_link: #next_link, page_parameter: #parameter })
    }))
}

fn pointer(keys: &[String]) -> String {
    keys.iter().map(|key| format!("/{}", key.replace('~', "~0").replace('/', "~1"))).collect()
}
