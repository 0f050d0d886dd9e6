//! The YAML, TOML or JSON that a page starts with.

use std::collections::BTreeMap;

use crate::vocabulary::pages as words;

#[derive(Debug, Default)]
pub(super) struct FrontMatter {
    pub scalars: BTreeMap<String, String>,
    /// The items of its `includes` list, each with its offset in the file.
    pub includes: Vec<(String, usize)>,
    /// The items of its lists of parameters, each with its offset in the file.
    pub parameters: Vec<(BTreeMap<String, String>, usize)>,
    /// The offset at which the page itself starts.
    pub end: usize,
}

const FENCES: &[(&str, &[&str])] =
    &[("---", &["---", "..."]), ("+++", &["+++"]), ("{{{", &["}}}"]), (";;;", &[";;;"])];

/// Reads line by line, because site generators forgive what a YAML parser would not (`title: a: b`).
pub(super) fn read(text: &str) -> FrontMatter {
    let start = text.len() - text.trim_start().len();
    let mut lines = text[start..].split_inclusive('\n');
    let first = lines.next().unwrap_or_default();
    let Some((_, closers)) = FENCES.iter().find(|(opener, _)| first.trim() == *opener) else {
        return FrontMatter::default();
    };
    let mut end = start + first.len();
    for line in lines {
        if closers.contains(&line.trim()) {
            let inside = start + first.len()..end;
            // Otherwise these are two rules with prose between them.
            let mut entries = text[inside.clone()].lines().filter(|line| !is_blank_or_comment(line));
            let is_data =
                entries.next().is_none_or(|line| entry(line).is_some() || line.starts_with(['{', '[']));
            if !is_data || text[inside.clone()].lines().any(|line| line.starts_with("```")) {
                break;
            }
            let mut matter = entries_of(&text[inside.clone()], inside.start);
            matter.parameters = parameters(&text[inside.clone()], inside.start);
            matter.end = end + line.len();
            return matter;
        }
        end += line.len();
    }
    FrontMatter::default()
}

/// The top-level entries of YAML, TOML or JSON that stands at `offset` of its file.
pub(super) fn entries_of(text: &str, mut offset: usize) -> FrontMatter {
    let mut matter = FrontMatter::default();
    let mut top_level = None;
    let mut open = None;
    for line in text.split_inclusive('\n') {
        let at = offset;
        offset += line.len();
        let trimmed = line.trim();
        let indent = line.len() - line.trim_start().len();
        if is_blank_or_comment(line) || trimmed == "{" {
            continue;
        } else if line.starts_with('[') {
            break;
        } else if let Some(item) = trimmed.strip_prefix("- ") {
            if matches!(open, Some(("includes", _))) {
                matter.includes.push((scalar(item), at + indent));
            }
        } else if indent > *top_level.get_or_insert(indent) {
            if let Some((key, true)) = open {
                let value = matter.scalars.entry(key.to_owned()).or_default();
                value.extend([if value.is_empty() { "" } else { " " }, trimmed]);
            }
        } else if let Some((key, value)) = entry(line) {
            let is_block = matches!(value, "|" | ">" | "|-" | ">-");
            let is_scalar = !value.is_empty() && !value.starts_with(['[', '{']);
            open = Some((key, is_scalar));
            if key == "includes" && value.starts_with('[') {
                let items = value.trim_matches(['[', ']']).split(',').map(scalar);
                matter.includes.extend(items.filter(|item| !item.is_empty()).map(|item| (item, at)));
            } else if is_scalar && !is_block {
                matter.scalars.insert(key.to_owned(), scalar(value));
            }
        }
    }
    matter
}

/// The named items of the YAML lists under keys such as `parameters`. The key of a list is each item's `in`.
fn parameters(text: &str, mut offset: usize) -> Vec<(BTreeMap<String, String>, usize)> {
    let mut found: Vec<(BTreeMap<String, String>, usize)> = Vec::new();
    let (mut is_within, mut list) = (false, "");
    // The indentation of the open item's keys, and the last of them.
    let mut item: Option<(usize, String)> = None;
    for line in text.split_inclusive('\n') {
        let content = line.trim_start().strip_prefix("- ").unwrap_or(line).trim_start();
        let (indent, is_item) = (line.len() - content.len(), line.trim_start().starts_with("- "));
        let at = offset + indent;
        offset += line.len();
        match (entry(content), &item, found.last_mut()) {
            _ if is_blank_or_comment(line) => {}
            (_, Some((keys, key)), Some((attributes, _))) if indent > *keys => {
                let value = attributes.entry(key.clone()).or_default();
                let joint = if is_item { ", " } else { " " };
                value.extend([if value.is_empty() { "" } else { joint }, content.trim()]);
            }
            (Some((key, _)), ..) if indent == 0 => {
                is_within = words::INPUT_GROUPS
                    .iter()
                    .chain(words::INPUT_KEYS)
                    .any(|group| key.to_lowercase().ends_with(group));
                (list, item) = (key, None);
            }
            (Some((key, value)), ..)
                if is_within && (is_item || item.as_ref().is_some_and(|(keys, _)| *keys == indent)) =>
            {
                if is_item {
                    found.push(([("in".to_owned(), list.replace('_', " "))].into(), at));
                }
                let value =
                    if matches!(value, "|" | ">" | "|-" | ">-") { String::new() } else { scalar(value) };
                found.last_mut().map(|(attributes, _)| attributes.insert(key.to_lowercase(), value));
                item = Some((indent, key.to_lowercase()));
            }
            (key, ..) => (list, item) = (key.map_or(list, |(key, _)| key), None),
        }
    }
    found.retain(|(attributes, _)| attributes.contains_key("name"));
    found
}

fn is_blank_or_comment(line: &str) -> bool {
    matches!(line.trim_start().chars().next(), None | Some('#'))
}

fn entry(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once([':', '='])?;
    let key = key.trim().trim_matches(['"', '\'']);
    let is_key =
        key.chars().all(|c| c.is_alphanumeric() || "_-. ".contains(c)) && key.split(' ').count() <= 3;
    (is_key && !key.is_empty() && !key.starts_with('-')).then(|| (key, value.trim()))
}

fn scalar(value: &str) -> String {
    let value = value.trim().trim_end_matches(',');
    let quotes = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
    let quoted = quotes.iter().find_map(|(open, close)| value.strip_prefix(*open)?.rsplit_once(*close));
    match quoted {
        Some((inside, _)) => inside.replace("\\\"", "\"").replace("''", "'"),
        None => value.split(" #").next().unwrap_or_default().trim().to_owned(),
    }
}
