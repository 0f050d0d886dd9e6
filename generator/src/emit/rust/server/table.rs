//! What the runtime knows about this API: its settings, its operations and their inputs' shapes.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    super::{
        context::Context,
        doc::{self, Doc},
        module::Module,
        names::{Style, ident},
        operations::{Content, Endpoint, Group, number, scheme},
    },
    errors::{self, Slot},
    shapes::{self, Shapes},
};
use crate::model::{AuthScheme, Body, Encoding, Location, Operation, Parameter, Server, Shape};

const IMPORTS: &[&str] = &[
    "super::Operation",
    "super::auth::Scheme",
    "super::error::Slot",
    "super::operation::Body",
    "super::operation::Parameter",
    "super::operations",
    "super::shape::Field",
    "super::shape::Shape",
    "super::shape::Tagged",
    "super::shapes",
];

/// Headers that say how a message travels. The server tolerates any value.
const TRANSPORT_HEADERS: &[&str] =
    &["accept", "accept-encoding", "content-length", "content-type", "host", "user-agent"];

pub(super) fn modules(cx: &Context, groups: &[Group]) -> [Module; 3] {
    let mut table = Table { cx, shapes: Shapes::new(cx), errors: BTreeMap::new() };
    let endpoints = || groups.iter().flat_map(|group| &group.endpoints);
    let operations: TokenStream = endpoints().map(|endpoint| table.operation(endpoint)).collect();

    let schemes = match &*cx.model.auth {
        [] => &[AuthScheme::Bearer, AuthScheme::Basic],
        documented => documented,
    };
    let schemes = schemes.iter().map(scheme);
    let (base_path, constants) = (&cx.model.base_path, endpoints().map(|endpoint| &endpoint.constant));
    let base_path_doc = doc::comment("What the reference puts before each operation's path.");
    let error = errors::usual(cx);
    let own_errors = table.errors.iter().map(|(name, slot)| quote!(pub(crate) static #name: Slot = #slot;));
    let api = quote! {
        #base_path_doc
        pub const BASE_PATH: &str = #base_path;
        pub(crate) static SCHEMES: &[Scheme] = &[#(#schemes),*];
        pub(crate) static ERROR: Slot = #error;
        #(#own_errors)*
        pub(crate) static OPERATIONS: &[&Operation] = &[#(&operations::#constants),*];
    };
    [
        module("api", "What holds for the whole API.", api),
        Module {
            visibility: quote!(pub(crate)),
            ..module("operations", "What the reference says about each operation.", operations)
        },
        module("shapes", "What inputs are checked against.", table.shapes.items()),
    ]
}

fn module(name: &str, doc: &str, items: TokenStream) -> Module {
    let imports = IMPORTS.iter().chain(&["super::api"]).map(|&path| path.into()).collect();
    Module { doc: Doc::default().markdown(doc), imports, items, ..Module::private(name) }
}

struct Table<'a> {
    cx: &'a Context<'a>,
    shapes: Shapes<'a>,
    /// Error bodies other than the API's usual one.
    errors: BTreeMap<Ident, Slot>,
}

impl Table<'_> {
    fn operation(&mut self, endpoint: &Endpoint) -> TokenStream {
        let Operation { id, path, access, responses, .. } = endpoint.operation;
        let operation = endpoint.operation;
        let list = |name: TokenStream, items: Vec<TokenStream>| {
            (!items.is_empty()).then(|| quote!(#name: &[#(#items),*]))
        };
        let documents = |status| operation.response(status).is_some();
        let errors = responses.iter().filter(|response| response.status >= 400).filter_map(|response| {
            let (status, name) =
                (number(response.status), self.error(endpoint, response.status, response.shape.as_ref()?)?);
            Some(quote!((#status, &api::#name)))
        });
        let errors = errors.collect();
        let media_types = responses.iter().filter_map(|response| {
            let (status, name) = (number(response.status), response.media_type.as_ref()?);
            Some(quote!((#status, #name)))
        });
        let facts = [
            operation.server.as_ref().map(|Server { base_path, .. }| quote!(base_path: Some(#base_path))),
            list(quote!(scopes), access.scopes.iter().map(|scope| quote!(#scope)).collect()),
            access.role.as_ref().map(|role| quote!(role: Some(#role))),
            access.open.then(|| quote!(open: true)),
            list(
                quote!(parameters),
                operation.parameters.iter().filter_map(|own| self.parameter(own)).collect(),
            ),
            operation.body.as_ref().map(|body| self.body(body)),
            (documents(422) && !documents(400)).then(|| quote!(invalid: 422)),
            endpoint.is_conditional().then(|| quote!(conditional: true)),
            list(quote!(errors), errors),
            list(quote!(media_types), media_types.collect()),
        ];
        let facts: Vec<_> = facts.into_iter().flatten().collect();
        let (constant, method) = (&endpoint.constant, operation.method.as_str());
        let mut value = quote!(Operation::new(#id, #method, #path));
        if !facts.is_empty() {
            value = quote!(Operation { #(#facts,)* ..#value });
        }
        quote!(pub(crate) static #constant: Operation = #value;)
    }

    fn parameter(&self, parameter: &Parameter) -> Option<TokenStream> {
        let name = &parameter.field.name;
        let field =
            || shapes::field(&parameter.field, &self.shapes.shape(&parameter.field.shape, &quote!(shapes::)));
        let (variant, arguments) = match (parameter.location, &parameter.fixed) {
            (Location::Path, None) => (quote!(Path), field()),
            (Location::Query, None) => (quote!(Query), field()),
            (Location::Header, None) => (quote!(Header), field()),
            (Location::Path, Some(_)) => return None,
            (Location::Query, Some(value)) => (quote!(FixedQuery), quote!(#name, #value)),
            (Location::Header, Some(_)) if TRANSPORT_HEADERS.contains(&&*name.to_lowercase()) => return None,
            (Location::Header, Some(value)) => (quote!(FixedHeader), quote!(#name, #value)),
        };
        Some(quote!(Parameter::#variant(#arguments)))
    }

    fn body(&self, body: &Body) -> TokenStream {
        let shape = self.shapes.shape(&body.shape, &quote!(shapes::));
        let is_form = |encoding: &Encoding| matches!(encoding, Encoding::Form | Encoding::Multipart);
        match Content::of_request(self.cx, body) {
            Content::Bytes => quote!(body: Some(Body::File)),
            Content::Text => quote!(body: Some(Body::Text)),
            _ if body.encodings.iter().any(is_form) => quote!(body: Some(Body::Form(#shape))),
            _ => quote!(body: Some(Body::Json(#shape))),
        }
    }

    /// The static for a response's error body, unless the API's usual one serves.
    fn error(&mut self, endpoint: &Endpoint, status: u16, shape: &Shape) -> Option<Ident> {
        if *shape == Shape::Any || self.cx.model.error_shape.as_ref() == Some(shape) {
            return None;
        }
        let slot = errors::slots(self.cx, shape);
        let own = || format_ident!("{}_{status}_BODY", endpoint.constant);
        let name = match shape {
            Shape::Named(id) => format_ident!("{}_ERROR", ident(Style::Constant, &id.0)),
            _ => own(),
        };
        let name = if self.errors.get(&name).is_none_or(|other| *other == slot) { name } else { own() };
        self.errors.insert(name.clone(), slot);
        Some(name)
    }
}
