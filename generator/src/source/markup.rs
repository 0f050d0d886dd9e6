//! Small pieces of syntax that both site templates and documents are made of.

use std::ops::Range;

/// The line that opens or closes a fenced block.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fence<'a> {
    pub mark: char,
    pub length: usize,
    pub info: &'a str,
}

impl<'a> Fence<'a> {
    /// `line` is without its indentation.
    pub fn read(line: &'a str) -> Option<Self> {
        let mark = line.chars().next().filter(|mark| matches!(mark, '`' | '~'))?;
        let info = line.trim_start_matches(mark);
        let length = line.len() - info.len();
        (length >= 3 && !info.contains(mark)).then(|| Self { mark, length, info: info.trim() })
    }
}

/// The length of the code span that `text` starts with, or of its backticks if they are not closed on the line.
pub(crate) fn code_span(text: &str) -> usize {
    // Looking no further keeps a line full of stray backticks linear.
    const REACH: usize = 4096;
    let bytes = text.as_bytes();
    let run = |at: usize| bytes[at..].iter().take_while(|byte| **byte == b'`').count();
    let opening = run(0);
    let mut at = opening;
    while at < bytes.len().min(REACH) && bytes[at] != b'\n' {
        let closing = run(at);
        at += closing.max(1);
        if closing == opening {
            return at;
        }
    }
    opening
}

/// The fenced blocks and code spans of a text, in order.
pub(super) fn code_ranges(text: &str) -> Vec<Range<usize>> {
    let mut ranges = Vec::new();
    let mut open: Option<(Fence, usize)> = None;
    let mut end = 0;
    for line in text.split_inclusive('\n') {
        let start = end;
        end += line.len();
        match (open, Fence::read(line.trim_start_matches([' ', '\t', '>']))) {
            (None, Some(fence)) => open = Some((fence, start)),
            (Some((opener, from)), Some(fence)) if fence.mark == opener.mark && fence.info.is_empty() => {
                ranges.push(from..end);
                open = None;
            }
            (Some(_), _) => {}
            (None, None) => {
                let mut at = 0;
                while let Some(found) = line[at..].find('`') {
                    let length = code_span(&line[at + found..]);
                    ranges.push(start + at + found..start + at + found + length);
                    at += found + length;
                }
            }
        }
    }
    ranges
}

/// One argument of a tag: `name="value"`, `"value"` or `word`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Argument<'a> {
    pub name: Option<&'a str>,
    pub value: &'a str,
    pub quoted: bool,
}

/// The arguments of an HTML or JSX tag, a shortcode or a template tag.
pub(crate) fn arguments(text: &str) -> Vec<Argument<'_>> {
    let mut arguments = Vec::new();
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        if rest.is_empty() {
            return arguments;
        }
        let after_name = rest.trim_start_matches(|c: char| c.is_alphanumeric() || "_-:@.".contains(c));
        let word = &rest[..rest.len() - after_name.len()];
        let named = match after_name.trim_start().strip_prefix('=') {
            Some(value) if !word.is_empty() => Some((word, value)),
            _ => {
                word.strip_suffix(':').filter(|_| after_name.starts_with(' ')).map(|name| (name, after_name))
            }
        };
        let (value, quoted, after) = value(named.map_or(rest, |(_, value)| value.trim_start()));
        arguments.push(Argument { name: named.map(|(name, _)| name), value, quoted });
        rest = after;
    }
}

fn value(text: &str) -> (&str, bool, &str) {
    for (open, close) in [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’')] {
        if let Some(inside) = text.strip_prefix(open) {
            let (value, rest) = inside.split_once(close).unwrap_or((inside, ""));
            return (value, true, rest);
        }
    }
    if text.starts_with('{') {
        let mut depth = 0;
        let end = text.find(|c| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            depth == 0
        });
        if let Some(end) = end {
            return (text[1..end].trim().trim_matches(['"', '\'', '`']), true, &text[end + 1..]);
        }
    }
    let end = text.find(char::is_whitespace).unwrap_or(text.len());
    (text[..end].trim_end_matches(','), false, &text[end..])
}
