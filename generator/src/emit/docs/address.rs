//! File names and anchors. Each depends on its item's name alone, so links to the site outlive edits.

use std::{collections::HashSet, fmt::Write};

use crate::model::{Operation, Parameter, TypeId, Webhook};

pub(super) const OVERVIEW: &str = "index.html";
pub(super) const FINDINGS: &str = "findings.html";
pub(super) const RELATIONS: &str = "rels.html";
pub(super) const SHARED_TYPES: &str = "shared-types.html";

const LONGEST_STEM: usize = 80;

/// Hands out names that any file system and any URL can hold.
pub(super) struct FileNames(HashSet<String>);

impl FileNames {
    pub fn new() -> Self {
        Self([OVERVIEW, FINDINGS, RELATIONS, SHARED_TYPES].map(str::to_owned).into())
    }

    pub fn claim(&mut self, id: &str) -> String {
        let mut stem = String::new();
        for c in id.chars() {
            match c {
                _ if stem.len() >= LONGEST_STEM => break,
                '_' | 'a'..='z' | 'A'..='Z' | '0'..='9' => stem.push(c.to_ascii_lowercase()),
                _ if c.is_ascii() => stem.push('_'),
                _ => stem.push_str(&format!("u{:04x}", u32::from(c))),
            }
        }
        if stem.is_empty() || is_windows_device(&stem) {
            stem.push('_');
        }
        let mut name = format!("{stem}.html");
        let mut number = 1;
        while !self.0.insert(name.clone()) {
            number += 1;
            name = format!("{stem}-{number}.html");
        }
        name
    }
}

fn is_windows_device(stem: &str) -> bool {
    matches!(stem, "con" | "prn" | "aux" | "nul")
        || matches!(stem.as_bytes(), [b'c', b'o', b'm', b'0'..=b'9'] | [b'l', b'p', b't', b'0'..=b'9'])
}

pub(super) fn of_type(id: &TypeId) -> String {
    format!("type-{}", word(&id.0))
}

pub(super) fn of_member(owner: &str, name: &str) -> String {
    format!("{owner}.{}", word(name))
}

pub(super) fn of_operation(operation: &Operation) -> String {
    format!("op-{}", word(&operation.id))
}

pub(super) fn of_webhook(webhook: &Webhook) -> String {
    format!("webhook-{}", webhook.name.split('.').map(word).collect::<Vec<_>>().join("."))
}

pub(super) fn of_parameter(operation: &Operation, parameter: &Parameter) -> String {
    let location = format!("{:?}", parameter.location).to_lowercase();
    of_member(&of_member(&of_operation(operation), &location), &parameter.field.name)
}

/// A name as part of an anchor. Different names give different words, and none holds a dot.
pub(super) fn word(name: &str) -> String {
    let mut word = String::with_capacity(name.len());
    for c in name.chars() {
        if c.is_alphanumeric() || matches!(c, '_' | '-' | ':') {
            word.push(c);
        } else {
            let _ = write!(word, "~{:x}~", u32::from(c));
        }
    }
    word
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn file_names_are_safe_and_unique() {
        let mut names = FileNames::new();
        let claimed = ["books", "Books", "index", "../x", "nul", "com1", "书", ""].map(|id| names.claim(id));
        let stems = ["books", "books-2", "index-2", "___x", "nul_", "com1_", "u4e66", "_"];
        assert_eq!(claimed, stems.map(|stem| format!("{stem}.html")));
        assert!(names.claim(&"书".repeat(300)).len() < 100);
    }

    #[test]
    fn members_with_dots_keep_their_own_anchors() {
        assert_ne!(of_member("a", "b.c"), of_member(&of_member("a", "b"), "c"));
        assert_eq!(of_member("a", "page[\"x\"]"), "a.page~5b~~22~x~22~~5d~");
    }
}
