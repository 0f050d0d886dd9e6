//! What the server, the client and the mock share: operations by resource, their names and their docs.

use std::collections::BTreeMap;

use heck::ToSnakeCase;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::{
    context::Context,
    doc::{Doc, code},
    module::Module,
    names::{Style, distinct},
};
use crate::{
    emit::status::reason,
    model::{AuthScheme, Body, Encoding, Framing, Operation, Response, Shape, TypeKind, is_json},
};

/// The private module of `server` and of `client` that holds their support code.
pub(super) const RUNTIME: &str = "runtime";

/// The methods of `Client` that are not operations.
const CLIENT_METHODS: &[&str] = &[
    "base_url",
    "builder",
    "clone",
    "follow_link",
    "follow_url",
    "start_call",
    "start_call_at",
    "start_request",
];

/// A resource that has operations.
pub(super) struct Group<'a> {
    pub id: &'a str,
    /// Its module in `server` and in `client`.
    pub module: Ident,
    pub endpoints: Vec<Endpoint<'a>>,
}

/// An operation and its names.
pub(super) struct Endpoint<'a> {
    pub operation: &'a Operation,
    /// In the server's trait: `list_orders`.
    pub method: Ident,
    pub client_method: Ident,
    /// What the names of its types start with: `ListOrders`.
    pub stem: Ident,
    /// `LIST_ORDERS`.
    pub constant: Ident,
}

/// The resources by id, each with its operations in the order of the pages.
pub(super) fn groups<'a>(cx: &Context<'a>) -> Vec<Group<'a>> {
    let operations = &cx.model.operations;
    let ids: Vec<&str> = operations.iter().map(|operation| &*operation.id).collect();
    let names = (distinct(Style::Field, &ids, CLIENT_METHODS).into_iter())
        .zip(distinct(Style::Type, &ids, &[]))
        .zip(distinct(Style::Constant, &ids, &[]));
    let mut resources: BTreeMap<&str, Vec<Endpoint>> = BTreeMap::new();
    for (operation, ((client_method, stem), constant)) in operations.iter().zip(names) {
        let method = cx.names.operation(&operation.id);
        let endpoint = Endpoint { operation, method, client_method, stem, constant };
        resources.entry(&operation.resource).or_default().push(endpoint);
    }
    let ids: Vec<&str> = resources.keys().copied().collect();
    let modules = distinct(Style::Module, &ids, &[RUNTIME, "server", "client", "reqwest", "axum", "mod"]);
    resources
        .into_iter()
        .zip(modules)
        .map(|((id, endpoints), module)| Group { id, module, endpoints })
        .collect()
}

impl Group<'_> {
    /// Its public module, with no code yet.
    pub fn empty_module(&self, cx: &Context) -> Module {
        let title = cx.model.resources.get(self.id).map_or("", |resource| &resource.title);
        let doc = Doc::default().text(title).or(|| format!("The operations of {}.", code(self.id)));
        Module { name: self.module.clone(), doc, ..Module::public("resource") }
    }
}

impl Endpoint<'_> {
    pub fn type_name(&self, suffix: &str) -> Ident {
        format_ident!("{}{suffix}", self.stem)
    }

    /// What it does, its route, and who may call it.
    pub fn doc(&self) -> Doc {
        let Operation { summary, description, method, path, access, server, .. } = self.operation;
        let mut facts = code(&format!("{} {path}", method.as_str()));
        facts.extend(server.iter().map(|server| format!(", served at {}", code(&server.name()))));
        if !access.scopes.is_empty() {
            let scopes: Vec<_> = access.scopes.iter().map(|scope| code(scope)).collect();
            facts += &format!(". Scope: {}", scopes.join(" or "));
        }
        facts.extend(access.role.iter().map(|role| format!(". Role: {}", code(role))));
        facts += if access.open { ". It also works without a credential." } else { "." };
        Doc::default().text(summary).description(description).markdown(&facts)
    }

    pub fn is_conditional(&self) -> bool {
        self.operation.response(304).is_some()
    }
}

/// `pub use` of the runtime's public items.
pub(super) fn exports(names: &[&str]) -> TokenStream {
    let names = names.iter().map(|name| format_ident!("{name}"));
    quote!(pub use self::runtime::{#(#names),*};)
}

/// Lints that judge names and numbers of arguments, which the pages decide.
pub(super) fn allow_the_pages_choices() -> TokenStream {
    quote! {
        #[allow(
            clippy::disallowed_names,
            clippy::large_enum_variant,
            clippy::new_ret_no_self,
            clippy::should_implement_trait,
            clippy::too_many_arguments,
            clippy::wrong_self_convention,
            reason = "the reference decides names and arguments"
        )]
    }
}

/// The runtime's `Scheme` for a way to send a credential.
pub(super) fn scheme(scheme: &AuthScheme) -> TokenStream {
    match scheme {
        AuthScheme::Bearer => quote!(Scheme::Authorization("Bearer")),
        AuthScheme::Prefixed(word) => quote!(Scheme::Authorization(#word)),
        AuthScheme::Basic => quote!(Scheme::Basic),
        AuthScheme::Header(name) => quote!(Scheme::Header(#name)),
        AuthScheme::Query(name) => quote!(Scheme::Query(#name)),
        AuthScheme::Cookie(name) => quote!(Scheme::Cookie(#name)),
    }
}

/// `not_found`, or `status_499` for a status with no phrase of its own.
pub(super) fn status_name(status: u16) -> String {
    let class = reason(status / 100 * 100 + 99);
    if reason(status) == class { format!("status_{status}") } else { reason(status).to_snake_case() }
}

/// `404 Not Found.`, and what the pages say of it.
pub(super) fn response_doc(response: &Response) -> Doc {
    let status = format!("`{} {}`.", response.status, reason(response.status));
    Doc::default().markdown(&status).description(&response.description)
}

/// How a body travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content<'a> {
    Nothing,
    Json(&'a Shape),
    Text,
    Bytes,
    /// A series of values of this shape.
    Stream(Framing, &'a Shape),
}

impl<'a> Content<'a> {
    pub fn of(cx: &Context, response: &'a Response) -> Self {
        match response.shape.as_ref().filter(|_| !matches!(response.status, 204 | 304)) {
            Some(shape) => Self::sent_as(cx, shape, response.sent_as()),
            None => Self::Nothing,
        }
    }

    /// Of a response's body, or of one of its alternatives.
    pub fn sent_as(cx: &Context, shape: &'a Shape, media_type: &str) -> Self {
        match (cx.resolve(shape), Framing::of(media_type)) {
            (Shape::Binary, _) => Self::Bytes,
            (Shape::String, Some(Framing::Lines)) => Self::Text,
            (_, Some(framing)) => Self::Stream(framing, shape),
            (Shape::String, _) if !is_json(media_type) => Self::Text,
            (Shape::Any, _) if !is_json(media_type) => Self::Bytes,
            _ => Self::Json(shape),
        }
    }

    /// A form counts as JSON, since it is written from the same types.
    pub fn of_request(cx: &Context, body: &'a Body) -> Self {
        match cx.resolve(&body.shape) {
            Shape::Binary => Self::Bytes,
            Shape::String if body.encoding() == Encoding::Raw || !is_json(body.sent_as()) => Self::Text,
            _ => Self::Json(&body.shape),
        }
    }
}

/// Whether an argument of this shape is passed by value.
pub(super) fn is_passed_by_value(cx: &Context, shape: &Shape) -> bool {
    match cx.resolve(shape) {
        Shape::Boolean | Shape::Integer | Shape::Unsigned | Shape::Number => true,
        Shape::Decimal | Shape::DecimalString | Shape::Date | Shape::DateTime | Shape::LocalDateTime => true,
        Shape::Named(id) => matches!(cx.model.types.get(id).map(|def| &def.kind), Some(TypeKind::Enum(_))),
        _ => false,
    }
}

/// `&str`, `&[T]` or `&T`.
pub(super) fn borrowed(cx: &Context, shape: &Shape) -> TokenStream {
    match cx.resolve(shape) {
        Shape::String => quote!(&str),
        Shape::Array(item) => {
            let item = cx.ty(item);
            quote!(&[#item])
        }
        _ => {
            let ty = cx.ty(shape);
            quote!(&#ty)
        }
    }
}

/// A number without a suffix.
pub(super) fn number(value: impl Into<i128>) -> Literal {
    Literal::i128_unsuffixed(value.into())
}

/// `Some(value)` or `None`.
pub(super) fn option(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}

/// JSON as a string literal, raw where that is safe and easier to read.
pub(super) fn json_literal(json: &serde_json::Value) -> Literal {
    let text = json.to_string();
    let plain = text.contains('"')
        && !text.contains("\"#")
        && text.chars().all(|c| c.is_ascii() || c.is_alphanumeric());
    plain.then(|| format!("r#\"{text}\"#").parse().ok()).flatten().unwrap_or_else(|| Literal::string(&text))
}
