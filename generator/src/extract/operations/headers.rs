//! What example requests show of credentials and of the API's own headers.

use std::collections::{BTreeMap, HashMap};

use super::{Facts, Material};
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::{Lexicon, Term},
        listing::Entry,
        page::{Content, Outline},
        wire::{header, leading_target},
    },
    model::{AuthScheme, Field, Location, Operation, Origin, Parameter, Place, Shape},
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

/// Whether a header or a query parameter carries the API's credential.
pub(in crate::extract) fn is_credential(name: &str, schemes: &[AuthScheme]) -> bool {
    schemes.iter().any(|scheme| matches!(scheme, AuthScheme::Header(known) | AuthScheme::Query(known) if known.eq_ignore_ascii_case(name)))
}

fn scheme_of(name: &str, value: &str, lexicon: &Lexicon<'_>) -> Option<AuthScheme> {
    if !name.eq_ignore_ascii_case("authorization") {
        let terms = lexicon.terms(&name.to_lowercase());
        return (terms.has(Term::Credential) && !terms.has(Term::OtherToken))
            .then(|| AuthScheme::Header(name.to_owned()));
    }
    match value
        .split_once(' ')
        .map(|(word, _)| word)
        .filter(|word| !word.is_empty() && word.chars().all(|c| c.is_ascii_alphabetic()))
    {
        Some(word) if word.eq_ignore_ascii_case("bearer") => Some(AuthScheme::Bearer),
        Some(word) if word.eq_ignore_ascii_case("basic") => Some(AuthScheme::Basic),
        Some(word) => Some(AuthScheme::Prefixed(word.to_owned())),
        None => (!value.contains(' ')).then(|| AuthScheme::Header("Authorization".to_owned())),
    }
}

/// A row that is plainly a header's, with a value that stands for what it says.
fn header_row(entry: &Entry) -> Option<(String, String)> {
    let Field { name, description, default, .. } = &entry.field;
    let said =
        format!("{description} {}", default.as_ref().and_then(|value| value.as_str()).unwrap_or_default())
            .to_lowercase();
    let scheme = ["bearer", "basic"].into_iter().find(|scheme| said.contains(scheme)).unwrap_or_default();
    (name == "Authorization" || (name.contains('-') && name.starts_with(char::is_uppercase)))
        .then(|| (name.clone(), format!("{scheme} token")))
}

/// The ways to send a credential that the pages show, the commonest first.
pub(in crate::extract) fn auth_schemes(outlines: &[Outline], lexicon: &Lexicon<'_>) -> Vec<AuthScheme> {
    let mut seen: Vec<(AuthScheme, usize)> = Vec::new();
    let mut count = |scheme: AuthScheme| {
        let same = |known: &AuthScheme| match (known, &scheme) {
            (AuthScheme::Header(a), AuthScheme::Header(b)) | (AuthScheme::Query(a), AuthScheme::Query(b)) => {
                a.eq_ignore_ascii_case(b)
            }
            (a, b) => a == b,
        };
        match seen.iter_mut().find(|(known, _)| same(known)) {
            Some((_, count)) => *count += 1,
            None => seen.push((scheme, 1)),
        }
    };
    for (outline, piece) in
        outlines.iter().flat_map(|outline| outline.pieces.iter().map(move |piece| (outline, piece)))
    {
        let explains = outline.terms_around(piece.section).has(Term::Authentication);
        let (mut headers, mut query) = (Vec::new(), Vec::new());
        match &piece.content {
            Content::Request(request) => {
                headers.clone_from(&request.headers);
                query.clone_from(&request.route.target.query);
            }
            Content::Headers(shown) => headers.clone_from(shown),
            Content::Url(target) => query.clone_from(&target.query),
            Content::Listing(_) => {
                headers.extend(piece.entries().unwrap_or_default().iter().filter_map(header_row))
            }
            Content::Prose(prose) if explains || prose.terms.has(Term::Authentication) => {
                for pair in
                    prose.text.spans.windows(2).filter(|pair| pair[0].code && !pair[0].text.contains(' '))
                {
                    let next = pair[1].text.trim_start();
                    let named = (pair[0].text.clone(), " ".to_owned());
                    headers.extend(next.starts_with("header").then(|| named.clone()));
                    query.extend(next.starts_with("query").then_some(named));
                }
                for code in prose.text.spans.iter().filter(|span| span.code) {
                    headers.extend(
                        code.text
                            .split_once(": ")
                            .filter(|(name, _)| !name.contains(' '))
                            .map(|(name, value)| (name.to_owned(), value.to_owned())),
                    );
                    query.extend(
                        leading_target(&code.text, false).into_iter().flat_map(|(target, _)| target.query),
                    );
                }
                if prose.lower.contains("bearer token") {
                    count(AuthScheme::Bearer);
                }
            }
            _ => continue,
        }
        headers.iter().filter_map(|(name, value)| scheme_of(name, value, lexicon)).for_each(&mut count);
        for (name, _) in query {
            let lower = name.to_lowercase();
            let is_usual =
                matches!(&*lower, "access_token" | "api_key" | "apikey" | "auth_token" | "api_token");
            if is_usual
                || (explains
                    && (lower == "key" || lower.ends_with("token") || lower.ends_with("key"))
                    && !lower.contains("refresh"))
            {
                count(AuthScheme::Query(name));
            }
        }
    }
    seen.sort_by_key(|(scheme, count)| (matches!(scheme, AuthScheme::Query(_)), std::cmp::Reverse(*count)));
    seen.into_iter().map(|(scheme, _)| scheme).collect()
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
