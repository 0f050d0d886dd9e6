//! YAML as people save it, read with places and with errors that name their cause.

use std::{cell::RefCell, rc::Rc, sync::Arc};

use serde::de::DeserializeOwned;

use super::suggestion;
use crate::{Error, model::Place};

const OPENING_QUOTES: [char; 3] = ['“', '‘', '„'];
const CLOSING_QUOTES: [char; 3] = ['”', '’', '“'];

/// The text being parsed.
struct Reading {
    text: Rc<str>,
    line_starts: Vec<usize>,
    name: Arc<str>,
    shown: Arc<str>,
    /// The offset of the last scalar located.
    last: usize,
}

thread_local! {
    // The YAML library gives no positions for values, and serde passes no context to them. But scalars are
    // borrowed from the text, so with the text at hand their addresses tell where they stand.
    static READING: RefCell<Option<Reading>> = const { RefCell::new(None) };
}

pub(super) fn parse<T: DeserializeOwned>(text: &str, name: &Arc<str>, shown: &Arc<str>) -> Result<T, Error> {
    let text: Rc<str> = text.into();
    let line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
    READING.set(Some(Reading {
        text: text.clone(),
        line_starts,
        name: name.clone(),
        shown: shown.clone(),
        last: 0,
    }));
    let parsed = serde_yaml::from_str(&text);
    READING.set(None);
    parsed.map_err(|error| explain(&error, &text, shown))
}

/// The place of a scalar of the text being parsed, and its file as errors name it.
/// One that had to be copied (it has escapes or several lines) gets the place of the scalar before it.
pub(super) fn locate(scalar: &str) -> (Place, Arc<str>) {
    READING.with_borrow_mut(|reading| {
        let Some(reading) = reading else { return Default::default() };
        let offset = scalar.as_ptr().addr().wrapping_sub(reading.text.as_ptr().addr());
        if offset < reading.text.len() {
            reading.last = offset;
        }
        let line = reading.line_starts.partition_point(|&start| start <= reading.last);
        let column = reading.text[reading.line_starts[line - 1]..reading.last].chars().count() + 1;
        (
            Place { file: reading.name.clone(), line: line as u32, column: column as u32 },
            reading.shown.clone(),
        )
    })
}

/// Word processors curl the quotes around a value, and YAML then takes them for a part of it.
pub(super) fn without_curly_quotes(scalar: &str) -> Result<&str, &'static str> {
    let Some(rest) = scalar.strip_prefix(OPENING_QUOTES) else { return Ok(scalar) };
    match rest.strip_suffix(CLOSING_QUOTES) {
        Some(inner) if !inner.contains(['“', '‘']) => Ok(inner),
        _ if rest.contains(CLOSING_QUOTES) => Ok(scalar),
        _ => Err("this value opens a quote and does not close it"),
    }
}

fn explain(error: &serde_yaml::Error, text: &str, shown: &Arc<str>) -> Error {
    let (line, column) = error.location().map_or((1, 1), |at| (at.line(), at.column()));
    let place = Place { file: shown.clone(), line: line as u32, column: column as u32 };
    let written = text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
    let said = error.to_string().replace(&format!(" at line {line} column {column}"), "");
    let (message, help) = in_plain_words(&said);
    let help = cause_in(written, &said).map(str::to_owned).or(help);
    let error = Error::new(message).at(place);
    match help {
        Some(help) => error.help(help),
        None => error,
    }
}

/// Rewords serde's messages, which speak of Rust, as a message and a help line.
fn in_plain_words(said: &str) -> (String, Option<String>) {
    let under = |path: &str| match path.strip_suffix(": ") {
        Some(path) => format!(" under `{path}`"),
        None => String::new(),
    };
    for (marker, noun) in [("unknown field `", "key"), ("unknown variant `", "value")] {
        if let Some((path, rest)) = said.split_once(marker)
            && let Some((name, expected)) = rest.rsplit_once("`, expected")
        {
            let known = expected.split('`').skip(1).step_by(2);
            return (format!("unknown {noun} `{name}`{}", under(path)), Some(suggestion(name, known)));
        }
    }
    if let Some((path, rest)) = said.split_once("duplicate field ") {
        return (format!("{rest} stands twice{}", under(path)), Some("merge the two entries".to_owned()));
    }
    if let Some((path, rest)) = said.split_once("missing field ") {
        return (format!("{rest} is missing{}", under(path)), None);
    }
    if let Some((path, rest)) = said.split_once("invalid type: ")
        && let Some((found, expected)) = rest.rsplit_once(", expected ")
    {
        let expected = match expected {
            "a sequence" => "a list such as `[a, b]`",
            "a boolean" => "`true` or `false`",
            "i64" | "u64" => "a whole number",
            _ if expected.starts_with("struct ") => "`key: value` entries",
            _ => expected,
        };
        let found = match found {
            "sequence" => "a list",
            "map" => "`key: value` entries",
            "unit value" => "nothing",
            _ => found.trim_start_matches("string "),
        };
        return (format!("expected {expected}{}, found {found}", under(path)), None);
    }
    (format!("cannot read the config: {said}"), None)
}

/// What is likely wrong with the line that an error points to.
fn cause_in(line: &str, said: &str) -> Option<&'static str> {
    let is_syntax = said.contains("while ") || said.contains("not allowed");
    let indentation = &line[..line.len() - line.trim_start_matches([' ', '\t', '-']).len()];
    if is_syntax && indentation.contains('\t') {
        Some("this line is indented with a tab; YAML takes only spaces")
    } else if line.starts_with("```") {
        Some("this line is a Markdown code fence; remove it, and the one that closes it")
    } else if line.contains(OPENING_QUOTES) || line.contains('”') {
        Some("this line has curly quotes; use straight ones (\")")
    } else if (is_syntax || said.contains("anchor")) && line.contains(['*', '[', '{', '@', '`', '|']) {
        Some(
            "put quotes around a value that starts with `*`, `@` or a backtick, or that holds brackets or braces",
        )
    } else if is_syntax {
        Some("check the indentation, and put quotes around a value that holds `: `")
    } else {
        None
    }
}
