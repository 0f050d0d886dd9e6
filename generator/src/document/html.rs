//! HTML and JSX tags, and how to tell them from `Array<String>` and `/users/<id>`.

use std::collections::{BTreeMap, HashMap};

use pulldown_cmark::{Event, Parser};

use crate::source::markup::{arguments, code_span};

#[derive(Clone, Copy, Debug)]
pub(super) struct Tag<'a> {
    /// As written.
    pub name: &'a str,
    pub closing: bool,
    pub self_closing: bool,
    attributes: &'a str,
    pub length: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Element {
    Heading(u8),
    Table,
    Pre,
    List,
    Item,
    /// It sets its content apart, and no more.
    Division,
    /// Its content is not shown.
    Hidden,
    Break,
    Link,
    Code,
    Strong,
    Emphasis,
    Struck,
    /// Any other tag within a line.
    Span,
    Component,
    Unknown,
}

impl<'a> Tag<'a> {
    /// The tag that `text` starts with.
    pub fn read(text: &'a str) -> Option<Self> {
        let inside = text.strip_prefix('<')?;
        let closing = inside.starts_with('/');
        let inside = &inside[usize::from(closing)..];
        let rest = inside.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "-._".contains(c));
        let name = &inside[..inside.len() - rest.len()];
        if !name.starts_with(|c: char| c.is_ascii_alphabetic())
            || !rest.starts_with([' ', '\t', '\n', '/', '>'])
        {
            return None;
        }
        let bytes = rest.as_bytes();
        let (mut at, mut braces) = (0, 0);
        loop {
            match *bytes.get(at)? {
                quote @ (b'"' | b'\'') if braces == 0 && rest[..at].trim_end().ends_with('=') => {
                    at += 1 + rest[at + 1..].find(char::from(quote))?;
                }
                b'{' if braces < 8 => braces += 1,
                b'}' if braces > 0 => braces -= 1,
                b'>' if braces == 0 => break,
                b'<' | b'{' if braces == 0 || braces == 8 => return None,
                b'\n' if bytes.get(at + 1) == Some(&b'\n') && braces == 0 => return None,
                _ => {}
            }
            at += 1;
        }
        let self_closing = rest[..at].ends_with('/');
        let attributes = rest[..at - usize::from(self_closing)].trim();
        Some(Self { name, closing, self_closing, attributes, length: text.len() - rest.len() + at + 1 })
    }

    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub fn attributes(&self) -> BTreeMap<String, String> {
        let entries = arguments(self.attributes).into_iter().map(|argument| match argument.name {
            Some(name) => (name.trim_start_matches(':').to_lowercase(), decode_entities(argument.value)),
            None => (argument.value.to_lowercase(), "true".to_owned()),
        });
        entries.collect()
    }

    /// The fragment that leads to it.
    pub fn anchor(&self) -> Option<String> {
        let mut attributes = self.attributes();
        attributes.remove("id").or_else(|| attributes.remove("name").filter(|_| self.is("a")))
    }

    pub fn element(&self) -> Element {
        let is_capitalised = self.name.starts_with(|c: char| c.is_ascii_uppercase());
        let is_component = is_capitalised && self.name.contains(|c: char| c.is_ascii_lowercase());
        match &*self.name.to_ascii_lowercase() {
            "table" => Element::Table,
            "br" | "hr" => Element::Break,
            _ if is_component => Element::Component,
            name @ ("h1" | "h2" | "h3" | "h4" | "h5" | "h6") => Element::Heading(name.as_bytes()[1] - b'0'),
            "pre" => Element::Pre,
            "ul" | "ol" | "dl" => Element::List,
            "li" | "dt" => Element::Item,
            "p" | "div" | "dd" | "section" | "article" | "main" | "aside" | "header" | "footer"
            | "details" | "summary" | "blockquote" | "center" | "figure" | "figcaption" | "html" | "body"
            | "template" | "thead" | "tbody" | "tfoot" | "tr" | "td" | "th" | "caption" | "colgroup"
            | "form" => Element::Division,
            "head" | "title" | "script" | "style" | "nav" | "svg" | "button" | "noscript" => Element::Hidden,
            "a" => Element::Link,
            "code" | "tt" | "kbd" | "samp" => Element::Code,
            "b" | "strong" => Element::Strong,
            "i" | "em" | "var" | "cite" | "dfn" => Element::Emphasis,
            "s" | "del" | "strike" => Element::Struck,
            "span" | "font" | "u" | "ins" | "sup" | "sub" | "small" | "big" | "mark" | "abbr" | "q"
            | "nobr" | "wbr" | "img" | "picture" | "source" | "video" | "iframe" | "label" | "input"
            | "time" | "meta" | "link" | "col" => Element::Span,
            name if is_capitalised || name.contains('-') => Element::Component,
            _ => Element::Unknown,
        }
    }

    /// Whether it is markup rather than a placeholder or a type's parameter. `closed` says that a closing tag follows.
    pub fn is_markup(&self, before: &str, closed: bool) -> bool {
        let has_values = self.attributes.contains('=');
        match self.element() {
            Element::Unknown => false,
            Element::Break => true,
            _ if self.closing || self.self_closing || has_values => true,
            Element::Component => {
                closed && !before.ends_with(|c: char| c.is_ascii_alphanumeric() || c == '/')
            }
            _ => closed || ["li", "ul", "ol", "p", "dt", "dd", "wbr"].iter().any(|name| self.is(name)),
        }
    }
}

/// The offset of the last closing tag of each name in a text.
#[derive(Debug, Default)]
pub(super) struct Closers(HashMap<String, usize>);

impl Closers {
    pub fn of(text: &str) -> Self {
        let tags = text.match_indices("</").filter_map(|(at, _)| Some((Tag::read(&text[at..])?, at)));
        Self(tags.map(|(tag, at)| (tag.name.to_ascii_lowercase(), at)).collect())
    }

    pub fn follow(&self, tag: &Tag, offset: usize) -> bool {
        self.0.get(&tag.name.to_ascii_lowercase()).is_some_and(|last| *last > offset)
    }
}

/// The tags of a text with their offsets, but for those in code spans and comments.
pub(super) fn tags(text: &str) -> impl Iterator<Item = (usize, Tag<'_>)> {
    let mut at = 0;
    let mut comments_close = true;
    std::iter::from_fn(move || {
        loop {
            at += text[at..].find(['<', '`'])?;
            let rest = &text[at..];
            if let Some(tag) = Tag::read(rest).filter(|_| !text[..at].ends_with('\\')) {
                at += tag.length;
                return Some((at - tag.length, tag));
            } else if rest.starts_with("<!--") && comments_close {
                let end = rest.find("-->");
                comments_close = end.is_some();
                at += end.unwrap_or(1);
            } else {
                at += code_span(rest).max(1);
            }
        }
    })
}

/// Where the content of the element that `text` starts with ends, and where its closing tag does.
pub(super) fn element_end(text: &str, opener: &Tag) -> Option<(usize, usize)> {
    let closers = text.match_indices("</").filter_map(|(at, _)| Some((at, Tag::read(&text[at..])?)));
    // A heading ends at the closing tag of any level.
    let is_heading = |tag: &Tag| matches!(tag.element(), Element::Heading(_));
    let mut ends = closers.filter(|(at, tag)| {
        *at >= opener.length && (tag.is(opener.name) || is_heading(opener) && is_heading(tag))
    });
    ends.next().map(|(at, tag)| (at, at + tag.length))
}

pub(super) fn decode_entities(text: &str) -> String {
    let mut parts = text.split('&');
    let mut decoded = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let after_name = part.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '#');
        let rest = after_name.strip_prefix(';').unwrap_or(part);
        match &part[..part.len() - rest.len()] {
            "" => decoded.push('&'),
            "quot;" => decoded.push('"'),
            "nbsp;" => decoded.push(' '),
            name => {
                for event in Parser::new(&format!("&{name}")) {
                    if let Event::Text(text) = event {
                        decoded.push_str(&text);
                    }
                }
            }
        }
        decoded.push_str(rest);
    }
    decoded
}
