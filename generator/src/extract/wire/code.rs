//! The requests, responses and JSON values in a block of code.

use super::{
    Message, Payload, Reading, Reply, Request, Standing, content_type, curl, header_line, httpie, is_opaque,
    leading_route, leading_target, pairs, shell, starts_json, status_line,
};
use crate::{
    document::Code,
    model::{Encoding, Framing, Method, Node, Place},
    vocabulary::Vocabulary,
};

/// Whether a block in this language can hold messages. Programs that call the API do not.
pub(crate) fn holds_messages(language: &str) -> bool {
    #[rustfmt::skip]
    const LANGUAGES: &[&str] = &[
        "", "js", "javascript", "rest", "endpoint", "request", "response", "text", "txt", "plain", "plaintext",
        "none", "no-highlight", "nohighlight", "raw", "code", "sh", "bash", "zsh", "console", "curl", "url",
        "terminal", "sse", "event-stream", "eventstream",
    ];
    LANGUAGES.contains(&language) || ["json", "http", "shell"].iter().any(|word| language.contains(word))
}

/// Blocks in other languages count only if they start as a message does, for people tag fences for their colours.
pub(crate) fn read_messages(code: &Code, reading: &mut Reading<'_>) -> Vec<Message> {
    if let Some(payload) = declared(code, reading.vocabulary) {
        return vec![Message::Json(payload)];
    }
    let text = code.text.trim_start();
    let first = text.lines().next().unwrap_or_default();
    let is_json = || {
        let opens_with_key = text.trim_start_matches(['{', '[', ' ', '\n']).starts_with('"');
        first.starts_with(['{', '['])
            && (opens_with_key && matches!(&*code.language, "yaml" | "yml" | "ts" | "typescript")
                || serde_json::from_str::<serde::de::IgnoredAny>(&code.text).is_ok())
    };
    let has_events = has_events(&code.text);
    let mut reader =
        Reader { code, reading, messages: Vec::new(), has_events, in_program: false, is_piped: false };
    if holds_messages(&code.language)
        || first.trim_start_matches(['$', ' ']).starts_with("curl ")
        || first.starts_with("HTTP/")
        || (leading_route(first, &code.place).is_some() && first.starts_with(char::is_uppercase))
        || is_json()
    {
        let (mut at, mut line_number) = (0, 0);
        while at < code.text.len() {
            let next = code.text.ceil_char_boundary(reader.line(at, line_number));
            line_number += code.text[at..next].matches('\n').count();
            at = next;
        }
    }
    reader.messages
}

/// Whether a line is one of an event stream's.
fn is_event_line(line: &str) -> bool {
    line.split_once(':').is_some_and(|(name, _)| matches!(name, "event" | "data" | "id" | "retry" | ""))
}

fn has_events(text: &str) -> bool {
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    let data = || lines().filter_map(|line| line.strip_prefix("data:"));
    let has_json = || data().any(|data| data.trim_start().starts_with("{\""));
    data().next().is_some()
        && (text.contains("text/event-stream")
            || has_json() && (lines().all(is_event_line) || data().count() > 1)
            || has_json() && lines().any(|line| line.starts_with("event:")))
}

/// The shape that a block does nothing but name: `$pet = {…}`, `interface Pet {…}`, `type Pet = {…}`.
fn declared(code: &Code, vocabulary: &Vocabulary) -> Option<Payload> {
    let start = code.text.find(['{', '['])?;
    let head = code.text[..start].trim().trim_start_matches("export ");
    let name = match head.strip_suffix('=') {
        Some(name) => name.trim_start_matches("type ").trim_end(),
        None => head.strip_prefix("interface ")?,
    };
    let is_data = holds_messages(&code.language) || matches!(&*code.language, "ts" | "typescript");
    (is_data && !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "$_<>".contains(c)))
        .then_some(())?;
    let mut findings = Vec::new();
    let (payload, end) = Payload::read(code, start, &mut Reading { vocabulary, findings: &mut findings });
    let is_all = code.text.get(end..)?.trim_matches([';', ' ', '\n']).is_empty();
    (is_all && payload.node.is_some() && findings.is_empty()).then_some(payload)
}

struct Reader<'a, 'r> {
    code: &'a Code,
    reading: &'a mut Reading<'r>,
    messages: Vec<Message>,
    has_events: bool,
    /// A line of some program has been seen, so brackets are no longer JSON.
    in_program: bool,
    /// The last command reads its body from the lines after it, or the next one from the `echo` before it.
    is_piped: bool,
}

impl Reader<'_, '_> {
    /// Reads what starts at byte `at`, and gives the offset after it.
    fn line(&mut self, at: usize, line_number: usize) -> usize {
        let text = &self.code.text;
        let end = text[at..].find('\n').map_or(text.len(), |length| at + length + 1);
        let place = self.code.lines.get(line_number).unwrap_or(&self.code.place);
        let line = self.uncommented(without_prompt(&text[at..end]), place);
        let start = end - line.len();
        let line = line.trim_end();
        if let Some(after) = self.command(line, start) {
            self.in_program = false;
            return after.max(start + 1);
        } else if self.has_events && is_event_line(line) {
            return self.event(line, start).unwrap_or(end);
        } else if self.in_program {
        } else if let Some(after) = line.is_empty().then(|| self.plain_body(end)).flatten() {
            return after;
        } else if let Some((routes, rest)) = leading_route(line, place) {
            let requests = routes.into_iter().map(|route| Request { route, ..Request::default() });
            self.messages.extend(requests.map(Message::Request));
            if starts_json(rest.trim_start()) {
                return start + line.len() - rest.len();
            }
        } else if let Some(status) = status_line(line) {
            if !matches!(self.messages.last(), Some(Message::Response(reply)) if reply.status == status && reply.body.is_none())
            {
                self.messages.push(Message::Response(Reply {
                    status,
                    place: place.clone(),
                    ..Reply::default()
                }));
            }
        } else if starts_json(text[start..].trim_start()) && !line.is_empty() {
            let (payload, after) = Payload::read(self.code, start, self.reading);
            self.body(payload);
            return after;
        } else if let Some(payload) = self.scalar(line, place) {
            self.body(payload);
        } else {
            self.other(line);
        }
        end
    }

    /// Reads a line of an event stream, and gives the offset after its JSON.
    fn event(&mut self, line: &str, start: usize) -> Option<usize> {
        let data = line.strip_prefix("data:")?.trim_start();
        if !starts_json(data) {
            if let Some(Message::Response(reply)) = self.messages.last_mut() {
                reply.text.get_or_insert_with(|| data.to_owned());
            }
            return None;
        }
        let (payload, after) = Payload::read(self.code, start + line.len() - data.len(), self.reading);
        let payload = Payload { framing: Some(Framing::Events), ..payload };
        match self.messages.last_mut() {
            Some(Message::Response(Reply { body: body @ None, .. })) => *body = Some(payload),
            _ => self.messages.extend([Message::Remark("response".to_owned()), Message::Json(payload)]),
        }
        Some(after)
    }

    /// Reads the body of a response that says it is not JSON, up to the next message, and gives the offset after it.
    fn plain_body(&mut self, start: usize) -> Option<usize> {
        let Some(Message::Response(reply @ Reply { body: None, text: None, .. })) = self.messages.last_mut()
        else {
            return None;
        };
        content_type(&reply.headers).filter(|media| is_opaque(media))?;
        let is_body = |line: &&str| {
            let line = without_prompt(line).trim_end();
            !line.starts_with("curl ")
                && !line.starts_with("HTTP/")
                && leading_route(line, &reply.place).is_none()
        };
        let rest = &self.code.text[start..];
        let length: usize = rest.split_inclusive('\n').take_while(is_body).map(str::len).sum();
        let text = Some(rest[..length].trim()).filter(|text| !text.is_empty() && !starts_json(text))?;
        reply.text = Some(text.to_owned());
        Some(start + length)
    }

    /// A line without the mark of a comment, if that holds the head of a message.
    fn uncommented<'t>(&self, line: &'t str, place: &Place) -> &'t str {
        let Some(inside) = line.strip_prefix("// ").or(line.strip_prefix("# ")).map(str::trim_start) else {
            return line;
        };
        let is_route = inside.starts_with(char::is_uppercase)
            && leading_route(inside.trim_end(), place)
                .is_some_and(|(_, rest)| rest.is_empty() || rest.contains("HTTP/"));
        let continues = matches!(
            self.messages.last(),
            Some(
                Message::Request(Request { body: None, standing: Standing::Apart, .. })
                    | Message::Response(Reply { body: None, .. })
            )
        );
        let is_header = header_line(inside)
            .is_some_and(|(name, _)| name.contains('-') || super::is_standard_header(&name));
        if is_route || inside.starts_with("HTTP/") || continues && is_header { inside } else { line }
    }

    /// Reads a command that makes a call or feeds one, and gives the offset after it.
    fn command(&mut self, line: &str, start: usize) -> Option<usize> {
        let program = line.split([' ', '\t']).next()?;
        // A fence for curl may leave the word out.
        let is_bare = self.code.language == "curl" && line.starts_with('-');
        if !is_bare && !matches!(program, "curl" | "curl.exe" | "http" | "https" | "xh" | "echo") {
            return None;
        }
        let (words, after) = shell::words(&self.code.text, start);
        let arguments = &words[usize::from(!is_bare).min(words.len())..];
        let request = match program {
            "echo" => {
                let json = arguments.iter().find(|(_, word)| starts_json(word.trim_start()))?;
                self.messages.push(Message::Json(shell::json_argument(self.code, json, self.reading)));
                self.is_piped = true;
                return Some(after);
            }
            "http" | "https" | "xh" => Some(httpie::read(self.code, start, arguments)?),
            _ => curl::read(self.code, start, arguments, self.reading),
        };
        let Some(mut request) = request else { return Some(after) };
        if std::mem::take(&mut self.is_piped)
            && let Some(Message::Json(payload)) =
                self.messages.pop_if(|last| matches!(last, Message::Json(_)))
        {
            (request.body, request.form) = (Some(payload), None);
            if request.route.method == Method::Get {
                request.route.method = Method::Post;
            }
        }
        self.is_piped = words.iter().any(|(_, word)| word.starts_with("<<"));
        self.messages.push(Message::Request(request));
        Some(after)
    }

    /// A number, a string or a boolean that is a whole JSON body.
    fn scalar(&self, line: &str, place: &Place) -> Option<Payload> {
        let is_json = match self.messages.last() {
            Some(Message::Response(Reply { body: None, headers, .. })) => {
                content_type(headers).is_some_and(|media| Encoding::of(&media) == Encoding::Json)
            }
            None => (self.code.language.contains("json") || line == "null") && self.code.text.trim() == line,
            _ => false,
        };
        let value = is_json.then(|| serde_json::from_str::<serde_json::Value>(line).ok())??;
        let node = Node { place: place.clone(), ..Node::from(value) };
        Some(Payload { node: Some(node), place: place.clone(), ..Payload::default() })
    }

    fn body(&mut self, mut payload: Payload) {
        let is_piped = std::mem::take(&mut self.is_piped);
        let head = self.messages.iter().rev().find_map(|message| match message {
            Message::Request(request) if request.standing == Standing::Apart => {
                Some(("request", &request.headers, request.body.is_some()))
            }
            Message::Response(reply) => Some(("response", &reply.headers, reply.body.is_some())),
            _ => None,
        });
        let said = head.and_then(|(_, headers, _)| Framing::of(&content_type(headers)?));
        payload.framing = said.or(Framing::of(&self.code.language));
        // Each further line of a series travels as its first does.
        if let Some((side, _, true)) = head.filter(|_| said.is_some()) {
            return self.messages.extend([Message::Remark(side.to_owned()), Message::Json(payload)]);
        }
        match self.messages.last_mut() {
            Some(Message::Request(Request { body: body @ None, standing, route, form, .. }))
                if is_piped
                    || *standing == Standing::Apart
                        && !matches!(form, Some((Encoding::Form, _)))
                        && (route.method.has_body() || route.method == Method::Delete) =>
            {
                // JSON in a part of a form is that part's value.
                if !matches!(form, Some((Encoding::Multipart, _))) {
                    (*body, *form) = (Some(payload), None);
                }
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
            _ if !line.contains(char::is_alphanumeric) => {}
            (Some(Message::Request(request)), Some((name, value)))
                if name.eq_ignore_ascii_case("content-disposition") && value.starts_with("form-data") =>
            {
                request.form.get_or_insert((Encoding::Multipart, Vec::new())).1.extend(form_part(&value));
            }
            // The headers and the content of a form's parts.
            (
                Some(Message::Request(Request {
                    form: Some((Encoding::Multipart, _)),
                    standing: Standing::Apart,
                    ..
                })),
                _,
            ) => {}
            (Some(Message::Request(_)), None) if line.starts_with("--") => {}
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
            (Some(Message::Request(Request { form: Some((Encoding::Form, form)), .. })), None)
                if line.starts_with('&') =>
            {
                form.extend(pairs(line));
            }
            (Some(Message::Request(request)), None) if line.starts_with(['?', '&']) => {
                request.route.target.query.extend(pairs(&line[1..]));
            }
            (Some(Message::Request(request)), None)
                if line.contains('=') && (!line.contains(' ') || sends_form(request)) =>
            {
                request.form.get_or_insert((Encoding::Form, Vec::new())).1.extend(pairs(line));
            }
            (last, None) => match (remark, leading_target(line, false)) {
                // "Header:" and "Body:" divide one message.
                (Some(remark), _) if last.is_some() && !remark.to_lowercase().contains("response") => {}
                (Some(remark), _) => self.messages.push(Message::Remark(remark.trim().to_owned())),
                (None, Some((target, ""))) => self.messages.push(Message::Url(target)),
                _ => self.in_program = last.is_none() || line.contains(['(', '=', ';']),
            },
        }
    }
}

fn sends_form(request: &Request) -> bool {
    request.standing == Standing::Apart
        && content_type(&request.headers).is_some_and(|media| Encoding::of(&media) == Encoding::Form)
}

/// `$` before a word is a variable, not a prompt.
fn without_prompt(line: &str) -> &str {
    let line = line.trim_start();
    let is_variable =
        line.strip_prefix('$').is_some_and(|rest| rest.starts_with(|c: char| c == '{' || c.is_uppercase()));
    if is_variable { line } else { line.trim_start_matches(['$', '>', '%']).trim_start() }
}

/// The name in `form-data; name="photo"; filename="a.png"`, with `@` for the value of a file, as curl writes it.
fn form_part(disposition: &str) -> Option<(String, String)> {
    let name = disposition.split(';').find_map(|part| part.trim().strip_prefix("name="))?;
    Some((
        name.trim_matches('"').to_owned(),
        if disposition.contains("filename") { "@" } else { "" }.to_owned(),
    ))
}
