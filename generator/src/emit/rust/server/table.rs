//! What the runtime knows about this API: its settings, its operations and their inputs' shapes.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    super::{
        context::Context,
        doc::{self, Doc},
        exchanges::Exchanges,
        module::Module,
        names::{self, ident},
        operations::{self, Endpoint, Group, number},
    },
    body::{Absent, Decoding, uploads},
    errors::{self, Slot},
    reply::contents,
    shapes::{self, Shapes},
};
use crate::model::{AuthScheme, Body, Location, Operation, Parameter, Server, Shape, Style};

const IMPORTS: &[&str] = &[
    "super::Operation",
    "super::auth::Scheme",
    "super::error::Slot",
    "super::operation::Body",
    "super::operation::Parameter",
    "super::operations",
    "super::pairs::Style",
    "super::shape::Field",
    "super::shape::Shape",
    "super::shape::Tagged",
    "super::shapes",
];

/// Headers that say how a message travels. The server tolerates any value.
const TRANSPORT_HEADERS: &[&str] =
    &["accept", "accept-encoding", "content-length", "content-type", "host", "user-agent"];

pub(super) fn modules(cx: &Context, groups: &[Group]) -> [Module; 3] {
    let mut table =
        Table { cx, exchanges: Exchanges::new(cx.model), shapes: Shapes::new(cx), errors: BTreeMap::new() };
    let endpoints = || groups.iter().flat_map(|group| &group.endpoints);
    let operations: TokenStream = endpoints().map(|endpoint| table.operation(endpoint)).collect();

    let (schemes, also_needed) = (schemes(cx).iter().map(scheme), cx.model.also_auth.iter().map(scheme));
    let rewritten = if has_decimals(cx) {
        quote!(
            pub(crate) use super::digits::restored as rewritten;
        )
    } else {
        quote! {
            pub(crate) fn rewritten(body: &serde_json::Value, _original: &[u8]) -> String {
                body.to_string()
            }
        }
    };
    let (base_path, constants) = (&cx.model.base_path, endpoints().map(|endpoint| &endpoint.constant));
    let base_path_doc = doc::comment("What the reference puts before each operation's path.");
    let error = errors::usual(cx);
    let own_errors = table.errors.iter().map(|(name, slot)| quote!(pub(crate) static #name: Slot = #slot;));
    let api = quote! {
        #base_path_doc
        pub const BASE_PATH: &str = #base_path;
        pub(crate) static SCHEMES: &[Scheme] = &[#(#schemes),*];
        pub(crate) static ALSO_NEEDED: &[Scheme] = &[#(#also_needed),*];
        pub(crate) static ERROR: Slot = #error;
        #(#own_errors)*
        pub(crate) static OPERATIONS: &[&Operation] = &[#(&operations::#constants),*];
        #rewritten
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

/// The ways that a credential is looked for.
pub(super) fn schemes<'a>(cx: &Context<'a>) -> &'a [AuthScheme] {
    match &*cx.model.auth {
        [] => &[AuthScheme::Bearer, AuthScheme::Basic],
        documented => documented,
    }
}

fn scheme(scheme: &AuthScheme) -> TokenStream {
    match scheme {
        AuthScheme::Basic => quote!(Scheme::Basic(super::basic::decode)),
        _ => operations::scheme(scheme),
    }
}

/// Whether a request's body may hold a decimal.
pub(super) fn has_decimals(cx: &Context) -> bool {
    let bodies = cx.model.operations.iter().flat_map(|operation| &operation.body).map(|body| &body.shape);
    let (held, mut found) = (cx.model.reachable(bodies.clone(), false), false);
    for shape in held.into_iter().flat_map(|id| cx.model.types[id].shapes()).chain(bodies) {
        shape.visit(&mut |shape| found |= *shape == Shape::Decimal);
    }
    found
}

/// The runtime's `Style`.
fn style(style: Style) -> TokenStream {
    match (style, style.separator()) {
        (_, Some(separator)) => quote!(Style::Separated(#separator)),
        (Style::Dots, _) => quote!(Style::Dots),
        (Style::Json, _) => quote!(Style::Json),
        (Style::Slashes, _) => quote!(Style::Slashes),
        _ => quote!(Style::Plain),
    }
}

fn module(name: &str, doc: &str, items: TokenStream) -> Module {
    let imports = IMPORTS.iter().chain(&["super::api"]).map(|&path| path.into()).collect();
    Module { doc: Doc::default().markdown(doc), imports, items, ..Module::private(name) }
}

struct Table<'a> {
    cx: &'a Context<'a>,
    exchanges: Exchanges<'a>,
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
        let unusual = responses.iter().filter(|own| own.media_type.is_some() || !own.alternatives.is_empty());
        let media_types = unusual.flat_map(|response| {
            let status = number(response.status);
            contents(self.cx, response).into_iter().map(move |(name, _)| quote!((#status, #name)))
        });
        let absent =
            operation.body.as_ref().and_then(|body| Absent::of(self.cx, body)).map(|absent| match absent {
                Absent::None => "null",
                Absent::EmptyArray => "[]",
            });
        let mut targets = self.exchanges.requests(operation).iter().filter_map(|request| request.target);
        let final_slash =
            targets.any(|target| target.split('?').next().is_some_and(|path| path.ends_with('/')));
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
            absent.map(|json| quote!(absent_body: Some(#json))),
            uploads(self.cx, operation).then(|| quote!(uploads: true)),
            (final_slash && !path.ends_with('/')).then(|| quote!(final_slash: true)),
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
        let field = || {
            let shape = self.shapes.shape(&parameter.field.shape, &quote!(shapes::));
            let (field, style) = (shapes::field(&parameter.field, &shape), style(parameter.style));
            quote!(#field, #style)
        };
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
        let styles = body
            .styles
            .iter()
            .map(|(name, own)| (name, style(*own)))
            .map(|(name, own)| quote!((#name, #own)));
        let body = match Decoding::of(self.cx, body) {
            Decoding::File => quote!(File),
            Decoding::Text => quote!(Text),
            Decoding::Form => quote!(Encoded(#shape, &[#(#styles),*], super::form::decode)),
            Decoding::Lines => quote!(Encoded(#shape, &[], super::lines::decode)),
            Decoding::Json => quote!(Json(#shape)),
        };
        quote!(body: Some(Body::#body))
    }

    /// The static for a response's error body, unless the API's usual one serves.
    fn error(&mut self, endpoint: &Endpoint, status: u16, shape: &Shape) -> Option<Ident> {
        if *shape == Shape::Any || self.cx.model.error_shape.as_ref() == Some(shape) {
            return None;
        }
        let slot = errors::slots(self.cx, shape);
        let own = || format_ident!("{}_{status}_BODY", endpoint.constant);
        let name = match shape {
            Shape::Named(id) => format_ident!("{}_ERROR", ident(names::Style::Constant, &id.0)),
            _ => own(),
        };
        let name = if self.errors.get(&name).is_none_or(|other| *other == slot) { name } else { own() };
        self.errors.insert(name.clone(), slot);
        Some(name)
    }
}
