//! Requests, responses and their bodies, as the pages show them.

use super::{Route, Target};
use crate::{
    document::{Code, Text, json},
    extract::listing::{TypeExpr, read_sketch},
    finding::Finding,
    model::{Encoding, Framing, Node, Place},
    vocabulary::Vocabulary,
};

pub(crate) type Headers = Vec<(String, String)>;

#[derive(Clone, Debug)]
pub(crate) enum Message {
    Request(Request),
    Response(Reply),
    Json(Payload),
    /// Headers with no first line.
    Headers(Headers),
    Url(Target),
    /// A comment between messages, which may say what follows.
    Remark(String),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    pub route: Route,
    pub standing: Standing,
    pub headers: Headers,
    pub body: Option<Payload>,
    /// The encoding of a body that is not shown as JSON, with the names and values of a form.
    pub form: Option<(Encoding, Vec<(String, String)>)>,
    /// The file that a command writes the answer to.
    pub saves_as: Option<String>,
}

/// How a route is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Standing {
    /// On a line, or in a heading, of its own.
    #[default]
    Apart,
    /// After a label such as "Example:".
    Example,
    /// As a curl or HTTPie command.
    Command,
    /// In a table of routes, which is this section's or has a row that names it.
    Listed,
    /// At the start of a sentence about it.
    Opening,
    /// In the middle of a sentence.
    Mentioned,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Reply {
    pub status: u16,
    pub headers: Headers,
    pub body: Option<Payload>,
    /// A body, or the data of an event, that is not JSON.
    pub text: Option<String>,
    pub place: Place,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Payload {
    /// None where it could not be read.
    pub node: Option<Node>,
    /// It has type names or placeholders for values, so it is no example.
    pub is_sketch: bool,
    /// The shape that such a sketch gives.
    pub sketch: Option<TypeExpr>,
    /// It is one value of a series.
    pub framing: Option<Framing>,
    pub place: Place,
}

/// What the readers of messages need, and where they report.
pub(crate) struct Reading<'a> {
    pub vocabulary: &'a Vocabulary,
    pub findings: &'a mut Vec<Finding>,
}

impl Payload {
    /// The value at `start`, and the offset after it.
    pub(super) fn read(code: &Code, start: usize, reading: &mut Reading<'_>) -> (Self, usize) {
        let read = json::read(code, start);
        let end = if read.node.is_some() { read.end.max(start + 1) } else { code.text.len() };
        let sketch = read_sketch(code, start, reading.vocabulary);
        if sketch.is_none() {
            reading.findings.extend(read.findings);
        }
        let is_sketch = read.sketch || sketch.is_some();
        (Self { node: read.node, is_sketch, sketch, framing: None, place: code.place_at(start) }, end)
    }

    /// JSON within a line. People write that loosely, so its faults are not reported.
    pub fn in_line(json: &str, place: &Place, vocabulary: &Vocabulary) -> Option<Self> {
        let code = Code { text: json.to_owned(), place: place.clone(), ..Code::default() };
        let (payload, _) = Self::read(&code, 0, &mut Reading { vocabulary, findings: &mut Vec::new() });
        payload.node.is_some().then_some(payload)
    }

    /// Its value, if that is real.
    pub fn example(&self) -> Option<&Node> {
        self.node.as_ref().filter(|_| !self.is_sketch)
    }
}

/// The first code in a text that is a JSON object, or an array of them.
pub(crate) fn json_in(text: &Text) -> Option<&str> {
    let mut code = text.spans.iter().filter(|span| span.code).map(|span| span.text.trim());
    code.find(|code| {
        code.trim_start_matches(['[', ' ']).starts_with('{') && code.contains(':') && starts_json(code)
    })
}

pub(crate) fn header<'h>(headers: &'h Headers, name: &str) -> Option<&'h str> {
    headers.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
}

pub(crate) fn header_line(line: &str) -> Option<(String, String)> {
    let (name, value) = line.split_once(':')?;
    let value = value.trim();
    (is_header_name(name) && !value.is_empty() && !value.starts_with("//"))
        .then(|| (name.to_owned(), value.to_owned()))
}

pub(crate) fn is_header_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_')
}

/// Whether any HTTP client looks after this header.
pub(crate) fn is_standard_header(name: &str) -> bool {
    #[rustfmt::skip]
    const STANDARD: &[&str] = &[
        "accept", "accept-charset", "accept-encoding", "authorization", "cache-control", "connection",
        "content-length", "content-type", "cookie", "date", "expect", "header", "headers", "host", "origin",
        "pragma", "referer", "transfer-encoding", "user-agent",
    ];
    STANDARD.iter().any(|standard| standard.eq_ignore_ascii_case(name))
}

/// `Pet`, or the dots that stand for more of them.
fn stands_for_items(item: &str) -> bool {
    let name = item.trim().trim_end_matches(['.', '…']);
    name.is_empty()
        || json::schema::is_type_name(name)
        || name.starts_with(char::is_uppercase)
            && name.contains(char::is_lowercase)
            && name.chars().all(char::is_alphanumeric)
}

/// Whether a text starts with a JSON container or member, rather than a `{placeholder}` or a `[section]`.
pub(crate) fn starts_json(text: &str) -> bool {
    let mut characters = text.chars();
    let first = characters.next();
    let rest = characters.as_str().trim_start();
    let named = |quote: char| {
        rest.split_once(quote)
            .is_some_and(|(key, after)| !key.contains('\n') && after.trim_start().starts_with(':'))
    };
    match first {
        Some('{') => {
            !rest.starts_with(['{', '%'])
                && (!rest.starts_with(char::is_alphabetic)
                    || rest.split(['}', '\n']).next().is_some_and(|inner| inner.contains(':')))
        }
        Some('[') => {
            rest.starts_with(['{', '[', '"', '“', ']', '/', '.', '<'])
                || rest.starts_with(|c: char| c.is_ascii_digit()) && !rest.contains(':')
                || rest.split_once(']').is_some_and(|(items, after)| {
                    after.trim_matches([';', ' ', '\n']).is_empty() && items.split(',').all(stands_for_items)
                })
        }
        Some('"') => named('"'),
        _ => false,
    }
}
