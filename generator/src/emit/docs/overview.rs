//! The first page: what the API is, how to call it, and what is in it.

use askama::Template;

use super::{
    address,
    graph::Graph,
    highlight,
    html::{Html, gist},
    layout::{Entry, Group, Page},
    site::{Chapter, Site, count},
    snippets::Snippets,
};
use crate::model::{AuthScheme, Outcome};

#[derive(Template)]
#[template(path = "docs/overview.html")]
struct Body<'a> {
    site: &'a Site<'a>,
    description: Html,
    figures: Vec<(usize, &'static str)>,
    base_url: String,
    credentials: Vec<String>,
    further_credentials: Vec<String>,
    error: Option<Html>,
    shell: Html,
    mock: Option<Html>,
    rust: Option<Html>,
    cards: Vec<Card<'a>>,
    graph: Option<Html>,
    /// How many examples agree, were reconciled and are unusable.
    outcomes: [usize; 3],
}

struct Card<'a> {
    chapter: &'a Chapter<'a>,
    gist: String,
    size: String,
}

pub(super) fn page(site: &Site, snippets: &Snippets) -> Page {
    let model = site.model;
    let bodies = || model.examples.iter().filter(|it| it.body.is_some() || it.outcome == Outcome::Unusable);
    let figures = [
        (model.resources.len(), "resource", "resources"),
        (model.operations.len(), "operation", "operations"),
        (model.webhooks.len(), "webhook", "webhooks"),
        (model.types.len(), "type", "types"),
        (bodies().count(), "example", "examples"),
    ];
    let figures = figures.into_iter().filter(|(number, ..)| *number > 0);
    let body = Body {
        site,
        description: Html::prose(&model.description),
        figures: figures.map(|(number, one, many)| (number, if number == 1 { one } else { many })).collect(),
        base_url: model.base_url(None),
        credentials: model.auth.iter().map(credential).collect(),
        further_credentials: model.also_auth.iter().map(credential).collect(),
        error: model.error_shape.as_ref().map(|shape| site.label(shape)),
        shell: highlight::code(&snippets.shell_setup()),
        mock: snippets.mock_setup().as_deref().map(highlight::code),
        rust: snippets.rust_setup.as_deref().map(highlight::code),
        cards: site.chapters.iter().map(card).collect(),
        graph: Graph::new(&site.chapters).map(|graph| Html::render(&graph)),
        outcomes: [Outcome::Agrees, Outcome::Reconciled, Outcome::Unusable]
            .map(|outcome| bodies().filter(|example| example.outcome == outcome).count()),
    };
    let sections = [
        ("calling", "Calling the API", !model.operations.is_empty()),
        ("resources", "Resources", true),
        ("links", "How the resources link", body.graph.is_some()),
        ("marks", "Reading these pages", true),
    ];
    Page {
        file: address::OVERVIEW.to_owned(),
        title: "Overview".to_owned(),
        group: Group::Start,
        contents: sections
            .iter()
            .filter(|it| it.2)
            .map(|(anchor, label, _)| Entry::new(*anchor, *label))
            .collect(),
        body: Html::render(&body),
    }
}

fn card<'a>(chapter: &'a Chapter<'a>) -> Card<'a> {
    let sizes = [(chapter.operations.len(), "operation"), (chapter.types.len(), "type")];
    let sizes: Vec<_> =
        sizes.iter().filter(|it| it.0 > 0).map(|(number, noun)| count(*number, noun)).collect();
    let gist = gist(chapter.description, 130);
    Card { chapter, gist, size: sizes.join(" · ") }
}

fn credential(scheme: &AuthScheme) -> String {
    match scheme {
        AuthScheme::Bearer => "Authorization: Bearer <token>".to_owned(),
        AuthScheme::Basic => "Authorization: Basic <user and password>".to_owned(),
        AuthScheme::Header(name) => format!("{name}: <token>"),
        AuthScheme::Query(name) => format!("?{name}=<token>"),
        AuthScheme::Prefixed(word) => format!("Authorization: {word} <token>"),
        AuthScheme::Cookie(name) => format!("Cookie: {name}=<token>"),
    }
}
