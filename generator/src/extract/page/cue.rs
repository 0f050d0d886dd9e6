//! What a heading or a label says about the things under it.

use crate::{
    extract::{
        lexicon::{Lexicon, Term, Terms, lowercase},
        listing::SentIn,
        wire::leading_status,
    },
    model::Location,
};

/// A heading, a label or a column's title.
#[derive(Clone, Debug, Default)]
pub(in crate::extract) struct Title {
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
        let terms = lexicon.terms(&lower);
        let head = lower.split(['(', '（']).next().unwrap_or_default();
        let status = lexicon
            .scan(&lower)
            .find_map(|(word, _)| leading_status(&lower[word.start..]))
            .map(|(code, _)| code);
        let starts_with_status = leading_status(head).is_some();
        let is_part = !head.trim().is_empty() && (starts_with_status || lexicon.only(head, PART_TERMS));
        let status = status.filter(|_| is_part || terms.any(&[Term::Response, Term::Status, Term::Error]));
        Self { text, lower, terms, is_part, status }
    }
}

/// Which way a table or an example travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::extract) enum Side {
    Request,
    Response,
    Error,
}

/// What the titles around a piece say of it. The nearest title that speaks decides each point.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::extract) struct Cue {
    pub side: Option<Side>,
    pub sent_in: Option<SentIn>,
    pub status: Option<u16>,
    pub terms: Terms,
}

impl Cue {
    /// Adds what a title further out says.
    pub fn add(&mut self, terms: Terms, status: Option<u16>) {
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
        let places = [
            (Term::InHeader, SentIn::Parameter(Location::Header)),
            (Term::InQuery, SentIn::Parameter(Location::Query)),
            (Term::InBody, SentIn::Body),
            (Term::InForm, SentIn::Form),
            (Term::Multipart, SentIn::Form),
            (Term::InPath, SentIn::Parameter(Location::Path)),
        ];
        self.sent_in =
            self.sent_in.or(places.iter().find(|(term, _)| terms.has(*term)).map(|(_, place)| *place));
    }
}
