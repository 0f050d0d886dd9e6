//! The `client` module: a method for each operation, and the runtime that sends them with reqwest.

mod api;
mod construct;
mod method;
mod offers;
mod request;
mod resource;
mod runtime;
mod series;
mod servers;
mod usage;

use std::collections::{BTreeMap, HashSet};

use quote::quote;

pub(crate) use self::usage::{setup_snippet, snippets};
pub(super) use self::{
    api::credential_name,
    method::{Signature, member},
    usage::Usage,
};
use super::{
    context::Context,
    doc::Doc,
    module::Module,
    names::bare,
    operations::{self, Group},
};
use crate::model::{Location, Operation, Server, Shape, TypeDef, is_json};

pub(super) fn emit(cx: &Context) -> Module {
    let groups = operations::groups(cx);
    let shared = Shared::of(cx, &groups);
    let (runtime, exported) = runtime::module(cx, &shared);
    let exports = operations::exports(&exported);
    let doc = Doc::default().markdown("A client with a method for each operation, on reqwest.").markdown(
        "Make a [`Client`] with [`Client::builder`]. Each of its methods gives a [`Call`]: set any optional inputs \
         on that, and await it.",
    );
    let mut resources = resource::Resources::new(cx, &shared);
    let mut children: Vec<_> = groups.iter().map(|group| resources.module(group)).collect();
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
    /// Every JSON media type of the API, since a link may lead to any.
    link_accept: String,
    has_links: bool,
    servers: Vec<&'a Server>,
    /// The methods that the reference gives to `Client`.
    operation_names: HashSet<String>,
    /// The methods that it gives to any `Call`.
    input_names: HashSet<String>,
}

impl<'a> Shared<'a> {
    fn of(cx: &Context<'a>, groups: &[Group<'a>]) -> Self {
        let model = cx.model;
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
        for shape in model.types.values().flat_map(TypeDef::shapes) {
            shape.visit(&mut |shape| has_links |= matches!(shape, Shape::Link(_)));
        }
        let endpoints = || groups.iter().flat_map(|group| &group.endpoints);
        let inputs = endpoints().flat_map(|endpoint| Signature::of(cx, endpoint).optional);
        Self {
            fixed_headers: everywhere.map(|(header, _)| header).collect(),
            link_accept: accept.join(", "),
            has_links,
            servers: model.servers(),
            operation_names: endpoints().map(|endpoint| bare(&endpoint.client_method)).collect(),
            input_names: inputs.map(|input| bare(&input.name)).collect(),
        }
    }
}

/// The headers that a client sends unasked. `Content-Type` goes with the body.
pub(super) fn fixed_headers(operation: &Operation) -> impl Iterator<Item = (&str, &str)> {
    let headers = operation.parameters.iter().filter(|parameter| parameter.location == Location::Header);
    let fixed = headers.filter_map(|parameter| Some((&*parameter.field.name, parameter.fixed.as_deref()?)));
    fixed.filter(|(name, _)| !["content-type", "content-length", "host"].contains(&&*name.to_lowercase()))
}
