//! Holds one answer against its operation: status, headers, media type and body.

use std::{
    collections::{BTreeMap, HashSet},
    sync::Arc,
};

use serde_json::Value;

use super::{
    Progress, Report, Step, codes,
    http::{Answer, LONGEST_JSON, MOST_STREAMED},
    recording::Recorder,
    secrets::Secrets,
};
use crate::{
    Finding, Severity,
    check::answers::{Auditor, Link},
    finding::Code,
    model::{Framing, Method, Model, Node, Operation, Place, Response, Shape, is_json},
    recorded,
};

/// The lines of an answer as it is shown: the status, the media type, a blank, and then the body.
const STATUS_LINE: u32 = 1;
const MEDIA_LINE: u32 = 2;
const BODY_LINE: u32 = 4;
/// A server that is wrong in more ways than this in one answer is not helped by hearing them all.
const MOST_FLAWS: usize = 50;

/// How sure it is that the request was a good one. A refusal is a mismatch only if it was.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Trust<'a> {
    /// An input was made up, or comes from an example about other data.
    Guessed,
    /// It is as the pages describe it.
    Documented,
    /// The server itself said that this record is there.
    Listed,
    /// The record was just deleted.
    Gone,
    /// The server gave this link, which the pages describe at this row.
    Linked(&'a Link),
}

/// What a run goes on with.
pub(super) struct Held {
    pub answer: Answer,
    /// Null if it is not JSON.
    pub body: Value,
    pub links: Vec<Link>,
}

impl Held {
    pub fn is_success(&self) -> bool {
        (200..300).contains(&self.answer.status)
    }
}

pub(super) struct Judge<'m> {
    model: &'m Model,
    pages: &'m BTreeMap<Arc<str>, String>,
    auditor: Auditor<'m>,
    progress: Progress<'m>,
    /// Each cause is kept once for an operation.
    said: HashSet<(String, String, Place)>,
    pub secrets: Secrets,
    pub recorder: Recorder,
    pub report: Report,
}

/// One answer while it is being judged.
struct Case<'a> {
    operation: &'a Operation,
    answer: &'a Answer,
    /// Its name in places, and its text.
    name: Arc<str>,
    text: String,
    findings: Vec<Finding>,
    links: Vec<Link>,
}

impl Case<'_> {
    fn find(&mut self, code: &'static Code, row: &Place, line: u32, message: String) {
        let place = Place { file: self.name.clone(), line, column: 1 };
        self.findings.push(Finding::new(code, row, message).with_related(&place, "in the answer"));
    }
}

impl<'m> Judge<'m> {
    pub fn new(
        model: &'m Model,
        pages: &'m BTreeMap<Arc<str>, String>,
        secrets: Secrets,
        progress: Progress<'m>,
    ) -> Self {
        let (auditor, said) = (Auditor::new(model), HashSet::new());
        Self {
            model,
            pages,
            auditor,
            progress,
            said,
            secrets,
            recorder: Recorder::default(),
            report: Report::default(),
        }
    }

    /// The first reason stands, and counts only if no other request covers the operation.
    pub fn skip(&mut self, operation: &Operation, reason: impl AsRef<str>) {
        self.report.skipped.entry(operation.id.clone()).or_insert_with(|| self.secrets.mask(reason.as_ref()));
    }

    pub fn remark(&mut self, text: &str) {
        let text = self.secrets.mask(text);
        if !self.report.remarks.contains(&text) {
            self.report.remarks.push(text);
        }
    }

    /// Returns whether it is new.
    pub fn add(&mut self, operation: &Operation, mut finding: Finding) -> bool {
        finding.message = self.secrets.mask(&finding.message);
        finding.help = finding.help.map(|help| self.secrets.mask(&help));
        finding.related.iter_mut().for_each(|(_, label)| *label = self.secrets.mask(label));
        if finding.severity() == Severity::Error {
            self.report.covered.insert(operation.id.clone());
        }
        let is_new = self.said.insert((operation.id.clone(), finding.message.clone(), finding.place.clone()));
        if is_new {
            self.report.findings.push(finding.with_operation(self.secrets.mask(&operation.route())));
        }
        is_new
    }

    pub fn hold(&mut self, operation: &Operation, answer: Answer, trust: Trust<'_>) -> Held {
        let request = format!("{} {}", answer.method.as_str(), self.secrets.mask_target(&answer.url));
        let names = (1..)
            .map(|count| if count == 1 { format!("<{request}>") } else { format!("<{request} #{count}>") });
        let name =
            names.map(Arc::from).find(|name| !self.report.answers.contains_key(name)).unwrap_or_default();
        let text = format!(
            "{}\nContent-Type: {}\n\n",
            status_text(answer.status),
            self.secrets.mask(answer.media_type())
        );
        let mut case =
            Case { operation, answer: &answer, name, text, findings: Vec::new(), links: Vec::new() };

        let body = serde_json::from_slice(&answer.body);
        if let Some(response) = self.status(&mut case, trust) {
            for header in
                response.headers.iter().filter(|it| it.required && answer.header(&it.name).is_none())
            {
                let message = format!("the header `{}` is required, but the answer lacks it", header.name);
                case.find(codes::MISSING_HEADER, &header.place, STATUS_LINE, message);
            }
            if answer.method != Method::Head && answer.status != 304 {
                self.content(&mut case, &response, &body);
            }
        }

        let Case { name, text, findings, links, .. } = case;
        let step = match findings.iter().map(Finding::severity).max() {
            Some(Severity::Error) => Step::Differs,
            _ if answer.status >= 400 && trust != Trust::Gone => Step::Refused,
            _ => Step::Agrees,
        };
        (self.progress)(step, &format!("{} {request}", answer.status));
        let mut causes = HashSet::new();
        let findings =
            findings.into_iter().filter(|it| causes.insert((it.message.clone(), it.place.clone())));
        if findings
            .take(MOST_FLAWS)
            .map(|finding| self.add(operation, finding))
            .filter(|is_new| *is_new)
            .count()
            > 0
        {
            self.report.answers.insert(name, text);
        }
        Held { answer, body: body.unwrap_or_default(), links }
    }

    /// Judges the status, and gives the response that the rest is held against.
    fn status(&mut self, case: &mut Case<'_>, trust: Trust<'_>) -> Option<Response> {
        let (operation, status) = (case.operation, case.answer.status);
        let (listed, got) = (operation.response(status), status_text(status));
        let successes: Vec<_> = operation.responses.iter().filter(|it| it.status < 400).collect();
        let row = successes.first().map_or(&operation.place, |first| &first.place);
        let wanted = successes.iter().map(|it| it.status.to_string()).collect::<Vec<_>>().join(" or ");
        let differs =
            format!("`{}` is documented to answer {wanted}, but it answered {got}", operation.route());
        let is_missing = matches!(status, 404 | 410);
        match (status, trust) {
            (..=399, _) if listed.is_some() => _ = self.report.covered.insert(operation.id.clone()),
            (..=299, _) => {
                self.report.covered.insert(operation.id.clone());
                if successes.iter().any(|response| self.is_stated(operation, response)) {
                    case.find(codes::WRONG_STATUS, row, STATUS_LINE, differs);
                } else {
                    let message = format!(
                        "the pages give no status for `{}`, and it answered {got}",
                        operation.route()
                    );
                    case.find(codes::UNSTATED, row, STATUS_LINE, message);
                }
                let like = successes.iter().find(|it| it.shape.is_some() != case.answer.body.is_empty());
                let unknown = Response { shape: Some(Shape::Any), place: row.clone(), ..Response::default() };
                return Some(
                    like.map_or(unknown, |like| Response { headers: Vec::new(), ..(*like).clone() }),
                );
            }
            (..=399, _) => self.skip(operation, format!("it answered {got}, which was not followed")),
            (401 | 403 | 407, _) => {
                self.report.was_denied = true;
                self.skip(operation, format!("it answered {got}"));
            }
            (_, Trust::Linked(link)) if is_missing || status == 405 => {
                let message = format!("the link `{}` leads to {got}", link.relation);
                case.find(codes::BROKEN_LINK, &link.row, STATUS_LINE, message);
                return None;
            }
            (_, Trust::Listed) if is_missing => {
                case.find(
                    codes::WRONG_STATUS,
                    row,
                    STATUS_LINE,
                    format!("{differs} for a record that the server gave"),
                );
                return None;
            }
            _ if status >= 500
                || (status == 405 && trust != Trust::Guessed)
                || (is_missing
                    && trust == Trust::Documented
                    && (listed.is_none() || (!operation.path.contains('{') && operation.body.is_none()))) =>
            {
                case.find(codes::WRONG_STATUS, row, STATUS_LINE, differs);
                return None;
            }
            (_, Trust::Gone) => {}
            (_, Trust::Guessed) => self
                .skip(operation, format!("it answered {got} to inputs from the pages; --param gives others")),
            _ => self.skip(operation, format!("it answered {got}")),
        }
        let general =
            self.model.error_shape.as_ref().filter(|_| status >= 400 && is_json(case.answer.media_type()));
        let general = general.map(|shape| Response {
            shape: Some(shape.clone()),
            place: operation.place.clone(),
            ..Response::default()
        });
        // A list of error statuses seldom means to say that they have no body.
        listed
            .filter(|it| status < 300 || it.shape.as_ref().is_some_and(|shape| *shape != Shape::Any))
            .cloned()
            .or(general)
    }

    /// The model has a status for each operation, even where the pages write none.
    fn is_stated(&self, operation: &Operation, response: &Response) -> bool {
        let number = response.status.to_string();
        let mut pages =
            [&operation.place, &response.place].into_iter().filter_map(|place| self.pages.get(&place.file));
        pages.any(|page| page.split(|c: char| !c.is_ascii_alphanumeric()).any(|word| word == number))
    }

    fn content(&mut self, case: &mut Case<'_>, response: &Response, body: &serde_json::Result<Value>) {
        let (answer, row, route) = (case.answer, &response.place, case.operation.route());
        let got = essence(answer.media_type());
        let other = response.alternatives.iter().find(|other| essence(&other.media_type) == got);
        let (wanted, shape) = match (other, &response.shape) {
            (Some(other), _) => (got.clone(), &other.shape),
            (None, Some(shape)) => (essence(response.sent_as()), shape),
            (None, None) => {
                if let Ok(value) = body {
                    case.find(
                        codes::UNSTATED,
                        row,
                        STATUS_LINE,
                        format!("the pages give `{route}` no body, but it answered one"),
                    );
                    self.value(case, row, &Shape::Any, value, true);
                }
                return;
            }
        };
        let is_stated = response.media_type.is_some();
        let is_structured = is_json(&wanted) || Framing::of(&wanted).is_some();
        if answer.body.is_empty() {
            if answer.is_whole && is_json(&wanted) && *shape != Shape::Any {
                let message =
                    format!("`{route}` is documented to answer {}, but the body is empty", shape.describe());
                case.find(codes::MISSING_BODY, row, STATUS_LINE, message);
            }
            return;
        }
        let is_range = wanted.strip_suffix('*').is_some_and(|kind| kind == "*/" || got.starts_with(kind));
        let is_any_file = *shape == Shape::Binary && wanted == "application/octet-stream";
        if wanted != got && !is_range && !is_any_file && (is_stated || !is_json(&got)) {
            let got = if got.is_empty() { "no media type".to_owned() } else { format!("`{got}`") };
            if !is_stated && *shape == Shape::Any {
                let message =
                    format!("the pages do not say what `{route}` answers, and it is not JSON but has {got}");
                return case.find(codes::UNSTATED, row, MEDIA_LINE, message);
            }
            let message = format!("the body is documented as `{wanted}`, but the answer has {got}");
            case.find(codes::WRONG_MEDIA_TYPE, row, MEDIA_LINE, message);
            if body.is_err() {
                return;
            }
        }
        let records = other.is_none();
        match (Framing::of(&wanted), body) {
            _ if !is_structured || *shape == Shape::Binary => {}
            (Some(framing), _) => {
                for item in streamed(framing, answer).iter().take(MOST_STREAMED) {
                    match serde_json::from_str(item) {
                        _ if framing == Framing::Events && *shape == Shape::String => {}
                        Ok(value) => self.value(case, row, shape, &value, records),
                        // Events may end with a word such as `[DONE]`.
                        Err(_)
                            if framing == Framing::Events
                                && (*shape == Shape::Any || !item.starts_with('{')) => {}
                        Err(cause) => self.invalid(case, row, item, &cause),
                    }
                }
            }
            (None, Ok(value)) => self.value(case, row, shape, value, records),
            (None, Err(_)) if !answer.is_whole => {
                self.remark(&format!(
                    "the body of `{route}` was not checked: it is over {} MiB",
                    LONGEST_JSON >> 20
                ));
            }
            (None, Err(cause)) => self.invalid(case, row, &String::from_utf8_lossy(&answer.body), cause),
        }
    }

    fn invalid(&self, case: &mut Case<'_>, row: &Place, text: &str, cause: &serde_json::Error) {
        let first = case.text.lines().count() as u32 + 1;
        // Broken JSON cannot be masked by its keys, so none of it is shown.
        case.text += &format!("({} bytes)\n", text.len());
        let message = format!("the body of `{}` is not valid JSON: {cause}", case.operation.route());
        case.find(codes::INVALID_JSON, row, first.max(BODY_LINE), message);
    }

    fn value(&mut self, case: &mut Case<'_>, row: &Place, shape: &Shape, value: &Value, records: bool) {
        let (masked, first_line) = (self.secrets.mask_value(value), case.text.lines().count() as u32 + 1);
        let text = format!("{masked:#}\n");
        let mut node = Node::from(value.clone());
        recorded::locate(&mut node, &text, &case.name, first_line);
        case.text += &text;
        let (mut flaws, links) = self.auditor.audit(shape, &node);
        let mut flawed = HashSet::new();
        for flaw in &mut flaws {
            if flaw.place == Place::default() {
                flaw.place = row.clone();
            }
            for (place, label) in &mut flaw.related {
                let path = path_to(&node, place.line);
                *label = if path.is_empty() {
                    "in the answer".to_owned()
                } else {
                    format!("at `{}`", path.trim_start_matches('.'))
                };
                flawed.insert(place.line);
            }
        }
        let status = case.answer.status;
        let is_known = self.model.operation(&case.operation.id).is_some();
        if records && is_known && (status < 300 || case.operation.response(status).is_some()) {
            let mut masked = Node::from(masked);
            recorded::locate(&mut masked, &text, &case.name, first_line);
            self.recorder.add(case.operation, status, masked, &flawed);
        }
        case.findings.extend(flaws);
        case.links.extend(links);
    }
}

/// `404 Not Found`.
pub(super) fn status_text(status: u16) -> String {
    let phrase = ureq::http::StatusCode::from_u16(status).ok().and_then(|status| status.canonical_reason());
    format!("{status} {}", phrase.unwrap_or_default()).trim_end().to_owned()
}

fn essence(media_type: &str) -> String {
    media_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
}

/// The keys and indices that lead to a line, where each value starts a line of its own.
fn path_to(node: &Node, line: u32) -> String {
    let (items, members) = (node.items(), node.members());
    if let Some(index) = items.partition_point(|item| item.place.line <= line).checked_sub(1) {
        format!("[{index}]{}", path_to(&items[index], line))
    } else if let Some(index) = members.partition_point(|(_, it)| it.place.line <= line).checked_sub(1) {
        format!(".{}{}", members[index].0, path_to(&members[index].1, line))
    } else {
        String::new()
    }
}

/// The text of each whole value in a stream.
fn streamed(framing: Framing, answer: &Answer) -> Vec<String> {
    let text = String::from_utf8_lossy(&answer.body).replace("\r\n", "\n");
    let mut parts: Vec<_> = text.split(if framing == Framing::Events { "\n\n" } else { "\n" }).collect();
    if !answer.is_whole {
        parts.pop();
    }
    let value = |part: &str| match framing {
        Framing::Lines => part.trim_start_matches('\u{1e}').trim().to_owned(),
        Framing::Events => part
            .lines()
            .filter_map(|line| line.strip_prefix("data:"))
            .map(str::trim)
            .collect::<Vec<_>>()
            .join("\n"),
    };
    parts.into_iter().map(value).filter(|value| !value.is_empty()).collect()
}
