//! Shortcodes and a site's own template tags, rewritten as the Markdown or the components that they stand for.

use super::{
    markup::arguments,
    template::Template,
    tokens::{Kind, Token},
};
use crate::vocabulary::pages as words;

/// The name that `endname` or `/name` closes.
pub(super) fn closed_by(name: &str) -> Option<&str> {
    name.strip_prefix('/')
        .or_else(|| name.strip_prefix("end").filter(|_| !name.starts_with("endpoint")))
        .map(|name| name.trim_start_matches([' ', '_', '-']))
}

/// None leaves it as written.
pub(super) fn rewrite(template: &Template, token: &Token) -> Option<String> {
    let (Kind::Tag { name, arguments: given } | Kind::Shortcode { name, arguments: given }) = token.kind
    else {
        return None;
    };
    let self_closing = given.trim_end().ends_with(" /") || given.trim() == "/" || given.ends_with("\"/");
    let given = arguments(if self_closing { given.trim_end().trim_end_matches('/') } else { given });
    let first = given.first().map_or("", |argument| argument.value);
    let closes = closed_by(name);
    let name = closes.unwrap_or(name);
    if token.in_code {
        return None;
    } else if words::LINK_TAGS.contains(&name) && !template.closed.contains(name) {
        return Some(first.to_owned());
    } else if let Some((_, text)) = words::MARK_TAGS.iter().find(|(tag, _)| *tag == name && given.is_empty())
        && !template.closed.contains(name)
    {
        return Some((*text).to_owned());
    } else if matches!(name, "highlight" | "codeblock") {
        return Some(match template.indent(token) {
            Some(_) => format!("```{first}"),
            None => format!("\n```{first}\n"),
        });
    }
    // A component's name starts with a capital letter.
    let mut component: String =
        name.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '-' }).collect();
    if !component.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return Some(String::new());
    }
    component[..1].make_ascii_uppercase();
    if closes.is_some() {
        return Some(format!("</{component}>"));
    }
    let mut tag = format!("<{component}");
    let mut position = 0;
    for argument in given {
        let value = argument.value.replace('"', "&quot;").replace('\n', " ");
        // An attribute's name cannot start with a digit.
        let name = argument.name.map_or_else(|| format!("_{position}"), str::to_owned);
        position += usize::from(argument.name.is_none());
        tag.push_str(&format!(" {name}=\"{value}\""));
    }
    Some(tag + if template.closed.contains(name) && !self_closing { ">" } else { " />" })
}
