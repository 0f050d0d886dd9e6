//! What a heading or a label says about the things under it.

use crate::{
    extract::{
        lexicon::{Lexicon, Term, Terms, lowercase},
        listing::SentIn,
        wire::{leading_status, reason},
    },
    model::Location,
};

/// A heading, a label or a column's title.
#[derive(Clone, Debug, Default)]
pub(crate) struct Title {
    pub text: String,
    pub lower: String,
    pub terms: Terms,
    /// It names a part of an operation, such as "Query parameters", and nothing else.
    pub is_part: bool,
    pub status: Option<u16>,
}

const PART_TERMS: &[Term] = &[
    Term::Request,
    Term::Response,
    Term::Error,
    Term::Example,
    Term::Parameters,
    Term::InPath,
    Term::InQuery,
    Term::InHeader,
    Term::InBody,
    Term::InForm,
    Term::Multipart,
    Term::RouteLabel,
    Term::MethodLabel,
    Term::Status,
    Term::PartWord,
    Term::Filler,
];

impl Title {
    pub fn new(text: &str, lexicon: &Lexicon<'_>) -> Self {
        let text = text.trim().trim_end_matches([':', '：']).trim_end().replace('\n', " ");
        let lower = lowercase(&text);
        let mut terms = lexicon.terms(&lower);
        // `PublishRequest` is the title of a request, but `PublishResult` may be one of many things in it.
        if let Some(at) = text.rfind(char::is_uppercase).filter(|at| *at > 0 && !text.contains(' '))
            && matches!(&lower[at..], "request" | "response")
        {
            terms = terms.with(lexicon.terms(&lower[at..]));
        }
        let head = lower.split(['(', '（']).next().unwrap_or_default();
        let status = lexicon
            .scan(&lower)
            .find_map(|(word, _)| leading_status(&lower[word.start..]))
            .map(|(code, _)| code);
        // "Forbidden response"
        let by_reason = head
            .trim()
            .rsplit_once(' ')
            .filter(|(_, last)| lexicon.is(Term::Response, last))
            .and_then(|(words, _)| {
                (400..600).find(|code| reason(*code).is_some_and(|reason| reason.eq_ignore_ascii_case(words)))
            });
        let status = status.or(by_reason);
        let starts_with_status = leading_status(head).is_some() || by_reason.is_some();
        let is_part = !head.trim().is_empty() && (starts_with_status || lexicon.only(head, PART_TERMS));
        let status = status.filter(|_| is_part || terms.any(&[Term::Response, Term::Status, Term::Error]));
        Self { text, lower, terms, is_part, status }
    }
}

/// Which way a table or an example travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Request,
    Response,
    Error,
}

/// What the titles around a piece say of it. The nearest title that speaks decides each point.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cue {
    pub side: Option<Side>,
    pub sent_in: Option<SentIn>,
    pub status: Option<u16>,
    pub terms: Terms,
}

impl Cue {
    /// Adds what a title further out says.
    pub fn with(mut self, terms: Terms, status: Option<u16>) -> Self {
        self.terms = self.terms.with(terms);
        self.status = self.status.or(status.filter(|_| self.side != Some(Side::Request)));
        let side = match status {
            Some(400..) => Some(Side::Error),
            Some(_) => Some(Side::Response),
            None if terms.has(Term::Error) => Some(Side::Error),
            None if terms.has(Term::Response) => Some(Side::Response),
            None => terms.has(Term::Request).then_some(Side::Request),
        };
        self.side = self.side.or(side);
        self.sent_in = self.sent_in.or(place_named(terms));
        self
    }
}

/// The place of inputs that these terms name.
pub(crate) fn place_named(terms: Terms) -> Option<SentIn> {
    let places = [
        (Term::InHeader, SentIn::Parameter(Location::Header)),
        (Term::InQuery, SentIn::Parameter(Location::Query)),
        (Term::InForm, SentIn::Form),
        (Term::Multipart, SentIn::Form),
        (Term::InBody, SentIn::Body),
        (Term::InPath, SentIn::Parameter(Location::Path)),
    ];
    places.iter().find(|(term, _)| terms.has(*term)).map(|(_, place)| *place)
}
