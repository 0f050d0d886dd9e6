//! Findings as text for people, and as lines for programs.

use std::{cmp::Reverse, collections::BTreeMap, ops::Range};

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Renderer, Snippet};
use clap::builder::styling::Style;
use serde_json::json;

use super::{
    summary::count,
    terminal::{BAD, DOUBTFUL, GOOD, printable},
};
use crate::{Finding, Severity, extract::codes::UNSURE, finding, model::Place, pipeline::Read};

/// How many further places of one cause are named, unless all are asked for.
const MOST_PLACES: usize = 8;

/// With more causes than this, output is long: only the first errors keep their excerpts.
const MOST_EXCERPTS: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    /// Brief where the output would be long.
    Fitting,
    Full,
}

/// Each cause once: errors first, then doubts about calls, then the others by their codes.
pub(super) fn text(findings: &[&Finding], read: &Read, detail: Detail) -> String {
    let mut causes = finding::by_cause(findings.iter().copied());
    let is_long = causes.len() > MOST_EXCERPTS;
    causes.sort_by_key(|cause| rank(cause[0]));
    let in_full = match detail {
        Detail::Fitting if is_long => {
            causes.iter().take(MOST_EXCERPTS).filter(|cause| cause[0].severity() == Severity::Error).count()
        }
        _ => causes.len(),
    };
    let most_places = if detail == Detail::Full { usize::MAX } else { MOST_PLACES };
    let mut lines = Lines::of(read);
    let mut text: String = causes[..in_full].iter().map(|cause| lines.in_full(cause, most_places)).collect();
    for of_code in causes[in_full..].chunk_by(|a, b| a[0].code == b[0].code) {
        text.extend(of_code.iter().map(|cause| in_brief(cause, read)));
        text += "\n";
    }
    if is_long {
        text += &tally(&causes);
        if in_full < causes.len() {
            text +=
                "For excerpts and help, add `--verbose` to `specmill check`; for one code, `--code CODE`.\n";
        }
        text += "\n";
    }
    text
}

fn rank(finding: &Finding) -> (Reverse<Severity>, bool, &'static str) {
    (Reverse(finding.severity()), finding.code != UNSURE, finding.code.name)
}

fn style(severity: Severity) -> Style {
    match severity {
        Severity::Error => BAD,
        Severity::Warning => DOUBTFUL,
        Severity::Note => GOOD,
    }
}

/// One line, which editors and terminals can follow to its place.
fn in_brief(cause: &[&Finding], read: &Read) -> String {
    let (first, style) = (cause[0], style(cause[0].severity()));
    let place = printable(&format!("{}:{}:{}", read.shown(first.file()), first.line(), first.column()));
    let message = printable(&first.message().replace('\n', " "));
    let others = if cause.len() > 1 { format!(" (and {} more)", cause.len() - 1) } else { String::new() };
    format!("{place}: {style}{}[{}]{style:#}: {message}{others}\n", first.severity(), first.code())
}

/// A line for each code. The causes of one code stand together.
fn tally(causes: &[Vec<&Finding>]) -> String {
    let places = |of_code: &[Vec<&Finding>]| of_code.iter().map(Vec::len).sum::<usize>();
    let mut codes: Vec<_> = causes.chunk_by(|a, b| a[0].code == b[0].code).collect();
    codes.sort_by_key(|of_code| (Reverse(of_code[0][0].severity()), Reverse(places(of_code))));
    let width = codes.iter().map(|of_code| of_code[0][0].code().len()).max().unwrap_or_default();
    let line = |of_code: &[Vec<&Finding>]| {
        let (severity, code, style) =
            (of_code[0][0].severity(), of_code[0][0].code(), style(of_code[0][0].severity()));
        let (places, causes) = (places(of_code), count(of_code.len(), "cause"));
        format!("{places:>10} {style}{:7}{style:#}  {code:width$}  {causes}\n", severity.to_string())
    };
    codes.into_iter().map(line).collect()
}

fn other_places(others: &[&Finding], read: &Read, most: usize) -> String {
    let named = others.iter().take(most).map(|it| format!("{}:{}", read.shown(it.file()), it.line()));
    let rest = (others.len() > most).then(|| format!("and {} more", others.len() - most));
    format!("also at {}", named.chain(rest).collect::<Vec<_>>().join("\n        "))
}

/// The lines of the files that findings point into, each file split once.
pub(super) struct Lines<'a> {
    read: &'a Read,
    by_file: BTreeMap<&'a str, Vec<&'a str>>,
}

impl<'a> Lines<'a> {
    pub fn of(read: &'a Read) -> Self {
        Self { read, by_file: BTreeMap::new() }
    }

    pub fn at(&mut self, place: &Place) -> Option<&'a str> {
        let (file, text) = self.read.texts.get_key_value(&place.file)?;
        let lines = self.by_file.entry(file).or_insert_with(|| text.lines().collect());
        lines.get((place.line as usize).checked_sub(1)?).copied()
    }

    /// As rustc shows it, with the lines that disagree.
    fn in_full(&mut self, cause: &[&'a Finding], most_places: usize) -> String {
        let first = cause[0];
        let level = match first.severity() {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let mut group = Group::with_title(level.primary_title(first.message()).id(first.code()))
            .element(self.excerpt(&first.place, AnnotationKind::Primary, None));
        for (place, label) in &first.related {
            group = group.element(self.excerpt(place, AnnotationKind::Context, Some(label)));
        }
        if cause.len() > 1 {
            group = group.element(Level::NOTE.message(other_places(&cause[1..], self.read, most_places)));
        }
        // Unlike a title, a message is printed as it is, and this one may quote the pages.
        let help = first
            .help()
            .map(|help| Level::HELP.message(help.replace(|c: char| c.is_control() && c != '\n', " ")));
        Renderer::styled().render(&[group.elements(help)]) + "\n\n"
    }

    pub fn excerpt(&mut self, place: &Place, kind: AnnotationKind, label: Option<&'a String>) -> Element<'a> {
        let (path, number) = (self.read.shown(&place.file), place.line as usize);
        match self.at(place) {
            Some(line) => {
                let mark = kind.span(token_at(line, place.column as usize)).label(label.map(String::as_str));
                Snippet::source(line).line_start(number).path(path).annotation(mark).into()
            }
            None => Origin::path(path).line(number).char_column(place.column as usize).into(),
        }
    }
}

/// The bytes to underline, since a place has no length: the quoted string or the word that starts there.
fn token_at(line: &str, column: usize) -> Range<usize> {
    let start = line.char_indices().nth(column.saturating_sub(1)).map_or(line.len(), |(at, _)| at);
    // A row's or a heading's place is its mark, which says little by itself.
    let rest = line[start..].trim_start_matches(['|', '#', ' ', '\t']);
    let Some(first) = rest.chars().next() else { return start..line.len() };
    let after = &rest[first.len_utf8()..];
    let closing = "\"'`".contains(first).then(|| after.find(first)).flatten().map(|at| at + 1);
    let word = || after.find(|c: char| c.is_whitespace() || "|,".contains(c)).unwrap_or(after.len());
    start..line.len() - after.len() + closing.unwrap_or_else(word)
}

/// An object on a line for each place.
pub(super) fn json(findings: &[&Finding]) -> String {
    let line = |finding: &Finding| {
        let related = finding.related.iter().map(|(place, label)| {
            json!({ "file": place.file, "line": place.line, "column": place.column, "message": label })
        });
        let object = json!({
            "code": finding.code(),
            "severity": finding.severity().to_string(),
            "file": finding.file(),
            "line": finding.line(),
            "column": finding.column(),
            "message": finding.message(),
            "help": finding.help(),
            "operation": finding.operation(),
            "related": related.collect::<Vec<_>>(),
        });
        format!("{object}\n")
    };
    findings.iter().copied().map(line).collect()
}

/// Workflow commands, which GitHub Actions shows beside the lines of a pull request.
pub(super) fn github(findings: &[&Finding], read: &Read) -> String {
    let line = |finding: &Finding| {
        let level = match finding.severity() {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "notice",
        };
        let mut message = finding.message.clone();
        for (place, label) in &finding.related {
            message += &format!("\n{}:{}: {label}", read.shown(&place.file), place.line);
        }
        message.extend(finding.help().map(|help| format!("\nhelp: {help}")));
        let (file, message) = (github_property(&read.shown(finding.file())), github_message(&message));
        let (line, column, code) = (finding.line(), finding.column(), finding.code());
        format!("::{level} file={file},line={line},col={column},title={code}::{message}\n")
    };
    findings.iter().copied().map(line).collect()
}

fn github_message(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn github_property(text: &str) -> String {
    github_message(text).replace(':', "%3A").replace(',', "%2C")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_underline_covers_one_token() {
        for (line, column, token) in [
            (r#"  "größe": "a b","#, 3, r#""größe""#),
            (r#"  "größe": "a b","#, 12, r#""a b""#),
            ("|名字|string|", 2, "名字"),
            ("| id | integer |", 1, "| id"),
            ("short", 40, ""),
        ] {
            assert_eq!(&line[token_at(line, column)], token);
        }
    }

    #[test]
    fn text_cannot_start_another_workflow_command() {
        assert_eq!(github_message("100%\r\n::error::x"), "100%25%0D%0A::error::x");
        assert_eq!(github_property("a,b:c.md"), "a%2Cb%3Ac.md");
    }
}
