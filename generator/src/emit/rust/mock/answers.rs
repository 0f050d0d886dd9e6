//! What the mock answers to one operation.

use proc_macro2::TokenStream;
use quote::quote;
use serde_json::Value;

use super::super::{
    context::Context,
    exchanges::{Answer, Exchanges, Request},
    operations::{Content, Endpoint, json_literal, number},
    server::contents,
};
use crate::{
    emit::sample::{self, Purpose},
    model::{AuthScheme, Framing, Method, Node, Operation, Response, Shape},
};

/// The documented responses that the mock can give, successes first; a made one if no success is shown.
pub(super) fn examples(cx: &Context, exchanges: &Exchanges, endpoint: &Endpoint) -> Vec<TokenStream> {
    let operation = endpoint.operation;
    let mut answers: Vec<_> =
        exchanges.responses(operation).iter().filter(|own| is_served(exchanges, operation, own)).collect();
    answers.sort_by_key(|answer| answer.status >= 400);
    let example = |response: &Response, shown: &[&Node], request: Option<Request>| {
        let status = number(response.status);
        let mut facts = vec![quote!(status: #status)];
        facts.extend(body(cx, exchanges, response, shown));
        facts.extend(alternatives(cx, exchanges, response));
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
    let made = success.filter(|_| !answers.iter().any(usual)).map(|response| example(response, &[], None));
    // The values of one stream are examples in a row.
    let is_stream = |answer: &Answer| is_stream(cx, operation, answer.status);
    let documented = answers.chunk_by(|a, b| a.has_the_request_of(b) && is_stream(a)).filter_map(|group| {
        let (answer, response) = (group[0], operation.response(group[0].status)?);
        let shown: Vec<_> = group.iter().filter_map(|answer| answer.example.valid_body()).collect();
        Some(example(response, &shown, exchanges.request_of(operation, answer)))
    });
    made.into_iter().chain(documented).collect()
}

pub(super) fn is_stream(cx: &Context, operation: &Operation, status: u16) -> bool {
    operation
        .response(status)
        .is_some_and(|response| matches!(Content::of(cx, response), Content::Stream(..)))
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

fn body(cx: &Context, exchanges: &Exchanges, response: &Response, shown: &[&Node]) -> Option<TokenStream> {
    match Content::of(cx, response) {
        Content::Nothing => None,
        Content::Json(shape) => {
            let json = json_literal(
                &shown.first().map_or_else(|| value(cx, exchanges, shape), |own| own.to_value()),
            );
            Some(quote!(body: Some(#json)))
        }
        content => {
            let text = text(cx, exchanges, (response.sent_as(), content), shown);
            Some(quote!(text: Some(#text)))
        }
    }
}

fn alternatives(cx: &Context, exchanges: &Exchanges, response: &Response) -> Option<TokenStream> {
    let others = response.alternatives.iter().zip(contents(cx, response).into_iter().skip(1));
    let others = others.map(|(other, content)| {
        let text = other.example.clone().unwrap_or_else(|| text(cx, exchanges, content, &[]));
        let media_type = &other.media_type;
        quote!((#media_type, #text))
    });
    (!response.alternatives.is_empty()).then(|| quote!(alternatives: &[#(#others),*]))
}

/// A body as it is sent.
fn text(
    cx: &Context,
    exchanges: &Exchanges,
    (media_type, content): (&str, Content),
    shown: &[&Node],
) -> String {
    let (framing, shape) = match content {
        Content::Stream(framing, shape) => (framing, shape),
        Content::Json(shape) => return value(cx, exchanges, shape).to_string(),
        _ => return shown.first().and_then(|node| node.as_str()).unwrap_or("text").to_owned(),
    };
    // A config may type a whole series as a string.
    let is_framed = |text: &str| *cx.resolve(shape) == Shape::String && text.ends_with('\n');
    let frame = |value: Value| match (framing, value) {
        (_, Value::String(text)) if is_framed(&text) => text,
        (Framing::Lines, value) if media_type.contains("json-seq") => format!("\u{1e}{value}\n"),
        (Framing::Lines, value) => format!("{value}\n"),
        (Framing::Events, Value::String(text)) if *cx.resolve(shape) == Shape::String => {
            format!("data: {}\n\n", text.replace('\r', "").replace('\n', "\ndata: "))
        }
        (Framing::Events, value) => format!("data: {value}\n\n"),
    };
    let made = shown.is_empty().then(|| value(cx, exchanges, shape));
    shown.iter().map(|node| node.to_value()).chain(made).map(frame).collect()
}

/// What the pages show of this shape elsewhere, or else a value made from it.
fn value(cx: &Context, exchanges: &Exchanges, shape: &Shape) -> Value {
    let shown = |shape| Some(exchanges.value_of(shape)?.valid_body()?.to_value());
    let items = || {
        if let Shape::Array(item) = cx.resolve(shape) { Some(Value::Array(vec![shown(item)?])) } else { None }
    };
    shown(shape).or_else(items).unwrap_or_else(|| sample::value(cx.model, shape, Purpose::Response))
}

/// The cookies that a success sets: where the pages say that it does, or else for any open POST.
fn cookies<'a>(cx: &Context<'a>, operation: &Operation, response: &Response) -> Vec<&'a str> {
    let says_so =
        |response: &Response| response.headers.iter().any(|own| own.name.eq_ignore_ascii_case("set-cookie"));
    let is_said = || cx.model.operations.iter().flat_map(|own| &own.responses).any(says_so);
    let signs_in =
        says_so(response) || (operation.access.open && operation.method == Method::Post && !is_said());
    let names = cx.model.auth.iter().chain(&cx.model.also_auth).filter_map(|scheme| match scheme {
        AuthScheme::Cookie(name) if signs_in && response.status < 400 => Some(&**name),
        _ => None,
    });
    names.collect()
}

fn headers(cx: &Context, endpoint: &Endpoint, response: &Response) -> Option<TokenStream> {
    let cookies = cookies(cx, endpoint.operation, response);
    let mut headers: Vec<_> =
        cookies.iter().map(|name| ("Set-Cookie", format!("{name}=mock; Path=/; HttpOnly"))).collect();
    for header in &response.headers {
        let name = header.name.to_lowercase();
        let is_token = !name.is_empty()
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte));
        let value = match &*name {
            // These would break the message, or lead a client away.
            "connection" | "content-encoding" | "content-length" | "content-type" | "link"
            | "transfer-encoding" => continue,
            "location" if (300..400).contains(&response.status) => continue,
            "set-cookie" if !cookies.is_empty() => continue,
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
