//! Finds the site syntax in a file: template tags, shortcodes, imports and every spelling of an include.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
};

use super::{
    folder::{extension, is_page},
    json_blocks,
    markup::{arguments, code_ranges},
};

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind<'a>,
    pub range: Range<usize>,
    /// It stands in a fenced block or a code span, where it may be an example of itself.
    pub in_code: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Kind<'a> {
    /// `{% name arguments %}`
    Tag {
        name: &'a str,
        arguments: &'a str,
    },
    /// `{{< name arguments >}}`, with a `/` before the name where it closes.
    Shortcode {
        name: &'a str,
        arguments: &'a str,
    },
    /// `{{ expression }}`
    Output(&'a str),
    Include(Vec<Include<'a>>),
    /// Markdown that says the same.
    Rewritten(String),
    /// Shows nothing: an import, a comment, or the mark of a snippet's section.
    Silent,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Include<'a> {
    /// A path, perhaps with a section or lines after it.
    pub target: &'a str,
    pub arguments: &'a str,
    /// It is shown as a block of code.
    pub as_code: bool,
}

/// The opener, the closer, and whether the file is shown as code.
const INLINE_INCLUDES: &[(&str, &str, bool)] = &[
    ("<!--@include:", "-->", false),
    ("<!-- @include:", "-->", false),
    ("!!!include(", ")!!!", false),
    ("{{#include ", "}}", false),
    ("{!", "!}", false),
];

/// The same for includes written as a link.
const LINK_INCLUDES: &[(&str, bool)] = &[("[!include", false), ("[!code", true), ("@[code", true)];

const SNIPPET: &str = "--8<--";

/// No tag is longer. Looking no further keeps a page full of openers linear.
const REACH: usize = 2048;

pub(super) fn read(text: &str, start: usize) -> Vec<Token<'_>> {
    let mut reader = Reader { text, code: None, partials: HashMap::new(), unclosed: HashSet::new() };
    let mut tokens = Vec::new();
    let bytes = text.as_bytes();
    let mut at = start;
    while at + 1 < bytes.len() {
        let starts_line = || at == start || bytes[at - 1] == b'\n';
        let may_open = match (bytes[at], bytes[at + 1]) {
            (b'{', b'%' | b'{' | b'!' | b'/' | b'#')
            | (b'[' | b'!', b'!')
            | (b'@', b'[')
            | (b'{', b'"' | b'\'') => true,
            (b'[', _) => starts_line(),
            (b'<', b'!' | b'<' | b'%' | b'A'..=b'Z') => true,
            (b'-', b'-') => bytes.get(at + 2) == Some(&b'8'),
            (b'i', b'm') | (b'e', b'x') => starts_line(),
            _ => false,
        };
        match may_open.then(|| reader.token(at)).flatten() {
            Some((kind, length)) => {
                tokens.push(Token { kind, range: at..at + length, in_code: reader.in_code(at) });
                at += length;
            }
            None => at += 1,
        }
    }
    tokens
}

struct Reader<'a> {
    text: &'a str,
    code: Option<Vec<Range<usize>>>,
    /// The pages imported as components, by the component's name.
    partials: HashMap<&'a str, &'a str>,
    /// The closers that the rest of the text lacks.
    unclosed: HashSet<&'static str>,
}

/// What stands between `open` and `close`, and the length of it all.
fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<(&'a str, usize)> {
    let (inside, _) = text.strip_prefix(open)?.split(open).next()?.split_once(close)?;
    Some((inside, open.len() + inside.len() + close.len()))
}

fn name_and_arguments(inside: &str) -> (&str, &str) {
    let inside = inside.trim_matches('-').trim();
    inside.split_once(char::is_whitespace).unwrap_or((inside, ""))
}

fn include(target: &str, as_code: bool) -> Kind<'_> {
    Kind::Include(vec![Include { target: unquoted(target), as_code, arguments: "" }])
}

fn unquoted(target: &str) -> &str {
    target.trim().trim_matches(['"', '\'', '“', '”', '‘', '’', ';'])
}

impl<'a> Reader<'a> {
    fn in_code(&mut self, at: usize) -> bool {
        let code = self.code.get_or_insert_with(|| code_ranges(self.text));
        code.get(code.partition_point(|range| range.end <= at)).is_some_and(|range| range.start <= at)
    }

    fn token(&mut self, at: usize) -> Option<(Kind<'a>, usize)> {
        let rest = &self.text[at..self.text.floor_char_boundary(at + REACH)];
        let line = rest.split('\n').next().unwrap_or_default();
        for (open, close, as_code) in INLINE_INCLUDES {
            if let Some((target, length)) = between(line, open, close).filter(|(path, _)| path.contains('.'))
            {
                return Some((include(target, *as_code), length));
            }
        }
        for (open, close) in [("{{<", ">}}"), ("{{%", "%}}")] {
            if let Some((inside, length)) = between(rest, open, close) {
                let (name, arguments) = name_and_arguments(inside);
                let name = if name == "/" { inside.trim() } else { name };
                return (!name.starts_with("/*")).then_some((Kind::Shortcode { name, arguments }, length));
            }
        }
        if let Some((inside, length)) = between(rest, "{%", "%}") {
            let (name, arguments) = name_and_arguments(inside);
            return Some((Kind::Tag { name, arguments }, length));
        }
        if let Some((inside, length)) = between(line, "{{", "}}") {
            return Some((Kind::Output(inside.trim_matches('-').trim()), length));
        }
        // JSON, which most braces start, holds none of the syntax below.
        if line.starts_with("{\"") && !line.starts_with("{\" \"}") {
            return None;
        } else if line.starts_with(SNIPPET) {
            return Some(snippet(rest, line));
        }
        if self.in_code(at) { None } else { self.outside_code(at, rest, line) }
    }

    fn outside_code(&mut self, at: usize, rest: &'a str, line: &'a str) -> Option<(Kind<'a>, usize)> {
        for (open, as_code) in LINK_INCLUDES {
            if line.get(..open.len()).is_some_and(|start| start.eq_ignore_ascii_case(open)) {
                let start = line.find("](")? + 2;
                let end = start + line[start..].find(')')?;
                let target = line[start..end].split([' ', '?']).next().unwrap_or_default();
                return Some((
                    include(target, *as_code),
                    end + 1 + usize::from(line[end..].starts_with(")]")),
                ));
            }
        }
        if let Some(target) = line.strip_prefix("<<< ").filter(|target| target.contains('/')) {
            return Some((include(target.trim().split([' ', '{']).next()?, true), line.len()));
        }
        if let Some((inside, length)) = between(rest, "<%", "%>") {
            let Some(called) = inside.trim_start_matches('=').trim().strip_prefix("partial") else {
                return Some((Kind::Silent, length));
            };
            return Some((include(arguments(called.trim_start_matches('(')).first()?.value, false), length));
        }
        if let Some((target, _)) = line.split_once(" ':include").filter(|_| line.starts_with('[')) {
            return Some((include(target.split_once("](")?.1, !is_page(target)), line.len()));
        }
        if let Some((kind, opener)) = between(line, "[block:", "]") {
            let length = self.until(at, "[/block]")?;
            let json = self.text.get(at + opener..at + length - "[/block]".len())?;
            let written = || self.text[at..at + length].to_owned();
            return Some((Kind::Rewritten(json_blocks::rewrite(kind, json).unwrap_or_else(written)), length));
        }
        if line.starts_with("{\" \"}") || line.starts_with("{' '}") {
            return Some((Kind::Rewritten(" ".into()), "{' '}".len()));
        }
        if let Some((_, length)) = between(rest, "{# ", " #}") {
            return Some((Kind::Silent, length));
        }
        if line.starts_with("{/*") && !line.starts_with("{/* #") {
            return self.until(at, "*/}").map(|length| (Kind::Silent, length));
        }
        if line.starts_with("import ") {
            return self.import(rest, line);
        }
        if ["export const ", "export default ", "export function "]
            .iter()
            .any(|start| line.starts_with(start))
        {
            let length = self.until(at, "\n\n").map_or(self.text.len() - at, |length| length - 1);
            return Some((Kind::Silent, length));
        }
        let (inside, length) = between(rest, "<", "/>").filter(|(inside, _)| !inside.contains('>'))?;
        let (name, given) = name_and_arguments(inside);
        let target = match name {
            "Snippet" | "Include" | "Partial" | "Markdown" if !self.partials.contains_key(name) => {
                arguments(given).iter().find(|given| matches!(given.name, Some("file" | "src")))?.value
            }
            _ => self.partials.get(name)?,
        };
        Some((Kind::Include(vec![Include { target, arguments: given, as_code: false }]), length))
    }

    fn until(&mut self, at: usize, close: &'static str) -> Option<usize> {
        let found = if self.unclosed.contains(close) { None } else { self.text[at..].find(close) };
        if found.is_none() {
            self.unclosed.insert(close);
        }
        found.map(|found| found + close.len())
    }

    fn import(&mut self, rest: &'a str, line: &'a str) -> Option<(Kind<'a>, usize)> {
        let last_line = if line.contains('{') { rest.find('}')? } else { 0 };
        let statement = &rest[..rest[last_line..].find('\n').map_or(rest.len(), |end| last_line + end)];
        let (names, path) = statement.rsplit_once(" from ").unwrap_or(("", &statement["import ".len()..]));
        if !path.trim_start().starts_with(['"', '\'', '“', '‘']) {
            return None;
        }
        let path = unquoted(path);
        if let Some(name) =
            names.split([' ', ',']).nth(1).filter(|_| is_page(path) && extension(path) != "txt")
        {
            self.partials.insert(name, path);
        }
        Some((Kind::Silent, statement.len()))
    }
}

/// `--8<-- "file"`, or the mark alone on the lines before and after a list of files.
fn snippet<'a>(rest: &'a str, line: &'a str) -> (Kind<'a>, usize) {
    let target = line[SNIPPET.len()..].trim();
    if target.starts_with('[') {
        return (Kind::Silent, line.find(']').map_or(line.len(), |end| end + 1));
    }
    match rest[line.len()..].split_once(SNIPPET) {
        Some((list, _)) if target.is_empty() => {
            let targets =
                list.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with(';'));
            let includes = targets.map(|target| Include { target, ..Include::default() }).collect();
            (Kind::Include(includes), line.len() + list.len() + SNIPPET.len())
        }
        _ if target.is_empty() => (Kind::Silent, line.len()),
        _ => (include(target, false), line.len()),
    }
}
