//! Decisions to a model. Nothing is decided here about what a block is for.

mod access;
mod alternatives;
mod errors;
mod example_types;
mod examples;
mod generics;
mod hal;
mod keys;
mod local_times;
mod loose;
mod lower;
mod operation;
mod operation_names;
mod paging;
mod parameters;
mod request;
mod resources;
mod response;
mod styles;
mod table_types;
mod type_names;
mod types;
mod unions;
mod webhooks;
mod wrap;

use std::collections::HashSet;

use self::{examples::Examples, resources::Resources, types::Types};
use super::{
    codes,
    decide::Reading,
    define::{DefinitionId, webhooks::Webhooks},
    gather::Stretch,
    page::{Outline, PageId, PieceId},
    signals::Context,
};
use crate::{
    finding::Finding,
    model::{AuthScheme, Model, TypeId},
    unify,
};

pub(super) struct Built {
    pub model: Model,
    /// For each reading, the index of its operation in the model.
    pub operations: Vec<usize>,
    /// The pieces whose JSON is an example, or a sketch that gave a type.
    pub used: HashSet<PieceId>,
    /// The name that each definition had before identical parts were merged.
    pub ids: std::collections::HashMap<DefinitionId, TypeId>,
}

/// `free` are the pieces that belong to no operation.
pub(super) fn model(
    cx: Context<'_>,
    stretches: &[Stretch<'_>],
    readings: &[Reading<'_>],
    free: &[PieceId],
    fallback_title: &str,
    findings: &mut Vec<Finding>,
) -> Built {
    let resources = Resources::new(cx.outline, stretches, cx.lexicon);
    let mut types = Types::new(cx, &resources, findings);
    let mut examples = Examples::default();
    let webhooks = Webhooks::find(cx.outline, free, cx.lexicon);
    let delivered: HashSet<_> =
        webhooks.events.iter().chain(&webhooks.common).flat_map(|delivery| &delivery.pieces).collect();
    let loose: Vec<_> = free.iter().copied().filter(|piece| !delivered.contains(piece)).collect();
    let general_errors = loose::add_examples(&loose, &mut types, &mut examples);
    let mut built: Vec<_> = operation::operations(readings, &mut types).into_iter().enumerate().collect();
    built.sort_by(|(_, a), (_, b)| a.place.cmp(&b.place));
    let mut operations = vec![0; readings.len()];
    for (reading, operation) in built {
        examples.add_all(&operation, &readings[reading], cx.outline);
        operations[reading] = types.model.operations.len();
        types.model.operations.push(operation);
    }
    errors::settle(&general_errors, &mut types);
    // These come last, so that they take no name from an operation's types.
    webhooks::add(&webhooks, &mut types, &mut examples);
    unions::settle(&mut types, readings, &operations, &mut examples);
    webhooks::name_by_tags(&mut types);

    let Types { mut model, ids, .. } = types;
    (model.title, model.description) =
        front_page(cx.outline).unwrap_or((fallback_title.to_owned(), String::new()));
    (model.origin, model.base_path) = (cx.habits.base.origin.clone(), cx.habits.base.path.clone());
    model.auth.clone_from(&cx.habits.auth);
    model.curie = cx.habits.hal.as_ref().and_then(|hal| hal.curie.clone());
    model.examples = examples.all;
    model.examples.sort_by(|a, b| a.place.cmp(&b.place));
    hal::untype_links_to_bodies(&mut model);
    local_times::apply(cx, free, &mut model);
    assume_bearer(&mut model, findings);
    resources.describe(&mut model, |section| {
        ids.get(&cx.catalog.at(section).filter(|id| !cx.outline.is_root(section) || cx.catalog[*id].is_main)?)
            .cloned()
    });
    unify::share_identical_parts(&mut model);
    type_names::shorten_shared(&mut model);
    Built { model, operations, used: examples.used, ids }
}

/// The title and the opening of the front page, the page titled after the API, or the only page.
fn front_page(outline: &Outline) -> Option<(String, String)> {
    let title = |page: PageId| &outline[outline[page].root].title.text;
    let names_api = |page: &PageId| title(*page).split(' ').any(|word| word == "API");
    let only = outline.pages().next().filter(|_| outline.pages().count() == 1);
    let named = || outline.pages().find(names_api).filter(|page| !outline[*page].path.contains('/'));
    let front = outline.pages().find(|page| outline[*page].is_front()).or_else(named).or(only)?;
    let is_titled =
        !title(front).is_empty() && (!outline[front].is_front() || title(front) != outline[front].stem());
    is_titled.then(|| (title(front).clone(), outline.description(outline[front].root)))
}

/// Scopes belong to tokens, and a token whose way is not given goes in `Authorization: Bearer`.
fn assume_bearer(model: &mut Model, findings: &mut Vec<Finding>) {
    if let Some(scoped) = model
        .operations
        .iter()
        .find(|operation| !operation.access.scopes.is_empty())
        .filter(|_| model.auth.is_empty())
    {
        let message =
            "the pages name token scopes but not how a token is sent, so it is sent as a bearer token";
        findings.push(
            Finding::new(codes::ASSUMED, &scoped.place, message)
                .with_help("show the header in an example, or give `auth` in the config"),
        );
        model.auth.push(AuthScheme::Bearer);
    }
}
