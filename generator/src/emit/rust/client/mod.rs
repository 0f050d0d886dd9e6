//! The `client` module: a method for each operation, and the runtime that sends them with reqwest.

mod construct;
mod method;
mod resource;
mod servers;
mod usage;

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::quote;

pub(crate) use self::usage::{setup_snippet, snippets};
pub(super) use self::{
    method::{Signature, member},
    usage::Usage,
};
use super::{
    context::Context,
    doc::{self, Doc},
    module::Module,
    operations::{self, RUNTIME, option, scheme},
};
use crate::model::{AuthScheme, Location, Model, Operation, Server, Shape, TypeKind, is_json};

macro_rules! template {
    ($name:literal) => {
        Module::from_template($name, include_str!(concat!("../../../../../templates/client/", $name, ".rs")))
    };
}

pub(super) fn emit(cx: &Context) -> Module {
    let operations = &cx.model.operations;
    let shared = Shared::of(cx.model);
    let mut exported =
        vec!["Call", "Client", "ClientBuilder", "Error", "Linked", "RawResponse", "Response", "http_builder"];
    let mut runtime = Module::private(RUNTIME);
    runtime.doc = Doc::default().markdown("What every operation is sent by.");
    runtime.attributes =
        quote!(#[allow(dead_code, unused_imports, reason = "an API needs only a part of it")]);
    runtime.children = vec![
        api(cx, &shared),
        template!("builder"),
        template!("call"),
        template!("credential"),
        template!("encode"),
        template!("error"),
        Module { crate_features: vec![("tokio", "time")], ..template!("exchange") },
        Module { visibility: quote!(pub(crate)), ..template!("response") },
    ];
    runtime.items = quote! {
        pub use self::builder::{Client, ClientBuilder, http_builder};
        pub use self::call::{Call, Linked};
        pub(crate) use self::encode::{Encoding, Payload};
        pub use self::error::Error;
        pub use self::response::{RawResponse, Response};
    };
    if operations.iter().flat_map(|operation| &operation.parameters).any(|parameter| parameter.odata_filter) {
        runtime.children.push(template!("filter"));
        runtime.items.extend(quote!(
            pub use self::filter::{Filter, FilterField};
        ));
        exported.extend(["Filter", "FilterField"]);
    }
    if operations.iter().any(|operation| operation.paging.is_some()) {
        runtime
            .children
            .push(Module { crate_features: vec![("serde_json", "raw_value")], ..template!("paging") });
        runtime.items.extend(quote!(
            pub use self::paging::Items;
            pub(crate) use self::paging::Paging;
        ));
        exported.push("Items");
    }
    if !shared.servers.is_empty() {
        runtime.children.push(template!("servers"));
        runtime.items.extend(quote!(
            pub(crate) use self::api::SERVERS;
        ));
    }
    runtime.children.sort_by(|a, b| a.name.cmp(&b.name));
    exported.sort_unstable();

    let exports = operations::exports(&exported);
    let doc = Doc::default().markdown("A client with a method for each operation, on reqwest.").markdown(
        "Make a [`Client`] with [`Client::builder`]. Each of its methods gives a [`Call`]: set any optional inputs \
         on that, and await it.",
    );
    let mut resources = resource::Resources::new(cx, &shared);
    let mut children: Vec<_> = operations::groups(cx).iter().map(|group| resources.module(group)).collect();
    children.push(runtime);
    Module {
        features: &["client"],
        attributes: operations::allow_the_pages_choices(),
        doc,
        items: quote!(pub use reqwest; #exports),
        children,
        ..Module::public("client")
    }
}

/// What all requests have in common, those that follow a link included.
struct Shared<'a> {
    fixed_headers: Vec<(&'a str, &'a str)>,
    accept: String,
    has_links: bool,
    servers: Vec<&'a Server>,
}

impl<'a> Shared<'a> {
    fn of(model: &'a Model) -> Self {
        let mut counts: BTreeMap<(&str, &str), usize> = BTreeMap::new();
        for header in model.operations.iter().flat_map(fixed_headers) {
            *counts.entry(header).or_default() += 1;
        }
        let everywhere = counts.into_iter().filter(|(_, count)| *count == model.operations.len());
        let responses = model.operations.iter().flat_map(|operation| &operation.responses);
        let mut accept: Vec<&str> = responses.filter_map(|response| response.media_type.as_deref()).collect();
        accept.retain(|name| is_json(name) && *name != "application/json");
        accept.sort_unstable();
        accept.dedup();
        accept.push("application/json");
        let mut has_links = false;
        for def in model.types.values() {
            let alias = if let TypeKind::Alias(shape) = &def.kind { Some(shape) } else { None };
            for shape in def.fields().iter().map(|field| &field.shape).chain(alias) {
                shape.visit(&mut |shape| has_links |= matches!(shape, Shape::Link(_)));
            }
        }
        Self {
            fixed_headers: everywhere.map(|(header, _)| header).collect(),
            accept: accept.join(", "),
            has_links,
            servers: model.servers(),
        }
    }
}

/// The headers that a client sends unasked. A body brings its own `Content-Type`.
pub(super) fn fixed_headers(operation: &Operation) -> impl Iterator<Item = (&str, &str)> {
    let headers = operation.parameters.iter().filter(|parameter| parameter.location == Location::Header);
    let fixed = headers.filter_map(|parameter| Some((&*parameter.field.name, parameter.fixed.as_deref()?)));
    fixed.filter(|(name, _)| !["content-type", "content-length", "host"].contains(&&*name.to_lowercase()))
}

fn api(cx: &Context, shared: &Shared) -> Module {
    let Model { origin, auth, operations, .. } = cx.model;
    let base_url = option(origin.as_ref().map(|_| cx.model.base_url(None)));
    let scheme = scheme(auth.first().unwrap_or(&AuthScheme::Bearer));
    let headers = shared.fixed_headers.iter().map(|(name, value)| quote!((#name, #value)));
    let has_fixed =
        operations.iter().flat_map(|operation| &operation.parameters).any(|own| own.fixed.is_some());
    let accept = &shared.accept;
    let (server_names, servers) =
        (shared.servers.iter().map(|server| server.name()), servers::table(cx.model, &shared.servers));
    let (links, error_body) = (shared.has_links.then(follow_link), error_body(cx));
    Module {
        doc: Doc::default().markdown("What holds for the whole API."),
        imports: [
            "serde::de::DeserializeOwned",
            "super::Call",
            "super::Client",
            "super::Error",
            "super::Linked",
            "super::credential::Scheme",
            "super::servers::Server",
        ]
        .map(Into::into)
        .into(),
        items: quote! {
            pub(crate) const BASE_URL: Option<&str> = #base_url;
            pub(crate) const SCHEME: Scheme = #scheme;
            pub(crate) const ACCEPT: &str = #accept;
            pub(crate) const FIXED_HEADERS: &[(&str, &str)] = &[#(#headers),*];
            pub(crate) const HAS_FIXED_VALUES: bool = #has_fixed;
            pub(crate) const SERVER_NAMES: &[&str] = &[#(#server_names),*];
            #servers
            #links
            #error_body
        },
        ..Module::private("api")
    }
}

fn follow_link() -> TokenStream {
    let doc =
        doc::comment("Gets what a link leads to, as the link's type. Another origin gets no credential.");
    quote! {
        impl Client {
            #doc
            pub fn follow_link<T: DeserializeOwned>(&self, link: &support::Link<T>) -> Call<T, Linked> {
                self.follow_url(&link.href)
            }
        }
    }
}

fn error_body(cx: &Context) -> Option<TokenStream> {
    let ty = cx.ty(cx.model.error_shape.as_ref()?);
    let doc = doc::comment("The body of the server's answer, if it is the API's error.");
    Some(quote! {
        impl Error {
            #doc
            pub fn body(&self) -> Option<#ty> {
                self.response()?.json().ok()
            }
        }
    })
}
