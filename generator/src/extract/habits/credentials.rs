//! The ways to send a credential that the pages show.

use crate::{
    extract::{
        lexicon::{Lexicon, Term},
        listing::Entry,
        page::{Content, Outline, Piece, Prose},
        wire::{Headers, header, is_header_name, leading_target, words_of},
    },
    model::{AuthScheme, Field},
};

pub(super) fn scheme_of(name: &str, value: &str, lexicon: &Lexicon<'_>) -> Option<AuthScheme> {
    if !name.eq_ignore_ascii_case("authorization") {
        let terms = lexicon.terms(&name.to_lowercase());
        return (terms.has(Term::Credential) && !terms.has(Term::OtherToken))
            .then(|| AuthScheme::Header(name.to_owned()));
    }
    match value.split_once(' ').map(|(word, _)| word).filter(|word| is_header_name(word)) {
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

/// The headers and the query parameters that a piece shows, with their values.
#[derive(Default)]
pub(super) struct Shown {
    pub headers: Headers,
    pub query: Vec<(String, String)>,
}

impl Shown {
    /// `explains` says that the piece stands in a section on authentication.
    pub fn by(piece: &Piece, explains: bool, lexicon: &Lexicon<'_>) -> Self {
        match &piece.content {
            Content::Request(request) => {
                Self { headers: request.headers.clone(), query: request.route.target.query.clone() }
            }
            Content::Headers(headers) => Self { headers: headers.clone(), ..Self::default() },
            Content::Address { target, .. } => Self { query: target.query.clone(), ..Self::default() },
            Content::Prose(prose) if explains || prose.terms.has(Term::Authentication) => {
                Self::by_prose(prose, lexicon)
            }
            _ => Self {
                headers: piece.entries().unwrap_or_default().iter().filter_map(header_row).collect(),
                ..Self::default()
            },
        }
    }

    fn by_prose(prose: &Prose, lexicon: &Lexicon<'_>) -> Self {
        let mut shown = Self::default();
        if prose.lower.contains("bearer token") {
            shown.headers.push(("Authorization".to_owned(), "Bearer token".to_owned()));
        }
        for pair in prose.text.spans.windows(2).filter(|pair| pair[0].code && !pair[0].text.contains(' ')) {
            let next = pair[1].text.to_lowercase();
            let named = (pair[0].text.clone(), " ".to_owned());
            shown.headers.extend(lexicon.starts_with(&next, Term::InHeader).then(|| named.clone()));
            shown.query.extend(lexicon.starts_with(&next, Term::InQuery).then_some(named));
        }
        for code in prose.text.spans.iter().filter(|span| span.code) {
            let header = code.text.split_once(": ").filter(|(name, _)| !name.contains(' '));
            shown.headers.extend(header.map(|(name, value)| (name.to_owned(), value.to_owned())));
            shown
                .query
                .extend(leading_target(&code.text, false).into_iter().flat_map(|(target, _)| target.query));
        }
        shown
    }
}

/// The scheme of a query parameter. Any key or token counts in a section that `explains` authentication.
fn query_scheme(name: String, explains: bool, lexicon: &Lexicon<'_>) -> Option<AuthScheme> {
    let lower = name.to_lowercase();
    let is_secret = (lower.ends_with("token") || lower.ends_with("key")) && !lower.contains("refresh");
    (lexicon.is(Term::QueryCredential, &name) || explains && is_secret).then_some(AuthScheme::Query(name))
}

pub(super) fn is_same(a: &AuthScheme, b: &AuthScheme) -> bool {
    match (a, b) {
        (AuthScheme::Header(a), AuthScheme::Header(b)) | (AuthScheme::Query(a), AuthScheme::Query(b)) => {
            a.eq_ignore_ascii_case(b)
        }
        _ => a == b,
    }
}

/// The cookies that a piece shows or names as credentials. Any counts in a section that `explains` authentication.
pub(super) fn cookies(
    piece: &Piece,
    headers: &Headers,
    explains: bool,
    lexicon: &Lexicon<'_>,
) -> Vec<AuthScheme> {
    let name_of = |pair: &str| Some(pair.split_once('=')?.0.trim().to_owned());
    let is_session =
        |name: &String| lexicon.terms(&name.to_lowercase()).any(&[Term::Session, Term::Credential]);
    let sent = header(headers, "cookie").into_iter().flat_map(|value| value.split(';')).filter_map(name_of);
    let mut names: Vec<_> = sent.collect();
    // Of several cookies, most have other uses.
    let is_only = explains && names.len() == 1;
    names.retain(|name| is_only || is_session(name));
    match &piece.content {
        Content::Response(reply) if explains => {
            names.extend(header(&reply.headers, "set-cookie").and_then(name_of).filter(is_session));
        }
        Content::Prose(prose) if prose.terms.has(Term::Cookie) => {
            let is_on_it = explains || prose.terms.any(&[Term::Authentication, Term::Session]);
            for (at, span) in prose.spans().filter(|(_, span)| span.code && is_on_it) {
                let mut before =
                    prose.lower[..at].split_whitespace().rev().filter(|word| !lexicon.is(Term::Called, word));
                let after = prose.lower[at + span.text.len()..].trim_start().trim_start_matches("session ");
                let is_cookie = lexicon.starts_with(after, Term::Cookie) && !after.starts_with(['.', ','])
                    || before.next().is_some_and(|word| lexicon.is(Term::Cookie, word));
                names.extend(is_cookie.then(|| name_of(&span.text).unwrap_or(span.text.clone())));
            }
        }
        _ => {}
    }
    let is_name = |name: &String| {
        let lower = name.to_lowercase();
        !name.is_empty()
            && name.chars().all(|c| c.is_ascii_alphanumeric() || "_-.".contains(c))
            && !["httponly", "secure", "samesite", "set-cookie", "cookie"].contains(&&*lower)
            && !lexicon.terms(&lower).has(Term::OtherToken)
    };
    names.into_iter().filter(is_name).map(AuthScheme::Cookie).collect()
}

/// The commonest first: headers, then query parameters, then cookies.
pub(super) fn schemes(outline: &Outline, lexicon: &Lexicon<'_>) -> Vec<AuthScheme> {
    let mut seen: Vec<(AuthScheme, usize)> = Vec::new();
    for (_, piece) in outline.pieces() {
        let explains = outline.terms_around(piece.section).has(Term::Authentication);
        // The front page speaks of the API as a whole.
        let is_of_all = outline[outline[piece.section].page].is_front()
            && piece
                .prose()
                .is_some_and(|prose| prose.terms.has(Term::InHeader) && prose.terms.has(Term::Must))
            && !outline.terms_around(piece.section).has(Term::Webhook);
        let Shown { headers, query } = Shown::by(piece, explains || is_of_all, lexicon);
        // The call that gives out a credential takes another.
        let signs_in = piece.request().is_some_and(|request| {
            words_of(&request.route.target.path)
                .next_back()
                .is_some_and(|last| lexicon.is(Term::SignIn, last))
        });
        let weight = usize::from(!signs_in);
        let by_header = headers.iter().filter_map(|(name, value)| scheme_of(name, value, lexicon));
        let by_query = query.into_iter().filter_map(|(name, _)| query_scheme(name, explains, lexicon));
        for scheme in by_header.chain(by_query).chain(cookies(piece, &headers, explains, lexicon)) {
            match seen.iter_mut().find(|(known, _)| is_same(known, &scheme)) {
                Some((_, count)) => *count += weight,
                None => seen.push((scheme, weight)),
            }
        }
    }
    seen.sort_by_key(|(scheme, count)| {
        (
            matches!(scheme, AuthScheme::Cookie(_)),
            matches!(scheme, AuthScheme::Query(_)),
            std::cmp::Reverse(*count),
        )
    });
    seen.into_iter().map(|(scheme, _)| scheme).collect()
}
