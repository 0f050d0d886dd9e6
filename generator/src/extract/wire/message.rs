//! The requests, responses and JSON values in a block of code.

use super::{Route, Target, curl, leading_route, leading_target, pairs, status_line};
use crate::{
    document::{Code, json},
    finding::Finding,
    model::{Encoding, Method, Node, Place},
};

pub(in crate::extract) type Headers = Vec<(String, String)>;

#[derive(Clone, Debug)]
pub(in crate::extract) enum Message {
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
pub(in crate::extract) struct Request {
    pub route: Route,
    pub standing: Standing,
    pub headers: Headers,
    pub body: Option<Payload>,
    /// The encoding and the names and values of a body that is a form.
    pub form: Option<(Encoding, Vec<(String, String)>)>,
}

/// How firmly a route is stated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::extract) enum Standing {
    #[default]
    Declared,
    Example,
    /// In a table of routes, whose row names this section.
    Listed,
    /// In the middle of a sentence.
    Mentioned,
}

impl Standing {
    /// Whether the route is written out where it stands.
    pub fn is_firm(self) -> bool {
        matches!(self, Self::Declared | Self::Example)
    }
}

#[derive(Clone, Debug, Default)]
pub(in crate::extract) struct Reply {
    pub status: u16,
    pub headers: Headers,
    pub body: Option<Payload>,
    pub place: Place,
}

#[derive(Clone, Debug, Default)]
pub(in crate::extract) struct Payload {
    /// None where it could not be read.
    pub node: Option<Node>,
    pub sketch: bool,
    pub place: Place,
}

impl Payload {
    /// The value at `start`, and the offset after it.
    pub(super) fn read(code: &Code, start: usize, findings: &mut Vec<Finding>) -> (Self, usize) {
        let reading = json::read(code, start);
        let end = if reading.node.is_some() { reading.end.max(start + 1) } else { code.text.len() };
        findings.extend(reading.findings);
        (Self { node: reading.node, sketch: reading.sketch, place: code.place_at(start) }, end)
    }
}

pub(in crate::extract) fn header<'h>(headers: &'h Headers, name: &str) -> Option<&'h str> {
    headers.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
}

pub(super) fn header_line(line: &str) -> Option<(String, String)> {
    let (name, value) = line.split_once(':')?;
    let token = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_');
    let value = value.trim();
    (token && !value.is_empty() && !value.starts_with("//")).then(|| (name.to_owned(), value.to_owned()))
}

/// Whether a block in this language can hold messages. Programs that call the API do not.
fn holds_messages(language: &str) -> bool {
    const LANGUAGES: &[&str] = &[
        "",
        "js",
        "javascript",
        "http",
        "https",
        "rest",
        "endpoint",
        "request",
        "response",
        "text",
        "txt",
        "plain",
        "plaintext",
        "none",
        "no-highlight",
        "nohighlight",
        "raw",
        "code",
        "sh",
        "bash",
        "zsh",
        "shell",
        "console",
        "curl",
        "url",
        "terminal",
    ];
    LANGUAGES.contains(&language) || ["json", "http", "shell"].iter().any(|word| language.contains(word))
}

/// Blocks in other languages count only if they start as a message does, for people tag fences for their colours.
pub(in crate::extract) fn read_messages(code: &Code, findings: &mut Vec<Finding>) -> Vec<Message> {
    let first = code.text.trim_start().lines().next().unwrap_or_default();
    let strict_json =
        || first.starts_with(['{', '[']) && serde_json::from_str::<serde::de::IgnoredAny>(&code.text).is_ok();
    let mut reader = Reader { code, messages: Vec::new(), in_program: false };
    if holds_messages(&code.language)
        || first.starts_with("curl ")
        || first.starts_with("HTTP/")
        || (leading_route(first, &code.place).is_some() && first.starts_with(char::is_uppercase))
        || strict_json()
    {
        let (mut at, mut line_number) = (0, 0);
        while at < code.text.len() {
            let next = code.text.ceil_char_boundary(reader.line(at, line_number, findings));
            line_number += code.text[at..next].matches('\n').count();
            at = next;
        }
    }
    reader.messages
}

struct Reader<'a> {
    code: &'a Code,
    messages: Vec<Message>,
    /// A line of some program has been seen, so brackets are no longer JSON.
    in_program: bool,
}

impl Reader<'_> {
    /// Reads what starts at byte `at`, and gives the offset after it.
    fn line(&mut self, at: usize, line_number: usize, findings: &mut Vec<Finding>) -> usize {
        let text = &self.code.text;
        let end = text[at..].find('\n').map_or(text.len(), |length| at + length + 1);
        let line = text[at..end].trim_start().trim_start_matches(['$', '>', '%']).trim_start();
        let start = end - line.len();
        let line = line.trim_end();
        let place = self.code.lines.get(line_number).unwrap_or(&self.code.place);
        if line.starts_with("curl ") || line == "curl" {
            let (request, after) = curl::read(self.code, start, findings);
            self.messages.extend(request.map(Message::Request));
            self.in_program = false;
            return after.max(end);
        } else if let Some((routes, rest)) = leading_route(line, place).filter(|_| !self.in_program) {
            let requests = routes.into_iter().map(|route| Request { route, ..Request::default() });
            self.messages.extend(requests.map(Message::Request));
            if starts_json(rest.trim_start()) {
                return start + line.len() - rest.len();
            }
        } else if let Some(status) = status_line(line).filter(|_| !self.in_program) {
            if !matches!(self.messages.last(), Some(Message::Response(reply)) if reply.status == status && reply.body.is_none())
            {
                self.messages.push(Message::Response(Reply {
                    status,
                    place: place.clone(),
                    ..Reply::default()
                }));
            }
        } else if starts_json(text[start..].trim_start()) && !line.is_empty() && !self.in_program {
            let (payload, after) = Payload::read(self.code, start, findings);
            self.body(payload);
            return after;
        } else {
            self.other(line);
        }
        end
    }

    fn body(&mut self, payload: Payload) {
        match self.messages.last_mut() {
            Some(Message::Request(Request {
                body: body @ None,
                standing: Standing::Declared,
                route,
                ..
            })) if route.method.has_body() || route.method == Method::Delete => {
                *body = Some(payload);
            }
            Some(Message::Response(Reply { body: body @ None, .. })) => *body = Some(payload),
            Some(Message::Request(_)) => {
                self.messages.extend([Message::Remark("response".to_owned()), Message::Json(payload)]);
            }
            _ => self.messages.push(Message::Json(payload)),
        }
    }

    fn other(&mut self, line: &str) {
        let remark = line.strip_prefix("//").or(line.strip_prefix('#')).or(line.strip_suffix(':'));
        match (self.messages.last_mut(), header_line(line.trim_start_matches(['<', ' ']))) {
            _ if !line.contains(char::is_alphanumeric) || self.in_program => {}
            (Some(Message::Request(request)), Some(header)) => {
                if header.0.eq_ignore_ascii_case("host") {
                    request.route.target.origin =
                        leading_target(&format!("https://{}", header.1), false).and_then(|(t, _)| t.origin);
                }
                request.headers.push(header);
            }
            (Some(Message::Response(Reply { headers, .. }) | Message::Headers(headers)), Some(header)) => {
                headers.push(header);
            }
            (_, Some(header)) => self.messages.push(Message::Headers(vec![header])),
            (Some(Message::Request(request)), None) if line.starts_with(['?', '&']) => {
                request.route.target.query.extend(pairs(&line[1..]));
            }
            (Some(Message::Request(request)), None) if line.contains('=') && !line.contains(' ') => {
                request.form = Some((Encoding::Form, pairs(line)));
            }
            (last, None) => match (remark, leading_target(line, false)) {
                // "Header:" and "Body:" divide one message.
                (Some(remark), _) if last.is_some() && !remark.to_lowercase().contains("response") => {}
                (Some(remark), _) => self.messages.push(Message::Remark(remark.trim().to_owned())),
                (None, Some((target, ""))) => self.messages.push(Message::Url(target)),
                _ => {
                    self.in_program =
                        last.is_none() || line.contains(['(', '=', ';']) || line.starts_with("--")
                }
            },
        }
    }
}

/// Whether a text starts with a JSON container or member, rather than a `{placeholder}` or a `[section]`.
pub(super) fn starts_json(text: &str) -> bool {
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
            rest.starts_with(['{', '[', '"', '“', ']', '/', '.'])
                || rest.starts_with(|c: char| c.is_ascii_digit()) && !rest.contains(':')
        }
        Some('"') => named('"'),
        _ => false,
    }
}
