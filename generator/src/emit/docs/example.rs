//! An example as the pages have it, with what checking made of it.

use std::collections::HashSet;

use askama::Template;

use super::{highlight, html::Html, layout, site::Site};
use crate::{
    emit::status::reason,
    model::{Example, Outcome, Place, Subject},
};

/// The page of findings has the rest.
const MOST_NOTES: usize = 5;

#[derive(Template)]
#[template(path = "docs/example.html")]
struct Panel<'a> {
    title: String,
    target: Option<&'a str>,
    /// A class, and the words for it.
    outcome: (&'static str, &'static str),
    json: Option<Html>,
    /// The code and the message of each finding.
    notes: Vec<(&'static str, Html)>,
    more_notes: usize,
    place: Html,
    is_open: bool,
}

pub(super) fn panel(site: &Site, example: &Example, is_open: bool) -> Html {
    let mut findings = Vec::new();
    let mut lines = HashSet::new();
    let mut has_finding = |place: &Place| {
        let here = if lines.insert((place.file.clone(), place.line)) {
            site.findings_on_line_of(place)
        } else {
            vec![]
        };
        findings.extend_from_slice(&here);
        !here.is_empty()
    };
    let json = example.body.as_ref().map(|body| highlight::json(body, &mut has_finding));
    has_finding(&example.place);
    let mut messages = HashSet::new();
    findings.retain(|finding| messages.insert(&finding.message));

    let (title, target) = match &example.subject {
        Subject::Value { .. } => ("Example".to_owned(), None),
        Subject::Request { target, anonymous, .. } => (
            if *anonymous { "Request without a credential" } else { "Request" }.to_owned(),
            target.as_deref(),
        ),
        Subject::Response { status, .. } => (format!("{status} {}", reason(*status)), None),
    };
    let notes = findings.iter().take(MOST_NOTES).map(|it| (it.code.name, Html::message(&it.message)));
    Html::render(&Panel {
        title,
        target,
        outcome: match example.outcome {
            Outcome::Agrees => ("good", "agrees"),
            Outcome::Reconciled => ("warning", "reconciled"),
            Outcome::Unusable => ("error", "unusable"),
        },
        json,
        notes: notes.collect(),
        more_notes: findings.len().saturating_sub(MOST_NOTES),
        place: layout::place(&example.place),
        is_open,
    })
}
