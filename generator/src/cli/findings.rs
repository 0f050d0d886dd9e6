//! Findings as text for people, and as lines for programs.

use std::{collections::BTreeMap, ops::Range};

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Renderer, Snippet};
use serde_json::json;

use crate::{Finding, Severity, finding, model::Place, pipeline::Read};

/// How many further places of one cause are named. `--format json` has them all.
const MOST_PLACES: usize = 8;

/// As rustc shows them: each cause once, with the lines that disagree.
pub(super) fn text<'a>(findings: impl IntoIterator<Item = &'a Finding>, read: &Read) -> String {
    let mut lines = Lines { read, by_file: BTreeMap::new() };
    let renderer = Renderer::styled();
    let mut text = String::new();
    for cause in finding::by_cause(findings) {
        let first = cause[0];
        let level = match first.severity() {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let mut group = Group::with_title(level.primary_title(first.message()).id(first.code()))
            .element(lines.excerpt(&first.place, AnnotationKind::Primary, None));
        for (place, label) in &first.related {
            group = group.element(lines.excerpt(place, AnnotationKind::Context, Some(label)));
        }
        if cause.len() > 1 {
            group = group.element(Level::NOTE.message(other_places(&cause[1..], read)));
        }
        // Unlike a title, a message is printed as it is, and this one may quote the pages.
        let help = first
            .help()
            .map(|help| Level::HELP.message(help.replace(|c: char| c.is_control() && c != '\n', " ")));
        text += &renderer.render(&[group.elements(help)]);
        text += "\n\n";
    }
    text
}

fn other_places(others: &[&Finding], read: &Read) -> String {
    let named = others.iter().take(MOST_PLACES).map(|it| format!("{}:{}", read.shown(it.file()), it.line()));
    let rest = (others.len() > MOST_PLACES).then(|| format!("and {} more", others.len() - MOST_PLACES));
    format!("also at {}", named.chain(rest).collect::<Vec<_>>().join("\n        "))
}

/// The lines of the files that findings point into, each file split once.
struct Lines<'a> {
    read: &'a Read,
    by_file: BTreeMap<&'a str, Vec<&'a str>>,
}

impl<'a> Lines<'a> {
    fn excerpt(&mut self, place: &Place, kind: AnnotationKind, label: Option<&'a String>) -> Element<'a> {
        let (path, number) = (self.read.shown(&place.file), place.line as usize);
        let line = self.read.texts.get_key_value(&place.file).and_then(|(file, text)| {
            self.by_file
                .entry(file)
                .or_insert_with(|| text.lines().collect())
                .get(number.checked_sub(1)?)
                .copied()
        });
        match line {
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
pub(super) fn json(findings: &[Finding]) -> String {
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
    findings.iter().map(line).collect()
}

/// Workflow commands, which GitHub Actions shows beside the lines of a pull request.
pub(super) fn github(findings: &[Finding], read: &Read) -> String {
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
    findings.iter().map(line).collect()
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
