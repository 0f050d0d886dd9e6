//! Operations: from the stretches of pages that describe them to the model.

mod access;
mod base;
mod body;
mod credentials;
mod draft;
mod endpoint;
mod example_types;
mod facts;
mod headers;
mod inputs;
mod naming;
mod placement;
mod responses;
mod stated;
mod table_types;
mod tables;
mod typos;

use std::collections::HashSet;

pub(super) use self::{
    base::Base,
    credentials::{auth_schemes, is_credential},
    draft::{Draft, drafts, request},
    endpoint::Endpoints,
    facts::Facts,
    responses::response,
    tables::operation_tables,
};
use self::{endpoint::Endpoint, headers::HeaderUse};
use super::{
    assembly::Assembly,
    lexicon::Term,
    page::Prose,
    wire::{is_version, segments, split_extension},
};
use crate::{
    inflect::singular,
    model::{Example, Method, Operation, Outcome, Shape, Subject},
};

/// One operation with all that the pages say about it, the most telling draft first.
struct Material<'a> {
    index: usize,
    endpoint: &'a Endpoint,
    facts: Vec<&'a Facts<'a>>,
    /// The page that it is mainly described on.
    page: usize,
    resource: String,
    id: String,
}

impl<'a> Material<'a> {
    /// The drafts that state its route, without those that only show a call of it.
    fn own(&self) -> impl Iterator<Item = &'a Facts<'a>> + Clone {
        self.facts.iter().copied().filter(|facts| facts.states(self.index))
    }

    fn prose(&self) -> impl Iterator<Item = &'a Prose> {
        self.own().flat_map(|facts| &facts.prose).map(|said| said.prose)
    }

    /// The last word of the path: what the operation is about.
    fn noun(&self) -> &'a str {
        words_of(&self.endpoint.path).next_back().unwrap_or_default()
    }

    /// The path ends in a plural, and no parameter picks one of them.
    fn is_collection(&self) -> bool {
        segments(&self.endpoint.path).next_back().is_some_and(|last| !last.contains('{'))
            && singular(self.noun()) != self.noun()
    }

    fn method(&self) -> Method {
        self.endpoint.method
    }
}

/// The segments of a path that are words, without extensions.
fn words_of(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    segments(path)
        .filter(|segment| !segment.contains('{') && !is_version(segment) && *segment != "json")
        .map(|segment| split_extension(segment).0)
}

impl Assembly<'_> {
    pub(super) fn add_operations(&mut self, endpoints: &Endpoints, facts: &[Facts<'_>]) {
        let mut materials: Vec<_> = endpoints
            .all
            .iter()
            .enumerate()
            .map(|(index, endpoint)| self.material(index, endpoint, facts))
            .collect();
        self.name_operations(&mut materials);
        let header_use = HeaderUse::new(self.outlines, facts);
        // Plain reads come first, so that the types made from their examples get the plain names.
        let mut order: Vec<_> = materials.iter().collect();
        order.sort_by_key(|material| {
            (material.method() != Method::Get, segments(&material.endpoint.path).count())
        });
        let mut operations: Vec<_> =
            order.iter().map(|material| self.operation(material, &header_use)).collect();
        for (operation, material) in operations.iter_mut().zip(&order) {
            self.complete_responses(operation, material);
        }
        let mut operations: Vec<_> = operations.into_iter().zip(order).collect();
        operations.sort_by(|(a, _), (b, _)| a.place.cmp(&b.place));
        for (operation, material) in operations {
            self.add_examples(&operation, material);
            self.model.operations.push(operation);
        }
    }

    fn material<'a>(&self, index: usize, endpoint: &'a Endpoint, facts: &'a [Facts<'a>]) -> Material<'a> {
        let mut sources: Vec<_> = endpoint.drafts.iter().map(|draft| &facts[*draft]).collect();
        let nouns: Vec<_> = words_of(&endpoint.path).map(super::names::key).collect();
        let strangeness = |facts: &&Facts<'_>| {
            let main = self.main_type(facts.draft.page).map(|main| super::names::key(&main.0));
            let only_fails = !facts.answers.is_empty() && facts.answers.iter().all(|answer| answer.is_error);
            (
                facts.draft.illustrates,
                !facts.states(index),
                only_fails,
                main.as_ref() != nouns.last(),
                main.is_none(),
                facts.tables.is_empty() && facts.answers.is_empty(),
            )
        };
        sources.sort_by_cached_key(strangeness);
        let (page, section) =
            sources.first().map_or(endpoint.listed_in, |facts| (facts.draft.page, facts.draft.section));
        let resource = self.resources.of_operation(page, section, &endpoint.path);
        Material { index, endpoint, facts: sources, page, resource, id: String::new() }
    }

    fn operation(&mut self, material: &Material<'_>, header_use: &HeaderUse) -> Operation {
        let endpoint = material.endpoint;
        let main = material.facts.first();
        let title = main.map(|facts| &self.outlines[facts.draft.page].sections[facts.draft.section].title);
        let prose = main.into_iter().flat_map(|facts| &facts.prose);
        let described = prose.filter(|said| {
            said.cue.side.is_none() && !said.cue.terms.has(Term::Example) && said.prose.describes()
        });
        let paragraphs: Vec<_> = described.take(2).map(|said| said.prose).collect();
        let says_deprecated =
            |lower: &str| self.lexicon.after(lower, Term::Deprecated).is_some_and(|at| at < 32);
        let mut operation = Operation {
            id: material.id.clone(),
            resource: material.resource.clone(),
            method: endpoint.method,
            path: endpoint.path.clone(),
            summary: self.summary(material),
            description: paragraphs
                .iter()
                .map(|prose| prose.text.description())
                .collect::<Vec<_>>()
                .join("\n\n"),
            deprecated: title.is_some_and(|title| title.terms.has(Term::Deprecated))
                || paragraphs
                    .iter()
                    .any(|prose| prose.terms.has(Term::Deprecated) && says_deprecated(&prose.lower)),
            access: self.access(material),
            place: main.and_then(|facts| facts.place_of(material.index)).unwrap_or(&endpoint.place).clone(),
            ..Operation::default()
        };
        self.add_responses(&mut operation, material);
        self.add_inputs(&mut operation, material);
        self.add_headers(&mut operation, material, header_use);
        operation
    }

    fn add_examples(&mut self, operation: &Operation, material: &Material<'_>) {
        let mut seen = HashSet::new();
        for facts in &material.facts {
            let page = facts.draft.page;
            let mut asked = std::collections::HashMap::new();
            for (index, call) in
                facts.calls.iter().enumerate().filter(|(_, call)| call.endpoint == material.index)
            {
                // A request is worth keeping if it can be sent as it stands.
                let is_whole = call.body.is_some() == operation.body.is_some()
                    && (call.body.is_some() || call.target.is_some());
                let is_whole = is_whole
                    || (call.body.is_none() && call.target.is_some() && !operation.method.has_body());
                if is_whole && seen.insert((page, call.piece)) && !facts.draft.illustrates {
                    let subject = Subject::Request {
                        operation: operation.id.clone(),
                        target: call.target.clone(),
                        anonymous: facts.anonymous,
                    };
                    asked.extend(
                        self.add_example(subject, page, call.piece, call.body, call.partial)
                            .map(|place| (index, place)),
                    );
                }
            }
            for answer in facts.answers.iter().filter(|answer| answer.endpoint == material.index) {
                let status = responses::status_of(answer, operation);
                let has_shape = operation.response(status).is_some_and(|response| response.shape.is_some());
                if (answer.body.is_some() == has_shape) && seen.insert((page, answer.piece)) {
                    let request = answer.call.and_then(|call| asked.get(&call)).cloned();
                    let is_object = answer
                        .body
                        .and_then(|body| body.node.as_ref())
                        .is_some_and(|node| !node.members().is_empty());
                    let subject = match operation
                        .response(status)
                        .and_then(|response| response.shape.as_ref())
                    {
                        Some(Shape::Array(item)) if is_object => Subject::Value { shape: Shape::clone(item) },
                        _ => Subject::Response { operation: operation.id.clone(), status, request },
                    };
                    self.add_example(subject, page, answer.piece, answer.body, answer.partial);
                }
            }
        }
    }

    /// Enters an example, unless it is a sketch, and gives its place.
    pub(super) fn add_example(
        &mut self,
        subject: Subject,
        page: usize,
        piece: usize,
        body: Option<&super::wire::Payload>,
        partial: bool,
    ) -> Option<crate::model::Place> {
        if body.is_some_and(|body| body.sketch) {
            return None;
        }
        let place = body.map_or(&self.outlines[page].pieces[piece].place, |body| &body.place);
        let mut example = Example::new(subject, body.and_then(|body| body.node.clone()), place);
        match &mut example.body {
            Some(node) if partial => node.mark_partial(),
            None if body.is_some() => example.outcome = Outcome::Unusable,
            _ => {}
        }
        self.model.examples.push(example);
        self.claim(page, piece);
        Some(place.clone())
    }
}
