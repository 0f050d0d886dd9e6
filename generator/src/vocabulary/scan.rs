//! Finds every word about fields in one pass over a text.

use std::{collections::HashMap, sync::LazyLock};

use super::{Vocabulary, fields, is_word_character};

/// A word of a list, found in a text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hit {
    /// The key of its list.
    pub key: &'static str,
    pub start: usize,
    pub end: usize,
}

/// Each word with the key of its list, by its head.
static INDEX: LazyLock<HashMap<&str, Vec<(&str, &str)>>> = LazyLock::new(|| {
    let mut index = HashMap::<_, Vec<_>>::with_capacity(2048);
    for list in fields::ALL {
        for &word in list.words {
            index.entry(head(word)).or_default().push((word, list.key));
        }
    }
    index
});

/// The first word, or the first character where that is no part of one.
fn head(text: &str) -> &str {
    match text.char_indices().find(|&(_, c)| !is_word_character(c)) {
        Some((0, c)) => &text[..c.len_utf8()],
        Some((end, _)) => &text[..end],
        None => text,
    }
}

impl Vocabulary {
    /// The whole words of `lower`, a text in lower case, that are in a list about fields. By start, longest first.
    pub fn scan(&self, lower: &str) -> Vec<Hit> {
        let mut hits = Vec::new();
        let added: Vec<_> = fields::ALL
            .iter()
            .filter_map(|list| Some((self.added.get(list.key)?, list.key)))
            .flat_map(|(words, key)| words.iter().map(move |word| (word.as_str(), key)))
            .collect();
        let mut start = 0;
        while start < lower.len() {
            let rest = &lower[start..];
            let head = head(rest);
            if head != " " {
                let first = hits.len();
                for (word, key) in INDEX.get(head).into_iter().flatten().chain(&added).copied() {
                    let Some(after) = rest.strip_prefix(word).filter(|_| !word.is_empty()) else { continue };
                    if !(word.ends_with(is_word_character) && after.starts_with(is_word_character)) {
                        hits.push(Hit { key, start, end: start + word.len() });
                    }
                }
                hits[first..].sort_by_key(|hit| usize::MAX - hit.end);
            }
            start += head.len();
        }
        hits
    }
}
