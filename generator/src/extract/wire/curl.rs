//! A curl command as a request.

use super::{Payload, Request, Route, Standing, header_line, leading_target, pairs, starts_json};
use crate::{
    document::Code,
    finding::Finding,
    model::{Encoding, Method},
};

/// Options whose value says nothing about the API.
const WITH_VALUE: &[&str] = &[
    "-o",
    "--output",
    "-A",
    "--user-agent",
    "-b",
    "--cookie",
    "-c",
    "--cookie-jar",
    "-e",
    "--referer",
    "-w",
    "--write-out",
    "-x",
    "--proxy",
    "--cacert",
    "--cert",
    "--key",
    "-m",
    "--max-time",
    "-D",
    "--dump-header",
];

/// The command that starts at byte `start`, and the offset after it.
pub(super) fn read(code: &Code, start: usize, findings: &mut Vec<Finding>) -> (Option<Request>, usize) {
    let (words, end) = shell_words(&code.text, start);
    let mut request = Request { standing: Standing::Example, ..Request::default() };
    let (mut method, mut implied, mut target, mut data_in_query) = (None, Method::Get, None, false);
    let mut data = Vec::new();
    let mut words = words.into_iter().skip(1);
    while let Some((at, word)) = words.next() {
        let (option, attached) = match word.split_once('=') {
            Some((option, value)) if word.starts_with("--") => (option, Some(value)),
            _ if word.len() > 2 && ["-X", "-d", "-H"].iter().any(|short| word.starts_with(short)) => {
                (&word[..2], Some(&word[2..]))
            }
            _ => (word.as_str(), None),
        };
        let mut value =
            || attached.map(|value| (at, value.to_owned())).or_else(|| words.next()).unwrap_or_default();
        match option {
            "-X" | "--request" => method = Method::parse(&value().1),
            "-H" | "--header" => request.headers.extend(header_line(&value().1)),
            "-u" | "--user" => {
                request.headers.push(("Authorization".to_owned(), format!("Basic {}", value().1)))
            }
            "-G" | "--get" => data_in_query = true,
            "-T" | "--upload-file" => {
                value();
                (implied, request.form) = (Method::Put, Some((Encoding::Raw, Vec::new())));
            }
            "-F" | "--form" => {
                let part = pairs(&value().1).into_iter().take(1);
                request.form.get_or_insert((Encoding::Multipart, Vec::new())).1.extend(part);
                implied = Method::Post;
            }
            _ if option == "-d" || option == "--json" || option.starts_with("--data") => {
                let (at, text) = value();
                implied = Method::Post;
                if starts_json(text.trim_start()) {
                    request.body = Some(Payload::read(&argument(code, at, text), 0, findings).0);
                } else {
                    data.extend(pairs(&text));
                }
            }
            _ if WITH_VALUE.contains(&option) => drop(value()),
            _ if option.starts_with('-') && option != "--url" => {}
            _ if target.is_none() => {
                let url = if option == "--url" { value().1 } else { word.clone() };
                target = leading_target(&url.replace(' ', "%20"), true).map(|(target, _)| target);
            }
            _ => {}
        }
    }
    let Some(mut target) = target else { return (None, end) };
    if data_in_query {
        implied = Method::Get;
        target.query.extend(data);
    } else if !data.is_empty() {
        request.form = Some((Encoding::Form, data));
    }
    request.route = Route { method: method.unwrap_or(implied), target, place: code.place_at(start) };
    (Some(request), end)
}

/// An argument as code of its own, with its lines where they stand in the command.
fn argument(code: &Code, at: usize, text: String) -> Code {
    let mut place = code.place_at(at);
    place.column += 1;
    let following = code.lines.iter().skip(code.text[..at].matches('\n').count() + 1).cloned();
    let lines = std::iter::once(place.clone()).chain(following).collect();
    Code { text: text.trim_end().to_owned(), lines, place, ..Code::default() }
}

/// The words of one command, each with its offset, and the offset after the command.
fn shell_words(text: &str, start: usize) -> (Vec<(usize, String)>, usize) {
    let mut words = Vec::new();
    let mut word: Option<(usize, String)> = None;
    let mut quote = None;
    let mut end = text.len();
    let mut characters = text[start..].char_indices().map(|(offset, c)| (start + offset, c)).peekable();
    while let Some((at, c)) = characters.next() {
        let next = characters.peek().map(|(_, next)| *next);
        let mut push = |c: Option<char>| word.get_or_insert((at, String::new())).1.extend(c);
        match (quote, c) {
            (Some('"'), '\\') if matches!(next, Some('"' | '\\' | '$')) => {
                push(characters.next().map(|(_, c)| c))
            }
            (Some(open), _) if c == open => quote = None,
            (Some(_), _) => push(Some(c)),
            (None, '"' | '\'') => {
                quote = Some(c);
                push(None);
            }
            (None, '\\' | '^') if next.is_some_and(char::is_whitespace) => {
                while characters.next_if(|(_, c)| c.is_whitespace()).is_some() {}
                words.extend(word.take());
            }
            (None, '\\') => push(characters.next().map(|(_, c)| c)),
            // People forget the backslash before a line of options.
            (None, '\n' | '|') if !text[at + 1..].trim_start_matches(' ').starts_with('-') => {
                end = at + 1;
                break;
            }
            (None, _) if c.is_whitespace() => words.extend(word.take()),
            (None, _) => push(Some(c)),
        }
    }
    words.extend(word);
    (words, end)
}
