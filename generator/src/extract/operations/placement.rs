//! Whether a row of an operation's tables is sent in the query, in a header or in the body.

use std::collections::HashSet;

use super::Material;
use crate::{
    extract::{
        lexicon::Term,
        listing::{Entry, SentIn},
        names::key,
        wire::{Payload, Request, Standing},
    },
    model::{Location, Method, Node, Place, placeholders},
};

/// A row of an operation's tables.
pub(super) struct Input<'a> {
    pub entry: &'a Entry,
    pub page: usize,
    pub sent_in: Option<SentIn>,
    pub table: &'a Place,
    /// Its table is titled as one of parameters.
    pub is_parameter: bool,
}

pub(super) fn rows<'a>(material: &Material<'a>) -> Vec<Input<'a>> {
    let mut inputs = Vec::new();
    for facts in material.own() {
        for rows in facts.tables.iter().filter(|rows| rows.is_input()) {
            inputs.extend(rows.entries.iter().map(|entry| Input {
                entry,
                page: facts.draft.page,
                sent_in: entry.sent_in.or(rows.cue.sent_in),
                table: rows.place,
                is_parameter: rows.cue.terms.has(Term::Parameters),
            }));
        }
    }
    inputs
}

/// The bodies of the example requests of an operation, and of the routes listed with it.
pub(super) fn example_bodies<'a>(material: &Material<'a>) -> Vec<&'a Payload> {
    let calls = material.facts.iter().copied().flat_map(|facts| {
        facts.calls.iter().filter(|call| call.endpoint == material.index || facts.states(material.index))
    });
    calls.filter_map(|call| call.body).collect()
}

/// Drops the path parameters of the routes listed with this one, and a row that only says "None".
pub(super) fn drop_strangers(material: &Material<'_>, inputs: &mut Vec<Input<'_>>) {
    let routes = material.own().flat_map(|facts| &facts.routes);
    let in_paths: HashSet<_> =
        routes.flat_map(|(_, request)| placeholders(&request.route.target.path)).map(key).collect();
    inputs.retain(|Input { entry, sent_in, .. }| {
        let is_in_path = matches!(sent_in, None | Some(SentIn::Parameter(Location::Path)))
            && in_paths.contains(&key(&entry.field.name));
        let is_blank = entry.field.name.eq_ignore_ascii_case("none") && entry.field.description.is_empty();
        !is_in_path && !is_blank
    });
}

/// What an operation's routes, examples and other tables show of where its rows go.
pub(super) struct Placement<'a> {
    method: Method,
    in_query: HashSet<&'a str>,
    in_body: HashSet<&'a str>,
    /// The tables with a row that an example body has.
    shown_in_body: HashSet<&'a Place>,
    /// The first table that is titled as the body's.
    body_table: Option<&'a Place>,
}

impl<'a> Placement<'a> {
    pub fn new(method: Method, inputs: &[Input<'a>], requests: &[&'a Request], bodies: &[&'a Node]) -> Self {
        let declared = requests.iter().filter(|request| request.standing == Standing::Declared);
        let in_query =
            declared.flat_map(|request| &request.route.target.query).map(|(name, _)| name.as_str());
        let in_body: HashSet<_> =
            bodies.iter().flat_map(|body| body.members()).map(|(key, _)| key.as_str()).collect();
        let shown = inputs.iter().filter(|input| in_body.contains(input.entry.field.name.as_str()));
        Self {
            method,
            in_query: in_query.collect(),
            shown_in_body: shown.map(|input| input.table).collect(),
            body_table: inputs
                .iter()
                .find(|input| input.sent_in == Some(SentIn::Body) && input.entry.sent_in.is_none())
                .map(|input| input.table),
            in_body,
        }
    }

    /// None for the body.
    pub fn of(&self, input: &Input<'_>) -> Option<Location> {
        let name = input.entry.field.name.as_str();
        let may_be_body = self.method.has_body() && !self.in_query.contains(name);
        let is_shown = self.shown_in_body.contains(input.table);
        match input.sent_in {
            // A table that is called the query's but shown in the body is the body's.
            Some(SentIn::Parameter(Location::Query))
                if may_be_body && is_shown && input.entry.sent_in.is_none() =>
            {
                None
            }
            Some(SentIn::Parameter(Location::Header)) => Some(Location::Header),
            Some(SentIn::Parameter(_)) => Some(Location::Query),
            Some(SentIn::Body | SentIn::Form) if self.method != Method::Get => None,
            // "Parameters" above "Body" are not in the body.
            None if input.is_parameter
                && self.body_table.is_some_and(|body| input.table < body)
                && !is_shown =>
            {
                Some(Location::Query)
            }
            _ if self.in_body.contains(name) || may_be_body => None,
            _ => Some(Location::Query),
        }
    }
}
