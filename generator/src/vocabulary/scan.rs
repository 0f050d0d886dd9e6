//! Finds every word about fields in one pass over a text.

use std::sync::LazyLock;

use super::{Vocabulary, fields, is_word_character};

/// A word of a list, found in a text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hit {
    /// The id of its list.
    pub list: u32,
    pub start: usize,
    pub end: usize,
}

const BUCKETS: usize = 4096;

/// Each word with the id of its list, by the hash of its head.
static INDEX: LazyLock<Vec<Vec<(&str, u32)>>> = LazyLock::new(|| {
    let mut index = vec![Vec::new(); BUCKETS];
    for list in fields::ALL {
        for &word in list.words {
            index[hash(head(word)) as usize % BUCKETS].push((word, list.id));
        }
    }
    index
});

/// FNV-1a. Build scripts run unoptimised, where the standard hasher would cost more than all the rest of a scan.
pub(super) const fn hash(text: &str) -> u32 {
    let (bytes, mut hash, mut at) = (text.as_bytes(), 0x811C_9DC5_u32, 0);
    while at < bytes.len() {
        hash = (hash ^ bytes[at] as u32).wrapping_mul(0x0100_0193);
        at += 1;
    }
    hash
}

/// The first word, or the first character where that is no part of one.
fn head(text: &str) -> &str {
    // Most text is ASCII, which needs no decoding.
    let bytes = text.as_bytes();
    let mut end = 0;
    while end < bytes.len() && matches!(bytes[end], b'a'..=b'z' | b'0'..=b'9' | b'_' | b'A'..=b'Z') {
        end += 1;
    }
    if end < bytes.len() && bytes[end].is_ascii() {
        return &text[..end.max(1)];
    }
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
        let lists = if self.added.is_empty() { &[] } else { fields::ALL };
        let added: Vec<_> = lists
            .iter()
            .filter_map(|list| Some((self.added.get(list.key)?, list.id)))
            .flat_map(|(words, list)| words.iter().map(move |word| (word.as_str(), list)))
            .collect();
        let (index, mut start) = (&*INDEX, 0);
        while start < lower.len() {
            let rest = &lower[start..];
            if rest.as_bytes()[0] == b' ' {
                start += 1;
                continue;
            }
            let (head, first) = (head(rest), hits.len());
            for &(word, list) in index[hash(head) as usize % BUCKETS].iter().chain(&added) {
                let Some(after) = rest.strip_prefix(word).filter(|_| !word.is_empty()) else { continue };
                if !(word.ends_with(is_word_character) && after.starts_with(is_word_character)) {
                    hits.push(Hit { list, start, end: start + word.len() });
                }
            }
            if hits.len() > first + 1 {
                hits[first..].sort_by_key(|hit| usize::MAX - hit.end);
            }
            start += head.len();
        }
        hits
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn lists_have_ids_of_their_own_and_words_in_lower_case() {
        assert_eq!(fields::ALL.iter().map(|list| list.id).collect::<HashSet<_>>().len(), fields::ALL.len());
        for word in fields::ALL.iter().flat_map(|list| list.words) {
            assert_eq!(*word, word.trim().to_lowercase());
        }
    }

    #[test]
    fn only_whole_words_are_found_longest_first() {
        let text = "defaults to defaulted";
        let hits = Vocabulary::default().scan(text);
        let found =
            hits.iter().filter(|hit| hit.list == fields::DEFAULT.id).map(|hit| &text[hit.start..hit.end]);
        assert_eq!(found.collect::<Vec<_>>(), ["defaults to", "defaults"]);
    }
}
