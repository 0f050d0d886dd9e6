//! An operation: what it takes and gives, beside snippets and examples.

use askama::Template;

use super::{
    address, example,
    fields::Lists,
    highlight,
    html::Html,
    layout,
    site::Site,
    snippets::Snippets,
    wire::{form_spellings, paging, spelled},
};
use crate::{
    emit::status::reason,
    model::{Encoding, Example, Framing, Location, Operation, Outcome, Response, Server, Shape, Subject},
};

const MOST_OPEN_ERRORS: usize = 2;

#[derive(Template)]
#[template(path = "docs/operation.html")]
struct Section<'a> {
    operation: &'a Operation,
    anchor: String,
    title: String,
    path: Html,
    /// Where it is not the API's.
    base_url: Option<String>,
    description: Html,
    paging: Vec<(&'static str, String)>,
    parameters: Vec<(&'static str, Vec<Html>)>,
    body: Option<Body>,
    responses: Vec<Status<'a>>,
    /// The error responses, where they are so many that they fold.
    errors: Vec<Status<'a>>,
    curl: Html,
    rust: Option<Html>,
    examples: Vec<Html>,
    place: Html,
}

struct Body {
    label: Html,
    media_types: String,
    marks: Vec<&'static str>,
    /// How a form spells its fields that have parts.
    spellings: Vec<String>,
    folds: Html,
}

#[derive(Template)]
#[template(path = "docs/status.html")]
struct Status<'a> {
    response: &'a Response,
    reason: &'static str,
    description: Html,
    label: Option<Html>,
    folds: Html,
    headers: Vec<Html>,
    alternatives: Vec<Alternative<'a>>,
}

struct Alternative<'a> {
    media_type: &'a str,
    label: Html,
    folds: Html,
    example: Option<&'a str>,
}

pub(super) fn section<'a>(lists: &mut Lists<'a>, snippets: &Snippets, operation: &'a Operation) -> Html {
    let site = lists.site;
    let examples = site.examples_of_operation(operation);
    let first_answer =
        examples.iter().position(|it| matches!(it.subject, Subject::Response { .. }) && it.body.is_some());
    let panels = examples.iter().enumerate().filter(|(_, example)| says_something(example));
    let (curl, rust) = snippets.of(operation);
    let is_error = |response: &&Response| response.status >= 400;
    let folds_errors = operation.responses.iter().filter(is_error).count() > MOST_OPEN_ERRORS;
    let (errors, responses): (Vec<_>, Vec<_>) =
        operation.responses.iter().partition(|it| folds_errors && is_error(it));
    Html::render(&Section {
        operation,
        anchor: address::of_operation(operation),
        title: title(operation),
        path: path(&operation.path),
        base_url: operation.server.as_ref().map(Server::name),
        description: Html::prose(&operation.description),
        paging: operation.paging.as_ref().map(paging).unwrap_or_default(),
        parameters: parameters(lists, operation),
        body: operation.body.as_ref().map(|body| Body {
            label: site.label(&body.shape),
            media_types: body
                .encodings
                .iter()
                .map(|it| body.media_type_in(*it))
                .collect::<Vec<_>>()
                .join(", "),
            marks: [
                ("optional", body.optional),
                ("merges", body.merges),
                ("an item on each line", body.encoding() == Encoding::Lines),
            ]
            .into_iter()
            .filter_map(|(mark, applies)| applies.then_some(mark))
            .collect(),
            spellings: form_spellings(site.model, body),
            folds: lists.folds(&body.shape, true),
        }),
        responses: responses.into_iter().map(|response| status(lists, response)).collect(),
        errors: errors.into_iter().map(|response| status(lists, response)).collect(),
        curl: highlight::code(&curl),
        rust: rust.as_deref().map(highlight::code),
        examples: panels.map(|(index, it)| example::panel(site, it, Some(index) == first_answer)).collect(),
        place: layout::place(&operation.place),
    })
}

/// The id in words. Unlike a summary, it is always there, short and unique.
pub(super) fn title(operation: &Operation) -> String {
    let words = operation.id.replace('_', " ");
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// A message with no body adds nothing to the snippet and the list of statuses, unless it has a query.
fn says_something(example: &Example) -> bool {
    example.body.is_some()
        || example.outcome != Outcome::Agrees
        || matches!(&example.subject, Subject::Request { target: Some(target), .. } if target.contains('?'))
}

pub(super) fn path(template: &str) -> Html {
    let mut html = Html::default();
    for (index, part) in template.split(['{', '}']).enumerate() {
        if index % 2 == 1 {
            html.markup("<var>{").text(part).markup("}</var>");
        } else {
            part.split_inclusive('/').for_each(|segment| _ = html.text(segment).markup("<wbr>"));
        }
    }
    html
}

fn parameters<'a>(lists: &mut Lists<'a>, operation: &'a Operation) -> Vec<(&'static str, Vec<Html>)> {
    let mut groups = Vec::new();
    for (location, title) in [
        (Location::Path, "Path parameters"),
        (Location::Query, "Query parameters"),
        (Location::Header, "Headers"),
    ] {
        let mut rows = Vec::new();
        for parameter in operation.parameters.iter().filter(|parameter| parameter.location == location) {
            let mut row = lists.row(&parameter.field, Some(address::of_parameter(operation, parameter)));
            let sent_as = spelled(lists.site.model, &parameter.field, parameter.style, location);
            row.facts.extend(sent_as.filter(|_| parameter.fixed.is_none()).map(|text| ("Sent as", text)));
            row.facts.extend(parameter.fixed.clone().map(|value| ("Always", value)));
            row.facts.extend(parameter.odata_filter.then(|| ("Syntax", "OData filter".to_owned())));
            rows.push(Html::render(&row));
        }
        if !rows.is_empty() {
            groups.push((title, rows));
        }
    }
    groups
}

fn status<'a>(lists: &mut Lists<'a>, response: &'a Response) -> Status<'a> {
    let reason = reason(response.status);
    let repeats_reason = response.description.trim_end_matches('.').eq_ignore_ascii_case(reason);
    let own_shape =
        response.shape.as_ref().filter(|shape| Some(*shape) != lists.site.model.error_shape.as_ref());
    Status {
        response,
        reason,
        description: Html::prose(if repeats_reason { "" } else { &response.description }),
        label: response.shape.as_ref().map(|shape| content_label(lists.site, shape, response.sent_as())),
        folds: own_shape.map(|shape| lists.folds(shape, false)).unwrap_or_default(),
        headers: response.headers.iter().map(|field| Html::render(&lists.row(field, None))).collect(),
        alternatives: (response.alternatives.iter())
            .map(|other| Alternative {
                media_type: &other.media_type,
                label: content_label(lists.site, &other.shape, &other.media_type),
                folds: lists.folds(&other.shape, false),
                example: other.example.as_deref(),
            })
            .collect(),
    }
}

fn content_label(site: &Site, shape: &Shape, media_type: &str) -> Html {
    let mut html = Html::default();
    html.markup(match site.model.framing(shape, media_type) {
        Some(Framing::Lines) => "stream of lines, each ",
        Some(Framing::Events) => "stream of events, each ",
        None => "",
    });
    html.append(&site.label(shape));
    html
}
