//! Callouts, tabs and other containers, whose content stands in their place.

use super::{html::Tag, line::Line};
use crate::vocabulary::pages as words;

#[derive(Debug)]
pub(super) struct Container {
    pub closer: Closer,
    pub title: String,
    /// It is shown as a [`Component`](super::Component).
    pub is_component: bool,
    /// Its title or its summary stands as a paragraph.
    pub is_labelled: bool,
    /// The columns of indentation that its content has only because it stands in containers.
    pub margin: usize,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Closer {
    /// With this name, in lower case.
    Tag(String),
    /// `:::` or `///`.
    Marks,
    /// A line indented by no more than this.
    Outdent(usize),
}

/// A title of a word or two only names the kind of callout.
fn callout_title(title: &str) -> String {
    if title.split_whitespace().count() > 2 { title.to_owned() } else { String::new() }
}

impl Container {
    fn new(closer: Closer, kind: &str, title: &str) -> Self {
        let title = title.trim().trim_matches(['"', '“', '”', '\'', '[', ']']);
        let title = if words::CALLOUTS.contains(&kind) { callout_title(title) } else { title.to_owned() };
        Self { closer, title, is_component: false, is_labelled: false, margin: 0 }
    }

    /// `!!! note "Title"`, `=== "Tab"`, `::: tip Title`, `/// tab | Title`. `indent` is the line's as written.
    pub fn of_line(line: &Line, indent: usize) -> Option<Self> {
        let mark = line.text.chars().next().filter(|mark| "!?=:/".contains(*mark))?;
        let rest = line.text.trim_start_matches(mark);
        if line.text.len() - rest.len() < 3 {
            return None;
        }
        let rest = rest.trim_start_matches(['+', '!', ' ']);
        let title = rest.trim_start_matches(|c: char| c.is_alphanumeric() || "-_{}".contains(c));
        let kind = rest[..rest.len() - title.len()].trim_matches(['{', '}']).to_lowercase();
        let quoted = title.find(['"', '“']).map_or("", |at| &title[at..]);
        match mark {
            '=' if rest.starts_with(['"', '“']) => Some(Self::new(Closer::Outdent(indent), "", rest)),
            '!' | '?' if !kind.is_empty() => Some(Self::new(
                Closer::Outdent(indent),
                &kind,
                if quoted.is_empty() { title } else { quoted },
            )),
            ':' | '/' if !kind.is_empty() => {
                let title = title.trim_start_matches([' ', '|']).trim_end_matches(':');
                Some(Self::new(
                    Closer::Marks,
                    &kind,
                    if title.contains('=') { quoted.trim_end_matches('}') } else { title },
                ))
            }
            _ => None,
        }
    }

    pub fn of_tag(tag: &Tag, is_component: bool) -> Self {
        let name = tag.name.to_ascii_lowercase();
        let attributes = tag.attributes();
        let is_known = words::CALLOUTS.contains(&&*name) || words::PANELS.contains(&&*name);
        // A shortcode's bare argument is a tab's title, but a callout's kind.
        let names = if words::CALLOUTS.contains(&&*name) { &["title"] } else { words::TITLE_ATTRIBUTES };
        let title = names.iter().find_map(|name| attributes.get(*name)).filter(|_| is_component && is_known);
        let mut container = Self::new(Closer::Tag(name.clone()), &name, title.map_or("", String::as_str));
        container.is_labelled = name == "details" && !is_component;
        let has_meaning = !attributes.is_empty()
            || tag.self_closing
            || words::INPUT_GROUPS.iter().any(|word| name.contains(word));
        container.is_component = is_component && !is_known && has_meaning;
        if is_component && !is_known && !has_meaning {
            let role = words::EXAMPLE_ROLES.iter().find(|role| name.contains(*role));
            container.title = role.map(|role| (*role).to_owned()).unwrap_or_default();
        }
        container
    }
}

/// Whether the line is `:::` or `///` alone.
pub(super) fn closes_marks(line: &Line) -> bool {
    line.text.len() >= 3 && [b':', b'/'].iter().any(|mark| line.text.bytes().all(|byte| byte == *mark))
}
