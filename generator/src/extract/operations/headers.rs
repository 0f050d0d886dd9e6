//! What example requests show of the API's own headers.

use std::collections::{BTreeMap, HashMap};

use super::{Facts, Material, is_credential};
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::{Lexicon, Term},
        page::{Content, Outline},
        wire::header,
    },
    model::{Field, Location, Operation, Origin, Parameter, Place, Shape},
};

/// Headers that any HTTP client looks after.
const STANDARD: &[&str] = &[
    "accept",
    "accept-charset",
    "accept-encoding",
    "authorization",
    "cache-control",
    "connection",
    "content-length",
    "content-type",
    "cookie",
    "date",
    "expect",
    "header",
    "headers",
    "host",
    "origin",
    "pragma",
    "referer",
    "transfer-encoding",
    "user-agent",
];

pub(super) fn is_standard(name: &str) -> bool {
    STANDARD.iter().any(|standard| standard.eq_ignore_ascii_case(name))
}

/// The values that the API's own request headers have, over all pages.
pub(super) struct HeaderUse {
    /// By name in lower case.
    values: HashMap<String, Vec<String>>,
    /// Those that a section on all requests shows.
    general: BTreeMap<String, Place>,
}

impl HeaderUse {
    pub fn new(outlines: &[Outline], facts: &[Facts<'_>]) -> Self {
        let in_drafts: std::collections::HashSet<_> = facts
            .iter()
            .flat_map(|facts| facts.draft.pieces.iter().map(|piece| (facts.draft.page, *piece)))
            .collect();
        let mut header_use = Self { values: HashMap::new(), general: BTreeMap::new() };
        for (page, outline) in outlines.iter().enumerate() {
            for (index, piece) in outline.pieces.iter().enumerate() {
                let title = outline.sections[piece.section].title.terms;
                let (headers, general) = match &piece.content {
                    Content::Request(request) => (&request.headers, false),
                    Content::Headers(headers) if !title.has(Term::Response) => {
                        let about_requests =
                            title.has(Term::InHeader) || header(headers, "authorization").is_some();
                        (headers, about_requests && !in_drafts.contains(&(page, index)))
                    }
                    _ => continue,
                };
                for (name, value) in headers.iter().filter(|(name, _)| !is_standard(name)) {
                    header_use.values.entry(name.to_lowercase()).or_default().push(value.clone());
                    if general {
                        header_use.general.entry(name.clone()).or_insert(piece.place.clone());
                    }
                }
            }
        }
        header_use
    }

    /// The one value of a header that picks a version of the API.
    fn fixed(&self, name: &str, lexicon: &Lexicon<'_>) -> Option<String> {
        let name = name.to_lowercase();
        let (first, others) = self.values.get(&name)?.split_first()?;
        let is_version = lexicon.terms(&name).has(Term::Versioned);
        (is_version && others.iter().all(|value| value == first) && !first.contains(['{', '<', '[', '$']))
            .then(|| first.clone())
    }
}

impl Assembly<'_> {
    /// Adds the headers that only examples show.
    pub(super) fn add_headers(
        &self,
        operation: &mut Operation,
        material: &Material<'_>,
        header_use: &HeaderUse,
    ) {
        let own = material.own();
        let shown = own.flat_map(|facts| {
            facts
                .calls
                .iter()
                .filter_map(|call| call.request)
                .flat_map(|request| &request.headers)
                .chain(facts.headers.iter().copied())
        });
        let place = operation.place.clone();
        let general =
            header_use.general.iter().filter(|(name, _)| header_use.fixed(name, self.lexicon).is_some());
        for (name, place) in shown.map(|(name, _)| (name, &place)).chain(general) {
            if is_standard(name) || is_credential(name, &self.model.auth) {
                continue;
            }
            let is_it = |parameter: &Parameter| {
                parameter.location == Location::Header && parameter.field.name.eq_ignore_ascii_case(name)
            };
            if !operation.parameters.iter().any(is_it) {
                let field = Field { origin: Origin::Inferred, ..Field::new(name, Shape::String, place) };
                operation.parameters.push(Parameter {
                    location: Location::Header,
                    field,
                    ..Parameter::default()
                });
            }
            if let Some((parameter, value)) = operation
                .parameters
                .iter_mut()
                .find(|parameter| is_it(parameter))
                .zip(header_use.fixed(name, self.lexicon))
            {
                (parameter.fixed, parameter.field.required) = (Some(value), true);
            }
        }
    }
}
