//! `specmill explain`: what a block was read as, or where each part of an operation came from.

use std::{fmt::Write, ops::RangeInclusive, path::Path};

use pulldown_cmark::{Event, Parser, Tag};

use super::args::Explain;
use crate::{
    Checked, Error,
    config::{route, suggestion},
    extract::record::{Explained, Ruling},
    model::{Operation, Place, Subject, skeleton},
    pipeline::Read,
};

pub(super) fn explain(arguments: &Explain) -> Result<String, Error> {
    let checked = arguments.spec.builder().load_explained()?.check()?;
    let subject = arguments.subject.trim();
    let text = match subject
        .rsplit_once(':')
        .and_then(|(file, line)| Some((file, line.parse().ok()?)))
        .filter(|_| route(subject).is_none())
    {
        Some((file, line)) => block(&checked.read, file, line)?,
        None => operation(&checked, subject)?,
    };
    // The pages' own words may hold anything.
    Ok(text.replace(|c: char| c.is_control() && c != '\n', " "))
}

fn at(place: &Place, read: &Read) -> String {
    format!("{}:{}", read.shown(&place.file), place.line)
}

/// The page that is called `file`, as findings show it or from the spec's folder.
fn page<'a>(read: &'a Read, file: &str) -> Option<&'a str> {
    let wanted = file.replace('\\', "/");
    let wanted = wanted.trim_start_matches("./");
    read.files().find(|name| *name == wanted || read.shown(name).trim_start_matches("./") == wanted)
}

fn block(read: &Read, file: &str, line: u32) -> Result<String, Error> {
    let Some(name) = page(read, file) else {
        let within = Path::new(file).strip_prefix(&read.spec).ok().and_then(Path::to_str);
        let help = suggestion(within.unwrap_or(file), read.files());
        return Err(Error::new(format!("there is no page `{file}`")).help(help));
    };
    let lines = read.texts[name].lines().count();
    if line == 0 || line as usize > lines {
        return Err(
            Error::new(format!("`{file}` has no line {line}")).help(format!("its lines are 1 to {lines}"))
        );
    }
    let own = || read.explanation.blocks.iter().filter(|block| *block.place.file == *name);
    let starts = || own().map(|block| block.place.line);
    // What is read from a code block starts below its opening fence.
    let first_in_code = code_around(&read.texts[name], line)
        .and_then(|code| starts().filter(|start| code.contains(start)).min());
    let Some(start) = starts().filter(|start| *start <= line).max().max(first_in_code) else {
        return Ok(format!("{}:{line}: nothing was read from this line or above it\n", read.shown(name)));
    };
    let mut blocks: Vec<&Explained> = own().filter(|block| block.place.line == start).collect();
    if blocks.iter().any(|block| !block.is_prose) {
        blocks.retain(|block| !block.is_prose || !block.rulings.is_empty());
    }
    // A page that several others include is read once for each.
    blocks.dedup_by(|a, b| a.label == b.label);
    let mut text = String::new();
    for block in blocks {
        _ = writeln!(text, "{}: {}", at(&block.place, read), block.label);
        text += &rulings(&block.rulings, read);
    }
    Ok(text)
}

/// The lines of the code block that a line is in, with its fences.
fn code_around(page: &str, line: u32) -> Option<RangeInclusive<u32>> {
    let breaks: Vec<_> = page.match_indices('\n').map(|(at, _)| at).collect();
    let line_at =
        |byte: usize| u32::try_from(breaks.partition_point(|at| *at < byte) + 1).unwrap_or(u32::MAX);
    Parser::new(page)
        .into_offset_iter()
        .filter(|(event, _)| matches!(event, Event::Start(Tag::CodeBlock(_))))
        .map(|(_, bytes)| line_at(bytes.start)..=line_at(bytes.end.saturating_sub(1)))
        .find(|lines| lines.contains(&line))
}

fn operation(checked: &Checked, subject: &str) -> Result<String, Error> {
    let (model, read) = (&checked.model().0, &checked.read);
    let is_it = |operation: &&Operation| match route(subject) {
        Some((method, path)) => {
            method == operation.method
                && [bare(&operation.path), bare(&format!("{}{}", model.base_path, operation.path))]
                    .contains(&bare(&path))
        }
        None => operation.id == subject,
    };
    let Some(operation) = model.operations.iter().find(is_it) else {
        return Err(no_operation(checked, subject));
    };
    let (origin, base_path) = match &operation.server {
        Some(server) => (server.origin.as_ref().or(model.origin.as_ref()), &server.base_path),
        None => (model.origin.as_ref(), &model.base_path),
    };
    let mut parts = vec![(
        format!("URL: {}{base_path}{}", origin.map_or("", String::as_str), operation.path),
        &operation.place,
    )];
    for parameter in &operation.parameters {
        let (field, location) = (&parameter.field, format!("{:?}", parameter.location).to_lowercase());
        let mark = if field.required { "required" } else { "optional" };
        parts
            .push((format!("{location} `{}`: {}, {mark}", field.name, field.shape.describe()), &field.place));
    }
    parts.extend(
        operation
            .body
            .iter()
            .map(|body| (format!("body: {}, as {}", body.shape.describe(), body.sent_as()), &body.place)),
    );
    for response in &operation.responses {
        let body = response.shape.as_ref().map_or("no body".to_owned(), |shape| shape.describe());
        parts.push((format!("{}: {body}", response.status), &response.place));
    }
    for example in &model.examples {
        match &example.subject {
            Subject::Request { operation: id, .. } if *id == operation.id => {
                parts.push(("example request".to_owned(), &example.place))
            }
            Subject::Response { operation: id, status, .. } if *id == operation.id => {
                parts.push((format!("example of {status}"), &example.place))
            }
            _ => {}
        }
    }
    let mut text = format!("{}: `{}`\n", operation.route(), operation.id);
    let width = parts.iter().map(|(part, _)| part.chars().count()).max().unwrap_or(0);
    for (part, place) in parts {
        _ = writeln!(text, "  {part:width$}  {}", at(place, read));
    }
    let decided = read.explanation.operations.iter().find(|(route, _)| *route == operation.route());
    Ok(text
        + &decided
            .map_or("\nThe config gives this route.\n".to_owned(), |(_, decided)| rulings(decided, read)))
}

/// The error for a subject that is neither a block nor an operation, by what it was probably meant to be.
fn no_operation(checked: &Checked, subject: &str) -> Error {
    let file = subject.split_once(':').map_or(subject, |(file, _)| file);
    if page(&checked.read, file).is_some() {
        return Error::new(format!("`{subject}` names no line"))
            .help(format!("a block is given as FILE:LINE, like `{file}:12`"));
    }
    let operations = &checked.model().0.operations;
    let error = Error::new(format!("there is no operation `{subject}`"));
    let path = subject.rsplit(' ').next().unwrap_or(subject);
    let at_path = operations.iter().filter(|operation| bare(&operation.path) == bare(path));
    let routes: Vec<_> = at_path.map(|operation| format!("`{}`", operation.route())).collect();
    if !routes.is_empty() {
        return error.help(format!("that path has {}", routes.join(", ")));
    }
    let is_route = subject.contains([' ', '/']);
    let known: Vec<_> =
        operations.iter().map(|it| if is_route { it.route() } else { it.id.clone() }).collect();
    error.help(suggestion(subject, known.iter().map(String::as_str)))
}

/// A path without its final slash and the names of its parameters.
fn bare(path: &str) -> String {
    skeleton(path.trim_end_matches('/'))
}

/// Rows that were decided alike are shown together.
fn rulings(all: &[Ruling], read: &Read) -> String {
    let votes = |ruling: &Ruling| {
        ruling.votes.iter().map(|vote| (vote.answer.clone(), vote.rule.clone())).collect::<Vec<_>>()
    };
    let mut text = String::new();
    for alike in all.chunk_by(|a, b| {
        a.question == "place" && b.question == "place" && votes(a) == votes(b) && a.choices == b.choices
    }) {
        let (ruling, subjects) =
            (&alike[0], alike.iter().map(|ruling| ruling.subject.as_str()).collect::<Vec<_>>());
        _ = writeln!(
            text,
            "\n{}: {}{}",
            subjects.join(", "),
            ruling.answer(),
            if ruling.is_doubtful { " (unsure)" } else { "" }
        );
        let mut answer = ruling.answer();
        for vote in &ruling.votes {
            if vote.answer != answer {
                let rank = if answer == ruling.answer() { "runner-up" } else { "then" };
                _ = writeln!(text, "  {rank}: {}", vote.answer);
                answer = &vote.answer;
            }
            let strength = format!("{:?}", vote.strength).to_lowercase();
            _ = writeln!(
                text,
                "    {strength}, by {}/{}: {} ({})",
                ruling.question,
                vote.rule,
                vote.reason,
                at(&vote.place, read)
            );
        }
        let is_offered = |(answer, _): &&(String, String)| ruling.is_doubtful || answer != ruling.answer();
        for (index, (answer, line)) in ruling.choices.iter().filter(is_offered).enumerate() {
            if index == 0 {
                let aim = if ruling.is_doubtful { "to settle it" } else { "to change it" };
                _ = writeln!(text, "  {aim}, in specmill.yaml:");
            }
            _ = writeln!(text, "    {line}  # {answer}");
        }
    }
    text
}
