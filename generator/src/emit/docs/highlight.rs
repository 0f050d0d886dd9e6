//! Colours for JSON, shell and Rust, put in when the site is written so that it needs no library.

use super::html::Html;
use crate::model::{Json, Node, Place};

const KEY: &str = "<span class=k>";
const STRING: &str = "<span class=s>";
const LITERAL: &str = "<span class=n>";
const WORD: &str = "<span class=w>";

const KEYWORDS: [&str; 11] =
    ["curl", "export", "cargo", "use", "let", "mut", "while", "await", "async", "fn", "if"];

/// Indented JSON. `is_marked` is asked once about each value's place.
pub(super) fn json(node: &Node, is_marked: &mut impl FnMut(&Place) -> bool) -> Html {
    let mut html = Html::default();
    member(&mut html, None, node, 0, is_marked);
    html
}

fn member(
    html: &mut Html,
    key: Option<&str>,
    node: &Node,
    depth: usize,
    is_marked: &mut impl FnMut(&Place) -> bool,
) {
    let marked = is_marked(&node.place);
    html.markup(if marked { "<mark>" } else { "" });
    if let Some(key) = key {
        string(html, KEY, key).markup(": ");
    }
    match &node.json {
        Json::Null => span(html, LITERAL, "null"),
        Json::Boolean(value) => span(html, LITERAL, if *value { "true" } else { "false" }),
        Json::Number(number) => span(html, LITERAL, &number.to_string()),
        Json::String(text) => string(html, STRING, text),
        Json::Array(_) => html.markup("["),
        Json::Object(_) => html.markup("{"),
    };
    html.markup(if marked { "</mark>" } else { "" });

    let close = match node.json {
        Json::Array(_) => "]",
        Json::Object(_) => "}",
        _ => return,
    };
    let items = node.items().iter().map(|item| (None, item));
    let members = node.members().iter().map(|(key, value)| (Some(key.as_str()), value));
    let mut separator = "";
    for (key, child) in items.chain(members) {
        new_line(html.markup(separator), depth + 1);
        member(html, key, child, depth + 1, is_marked);
        separator = ",";
    }
    if node.partial {
        new_line(html.markup(separator), depth + 1).markup("…");
    }
    if node.partial || !separator.is_empty() {
        new_line(html, depth);
    }
    html.markup(close);
}

fn new_line(html: &mut Html, depth: usize) -> &mut Html {
    (0..depth).fold(html.markup("\n"), |html, _| html.markup("  "))
}

fn string<'h>(html: &'h mut Html, open: &'static str, text: &str) -> &'h mut Html {
    let quoted = serde_json::Value::from(text).to_string();
    html.markup(open).markup("\"").text(&quoted[1..quoted.len() - 1]).markup("\"</span>")
}

fn span<'h>(html: &'h mut Html, open: &'static str, text: &str) -> &'h mut Html {
    html.markup(open).text(text).markup("</span>")
}

/// One of our own shell or Rust snippets, which hold no comments, lifetimes or character literals.
pub(super) fn code(source: &str) -> Html {
    let mut html = Html::default();
    let mut rest = source;
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' | '\'' => quoted_length(rest),
            '\\' => rest.char_indices().nth(2).map_or(rest.len(), |(end, _)| end),
            _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let (token, after) = rest.split_at(length);
        match first {
            '"' | '\'' => span(&mut html, STRING, token),
            '0'..='9' => span(&mut html, LITERAL, token),
            _ if KEYWORDS.contains(&token) => span(&mut html, WORD, token),
            _ if is_word(first) && after.starts_with(['(', '!']) => span(&mut html, KEY, token),
            _ => html.text(token),
        };
        rest = after;
    }
    html
}

/// Up to and with the closing quote. A backslash escapes only between double quotes.
fn quoted_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut index = 1;
    while index < bytes.len() && bytes[index] != bytes[0] {
        index += if bytes[index] == b'\\' && bytes[0] == b'"' { 2 } else { 1 };
    }
    bytes.len().min(index + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn without_tags(html: Html) -> String {
        let text: String = html.into_string().split(['<', '>']).step_by(2).collect();
        text.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
    }

    #[test]
    fn highlighted_json_reads_as_the_json() {
        let value = serde_json::json!({"<a>": [1.5, "b\"\n", null, {}], "c": {"d": true}, "e": []});
        assert_eq!(without_tags(json(&value.clone().into(), &mut |_| true)), format!("{value:#}"));
    }

    #[test]
    fn highlighted_code_reads_as_the_code() {
        for source in ["curl 'it'\\''s <b>' \"$A\\\"é\" \\\n  -d é", "let a = f(\"\\é", "\\"] {
            assert_eq!(without_tags(code(source)), source);
        }
    }
}
