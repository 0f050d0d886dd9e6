//! An operation's response: a constructor for each way to answer, and a setter for each header.

use std::collections::BTreeMap;

use heck::ToSnakeCase;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::super::{
    context::Context,
    doc::{Doc, code},
    names::{self, bare},
    operations::{Content, Endpoint, borrowed, number, response_doc, status_name},
};
use crate::model::{Field, Framing, Response, Shape};

pub(super) fn response(cx: &Context, endpoint: &Endpoint, owner: &Ident) -> TokenStream {
    let responses = &endpoint.operation.responses;
    let (name, input) = (endpoint.type_name("Response"), endpoint.type_name("Input"));
    let doc = Doc::default()
        .markdown(&format!("What [`{owner}::{}`] answers.", bare(&endpoint.method)))
        .into_tokens();
    let constructors = responses.iter().flat_map(|response| constructors(cx, response));
    let setters = setters(endpoint);
    quote! {
        #doc
        pub type #name = Reply<#input>;

        impl #name {
            #(#constructors)*
            #(#setters)*
        }
    }
}

/// Each media type that a response comes in, the usual one first.
pub(in super::super) fn contents<'a>(cx: &Context, response: &'a Response) -> Vec<(&'a str, Content<'a>)> {
    let others = response.alternatives.iter();
    let others =
        others.map(|other| (&*other.media_type, Content::sent_as(cx, &other.shape, &other.media_type)));
    [(response.sent_as(), Content::of(cx, response))].into_iter().chain(others).collect()
}

/// A build script's crate that does not list futures-core goes without what takes a `Stream`.
pub(super) fn can_stream(cx: &Context) -> bool {
    !cx.options.lacks("futures-core")
}

/// One way to give a body: a constructor's arguments and its code.
type Way = (TokenStream, TokenStream);

/// `ok`, `ok_streamed`, and for each other media type `ok_csv` and `ok_csv_streamed`.
fn constructors(cx: &Context, response: &Response) -> Vec<TokenStream> {
    let (mut names, mut ways) = (Vec::new(), Vec::new());
    for (index, (media_type, content)) in contents(cx, response).into_iter().enumerate() {
        let (mut name, mut doc, mut choice) = (status_name(response.status), response_doc(response), None);
        if index > 0 {
            name += &format!(
                " {}",
                media_type.split(['/', ';']).nth(1).unwrap_or(media_type).trim_start_matches("x-")
            );
            doc = doc.markdown(&format!("As {}. See [`Context::wanted_media_type`].", code(media_type)));
            choice = Some(quote!(.sent_as(#media_type)));
        }
        let note = match content {
            Content::Stream(..) if !can_stream(cx) => {
                "With `futures-core` among the dependencies, it can be streamed."
            }
            _ => "",
        };
        names.push(name.clone());
        ways.push((
            doc.clone().markdown(note),
            whole(cx, response.status, media_type, content),
            choice.clone(),
        ));
        if let Some(way) =
            streamed(cx, response.status, media_type, content).filter(|_| response.status < 300)
        {
            names.push(name + " streamed");
            ways.push((
                doc.markdown("The body is sent as it comes, and an error in it breaks the connection."),
                way,
                choice,
            ));
        }
    }
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let constructor =
        |(name, (doc, (arguments, value), choice)): (Ident, (Doc, Way, Option<TokenStream>))| {
            let doc = doc.into_tokens();
            quote!(#doc pub fn #name(#arguments) -> Self { #value #choice })
        };
    names::distinct(names::Style::Field, &names, &[]).into_iter().zip(ways).map(constructor).collect()
}

fn whole(cx: &Context, status: u16, media_type: &str, content: Content) -> Way {
    let status = number(status);
    let text = || (quote!(body: impl Into<String>), quote!(Self::text(#status, body.into())));
    let bytes = || (quote!(body: impl Into<Vec<u8>>), quote!(Self::empty(#status).with_bytes(body.into())));
    match content {
        Content::Nothing => (quote!(), quote!(Self::empty(#status))),
        Content::Text => text(),
        Content::Bytes => bytes(),
        Content::Json(shape) => {
            let ty = borrowed(cx, shape);
            (quote!(body: #ty), quote!(Self::json(#status, body)))
        }
        // With no type for its values, the handler writes the whole series itself.
        Content::Stream(_, shape) if *cx.resolve(shape) == Shape::String => text(),
        Content::Stream(_, shape) if *cx.resolve(shape) == Shape::Any => bytes(),
        Content::Stream(kind, shape) => {
            let (ty, framing) = (borrowed(cx, shape), framing(cx, kind, shape, media_type));
            (quote!(body: #ty), quote!(Self::framed(#status, #framing, body)))
        }
    }
}

fn streamed(cx: &Context, status: u16, media_type: &str, content: Content) -> Option<Way> {
    let status = number(status);
    match content {
        Content::Text => {
            Some((quote!(body: axum::body::Body), quote!(Self::streamed(#status, body).in_utf8())))
        }
        Content::Bytes => Some((quote!(body: axum::body::Body), quote!(Self::streamed(#status, body)))),
        Content::Stream(kind, shape) if can_stream(cx) => {
            let (ty, framing) = (cx.ty(shape), framing(cx, kind, shape, media_type));
            let (item, frame) = match kind {
                Framing::Lines => (ty, quote!(|item| #framing.frame(&item))),
                Framing::Events => (quote!(super::Event<#ty>), quote!(|event| event.frame(#framing))),
            };
            let stream = quote!(impl futures_core::Stream<Item = Result<#item, Error>> + Send + 'static);
            Some((quote!(items: #stream), quote!(Self::series(#status, items, #frame))))
        }
        _ => None,
    }
}

/// The runtime's `Framing`.
fn framing(cx: &Context, kind: Framing, shape: &Shape, media_type: &str) -> TokenStream {
    let variant = match kind {
        Framing::Lines if media_type.contains("json-seq") => quote!(Records),
        Framing::Lines => quote!(Lines),
        Framing::Events if *cx.resolve(shape) == Shape::String => quote!(TextEvents),
        Framing::Events => quote!(Events),
    };
    quote!(super::runtime::Framing::#variant)
}

/// `with_location` and the like. A conditional operation has `with_etag` even if the pages list no such header.
fn setters(endpoint: &Endpoint) -> Vec<TokenStream> {
    let etag = Field { name: "ETag".into(), ..Field::default() };
    let documented = endpoint.operation.responses.iter().flat_map(|response| &response.headers);
    let mut headers = BTreeMap::new();
    for header in documented.chain(endpoint.is_conditional().then_some(&etag)) {
        headers.entry(header.name.to_lowercase()).or_insert(header);
    }
    let texts: Vec<String> = headers.keys().map(|name| format!("with {}", name.to_snake_case())).collect();
    let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
    let idents = names::distinct(names::Style::Field, &texts, &["with_bytes", "with_header", "with_json"]);
    let setter = |((lower, Field { name, description, .. }), ident): ((&String, &&Field), Ident)| {
        let mut doc =
            Doc::default().markdown(&format!("Sets the header {}.", code(name))).description(description);
        if lower == "etag" && endpoint.is_conditional() {
            doc = doc.markdown(
                "Quotes are added for you, and a caller who holds this tag gets 304 instead of 200.",
            );
        }
        let doc = doc.into_tokens();
        quote!(#doc pub fn #ident(self, value: impl Display) -> Self { self.with_header(#name, value) })
    };
    headers.iter().zip(idents).map(setter).collect()
}
