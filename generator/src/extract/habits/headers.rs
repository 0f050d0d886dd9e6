//! What example requests show of the API's own headers.

use std::collections::{BTreeMap, HashMap};

use super::General;
use crate::{
    extract::{
        lexicon::Term,
        page::Content,
        wire::{header, is_standard_header},
    },
    model::Place,
};

#[derive(Debug, Default)]
pub(crate) struct HeaderUse {
    /// The one value of each header that picks a version of the API, by its name in lower case.
    fixed: HashMap<String, String>,
    /// Those of them that a section on all requests shows.
    pub general: BTreeMap<String, Place>,
}

impl HeaderUse {
    pub(super) fn new(general: &General<'_>) -> Self {
        let mut values: HashMap<String, Vec<&String>> = HashMap::new();
        let mut shown = BTreeMap::new();
        for (id, piece) in general.outline.pieces() {
            let title = general.outline[piece.section].title.terms;
            let (headers, is_general) = match &piece.content {
                Content::Request(request) => (&request.headers, false),
                Content::Headers(headers) if !title.has(Term::Response) => {
                    let about_requests =
                        title.has(Term::InHeader) || header(headers, "authorization").is_some();
                    (headers, about_requests && general.pieces.binary_search(&id).is_ok())
                }
                _ => continue,
            };
            for (name, value) in headers.iter().filter(|(name, _)| !is_standard_header(name)) {
                values.entry(name.to_lowercase()).or_default().push(value);
                if is_general {
                    shown.entry(name.clone()).or_insert(piece.place.clone());
                }
            }
        }
        let is_fixed = |(name, values): &(String, Vec<&String>)| {
            general.lexicon.terms(name).has(Term::Versioned)
                && values.iter().all(|value| *value == values[0] && !is_placeholder(value))
        };
        let fixed: HashMap<_, _> =
            values.into_iter().filter(is_fixed).map(|(name, values)| (name, values[0].clone())).collect();
        shown.retain(|name, _| fixed.contains_key(&name.to_lowercase()));
        Self { fixed, general: shown }
    }

    pub fn fixed(&self, name: &str) -> Option<&String> {
        self.fixed.get(&name.to_lowercase())
    }
}

pub(crate) fn is_placeholder(value: &str) -> bool {
    value.contains(['{', '<', '[', '$'])
}
