//! Code: in fences, in `<pre>`, and JSON that stands bare in prose.

use std::ops::Range;

use super::{
    Code, codes,
    html::{self, Element, Tag},
    line::Line,
};
use crate::{
    finding::Finding,
    source::{
        Traced,
        markup::{Fence, arguments},
    },
};

/// Code from its lines, each a range of `page`.
pub(super) fn of_lines(page: &Traced, start: usize, lines: impl IntoIterator<Item = Range<usize>>) -> Code {
    let mut code = Code { place: page.place(start), ..Code::default() };
    for range in lines {
        let line = &page.text()[range.clone()];
        let indent = line.len() - line.trim_start_matches([' ', '\t']).len();
        let mut place = page.place(range.start + indent);
        // An include may have added indentation that its file lacks. Columns count from the file's.
        let kept = indent.min(place.column.saturating_sub(1) as usize);
        place.column -= kept as u32;
        if !code.lines.is_empty() {
            code.text.push('\n');
        }
        code.text.push_str(&line[indent - kept..]);
        code.lines.push(place);
    }
    code
}

pub(super) fn of_range(page: &Traced, start: usize, range: Range<usize>) -> Code {
    let mut at = range.start;
    let lines = page.text()[range].trim_end().split('\n').map(|line| {
        at += line.len() + 1;
        at - line.len() - 1..at - 1
    });
    of_lines(page, start, lines)
}

/// The block that `opener` opens, and the offset after it. `indent` is that of the opener's line as written.
pub(super) fn fenced(
    page: &Traced,
    opener: &Line,
    fence: &Fence,
    indent: usize,
    findings: &mut Vec<Finding>,
) -> (Code, usize) {
    let text = page.text();
    let (language, title, first_line) = info(fence.info);
    let mut lines: Vec<_> =
        first_line.then(|| opener.end() - fence.info.len()..opener.end()).into_iter().collect();
    let may_nest = matches!(&*language, "md" | "markdown" | "mdx");
    let has_no_headings = language.starts_with("js") || matches!(&*language, "javascript" | "http");
    let (mut at, mut nested, mut closed) = (opener.next, false, false);
    // Where it most likely ends if it is never closed.
    let mut likely_end = None;
    let mut after_blank = false;
    while let Some(line) = Line::within_quotes(text, at, opener.quotes) {
        let start = content_start(text, &line, indent);
        match Fence::read(line.text).filter(|other| other.mark == fence.mark) {
            Some(other) if other.info.is_empty() => {
                closed = other.length >= fence.length || !(may_nest || nested);
                nested = false;
            }
            Some(other) if other.length < fence.length || may_nest => nested = true,
            // The next block opens, or else the closer repeats the language.
            Some(other) if after_blank || likely_end.is_some() || other.info != fence.info => break,
            Some(_) => closed = true,
            None if line.text.ends_with("```")
                && fence.mark == '`'
                && line.text.matches("```").count() == 1 =>
            {
                lines.push(start..line.start + line.text.trim_end_matches('`').len());
                closed = true;
            }
            None if after_blank && line.indent == 0 && line.is_heading() && line.text.starts_with("##") => {
                likely_end = likely_end.or(Some((lines.len(), at)));
                if has_no_headings && ends_value(text, &lines) {
                    break;
                }
            }
            None if after_blank && line.text.starts_with(char::is_alphabetic) && ends_value(text, &lines) => {
                likely_end = likely_end.or(Some((lines.len(), at)));
            }
            None => {}
        }
        at = line.next;
        if closed {
            break;
        }
        after_blank = line.is_blank();
        lines.push(start..line.end());
    }
    if !closed {
        // Going back only when little was read past keeps a page of unclosed fences linear.
        if let Some((count, offset)) = likely_end.filter(|_| at < text.len() || !may_nest && !nested) {
            lines.truncate(count);
            at = offset;
        }
        let help = format!("end it with a line of {}", fence.mark.to_string().repeat(fence.length.min(8)));
        let place = page.place(opener.start);
        findings.push(
            Finding::new(codes::UNCLOSED_BLOCK, &place, "this code block is never closed").with_help(help),
        );
    }
    while lines.pop_if(|line| text[line.clone()].trim().is_empty()).is_some() {}
    (Code { language, title, ..of_lines(page, opener.start, lines) }, at)
}

fn ends_value(text: &str, lines: &[Range<usize>]) -> bool {
    lines
        .iter()
        .rev()
        .find(|line| !line.is_empty())
        .is_some_and(|line| text[line.clone()].ends_with(['}', ']']))
}

/// Where a line's code starts: with the indentation that it has beyond the fence's.
pub(super) fn content_start(text: &str, line: &Line, fence_indent: usize) -> usize {
    if line.is_blank() {
        return line.start;
    }
    let mut surplus = line.indent.saturating_sub(fence_indent);
    let blanks = text[..line.start].bytes().rev().take_while(|byte| {
        let is_kept = surplus > 0 && matches!(byte, b' ' | b'\t');
        surplus = surplus.saturating_sub(if *byte == b'\t' { 4 } else { 1 });
        is_kept
    });
    line.start - blanks.count()
}

/// The language and the title, and whether the info string is in truth the first line of the code.
fn info(info: &str) -> (String, String, bool) {
    let second_word = info.split_whitespace().nth(1).unwrap_or_default();
    let is_route = info.starts_with(|c: char| c.is_ascii_uppercase())
        && second_word.starts_with(['/', 'h'])
        && second_word.contains('/');
    if is_route || matches!(info, "{" | "[" | "[{") || starts_json(info) || info.starts_with("curl -") {
        return (String::new(), String::new(), true);
    }
    let info = info.trim_start_matches(['{', '.', ' ']);
    let rest = info.trim_start_matches(|c: char| c.is_alphanumeric() || "+-_#/".contains(c));
    let (language, rest) =
        if rest.starts_with('=') { ("", info) } else { (&info[..info.len() - rest.len()], rest) };
    let named =
        arguments(rest).into_iter().find(|given| matches!(given.name, Some("title" | "label" | "tab")));
    let title = named.map_or(rest.trim_matches([' ', ':', ',', '[', ']', '}']), |argument| argument.value);
    (language.to_lowercase().trim_start_matches("language-").to_owned(), title.to_owned(), false)
}

/// The content of the `<pre>` at `start`, up to `end`, without the tags that colour it.
pub(super) fn preformatted(page: &Traced, opener: &Tag, start: usize, end: usize) -> Code {
    let mut language = language_of(opener);
    let mut plain = Traced::default();
    let mut at = start + opener.length;
    let text = &page.text()[..end];
    while let Some(found) = text[at..].find(['<', '&']) {
        plain.push_slice(page, at..at + found);
        at += found;
        let rest = &text[at..];
        let is_styling =
            |tag: &Tag| !matches!(tag.element(), Element::Unknown | Element::Component | Element::Hidden);
        let name_end = rest[1..].find(|c: char| !c.is_ascii_alphanumeric() && c != '#').map(|end| end + 1);
        let length = match (Tag::read(rest).filter(is_styling), name_end) {
            (Some(tag), _) => {
                language = language.or_else(|| language_of(&tag).filter(|_| tag.is("code")));
                let ends_line = tag.is("br") || tag.is("div") && tag.closing;
                plain.push_filler(if ends_line && !rest[tag.length..].starts_with('\n') { "\n" } else { "" });
                tag.length
            }
            (None, Some(end)) if rest.starts_with('&') && rest[end..].starts_with(';') => {
                plain.push_replacement(&html::decode_entities(&rest[..=end]), page, at);
                end + 1
            }
            _ => {
                plain.push_slice(page, at..at + 1);
                1
            }
        };
        at += length;
    }
    plain.push_slice(page, at..end);
    let first = plain.len() - plain.text().trim_start_matches('\n').len();
    Code {
        language: language.unwrap_or_default(),
        place: page.place(start),
        ..of_range(&plain, 0, first..plain.len())
    }
}

fn language_of(tag: &Tag) -> Option<String> {
    let mut attributes = tag.attributes();
    let named = ["lang", "data-lang", "data-language"].into_iter().find_map(|name| attributes.remove(name));
    let by_class = || {
        let mut classes = attributes.get("class")?.split(' ');
        let language = classes.find_map(|class| {
            class
                .strip_prefix("language-")
                .or(class.strip_prefix("lang-"))
                .or((class == "json").then_some(class))
        });
        language.map(str::to_owned)
    };
    named.or_else(by_class).map(|language| language.to_lowercase())
}

/// Whether `text` starts with an object that has a quoted key, or with an array of such.
pub(super) fn starts_json(text: &str) -> bool {
    let object = text.strip_prefix('[').map_or(text, str::trim_start);
    let key = object.strip_prefix('{').and_then(|members| members.trim_start().strip_prefix(['"', '“']));
    let after_key = key.and_then(|key| key.split_once(['"', '”', '\n']));
    after_key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// The length of the JSON that `text` starts with. If its brackets never balance, it ends where prose resumes.
pub(super) fn json_length(text: &str) -> usize {
    let (mut depth, mut in_string, mut escaped) = (0_usize, false, false);
    for (at, c) in text.char_indices() {
        match c {
            '\n' => {
                in_string = false;
                let next = &text[at + 1..];
                if next.starts_with(|c: char| c.is_alphabetic() || "#|`<*".contains(c)) {
                    return at;
                }
            }
            _ if escaped => {}
            '"' | '“' | '”' => in_string = !in_string,
            '{' | '[' if !in_string => depth += 1,
            '}' | ']' if !in_string && depth <= 1 => return at + 1,
            '}' | ']' if !in_string => depth -= 1,
            _ => {}
        }
        escaped = c == '\\' && !escaped;
    }
    text.len()
}
