//! What a word is, and the one pass that finds the words of every list in a text.

use std::{ops::Range, sync::LazyLock};

use super::{Vocabulary, lists};

/// A word or a phrase of a list, found in a text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hit {
    /// The id of its list.
    pub list: u16,
    pub start: usize,
    pub end: usize,
}

impl Hit {
    /// Whether it is only a part of a name in snake case.
    pub fn is_in_name(self, text: &str) -> bool {
        let word = &text[self.start..self.end];
        (text[..self.start].ends_with('_') && word.starts_with(joins))
            || (text[self.end..].starts_with('_') && word.ends_with(joins))
    }
}

/// Whether the character is Chinese, Japanese or Korean. There, each character counts as a word.
pub(crate) fn is_ideographic(c: char) -> bool {
    c >= '\u{2E80}' && c.is_alphanumeric()
}

fn joins(c: char) -> bool {
    c.is_alphanumeric() && !is_ideographic(c)
}

/// Lower case with every byte where it was, so that offsets hold for the original.
pub(crate) fn lowercase(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let lower =
        |c: char| c.to_lowercase().next().filter(|lower| lower.len_utf8() == c.len_utf8()).unwrap_or(c);
    text.chars().map(lower).collect()
}

/// Where each word of a text stands.
pub(crate) fn words(text: &str) -> impl Iterator<Item = Range<usize>> + '_ {
    let mut at = 0;
    std::iter::from_fn(move || {
        let start = at + text[at..].find(char::is_alphanumeric)?;
        at = start + head(&text[start..]).len();
        Some(start..at)
    })
}

/// The first word, or the first character where that is no part of one.
fn head(text: &str) -> &str {
    // Most text is ASCII, which needs no decoding.
    let bytes = text.as_bytes();
    let mut end = 0;
    while end < bytes.len() && matches!(bytes[end], b'a'..=b'z' | b'0'..=b'9' | b'A'..=b'Z') {
        end += 1;
    }
    if end < bytes.len() && bytes[end].is_ascii() {
        return &text[..end.max(1)];
    }
    match text.char_indices().find(|&(_, c)| !joins(c)) {
        Some((0, c)) => &text[..c.len_utf8()],
        Some((end, _)) => &text[..end],
        None => text,
    }
}

const BUCKETS: usize = 8192;

/// Each built-in word with the id of its list, by the bucket of its head.
static INDEX: LazyLock<Vec<Vec<(&str, u16)>>> = LazyLock::new(|| {
    let mut index = vec![Vec::new(); BUCKETS];
    for list in lists() {
        for &word in list.with_included().flat_map(|part| part.words) {
            index[bucket(head(word))].push((word, list.id));
        }
    }
    index
});

/// By FNV-1a. Build scripts run unoptimised, where the standard hasher would cost more than the rest of a scan.
fn bucket(text: &str) -> usize {
    let (bytes, mut hash, mut at) = (text.as_bytes(), 0x811C_9DC5_u32, 0);
    while at < bytes.len() {
        hash = (hash ^ bytes[at] as u32).wrapping_mul(0x0100_0193);
        at += 1;
    }
    hash as usize % BUCKETS
}

impl Vocabulary {
    /// The whole words of `lower`, a text in lower case, that are in a list. By start, longest first.
    pub fn scan(&self, lower: &str) -> Vec<Hit> {
        let mut hits = Vec::new();
        let (index, mut start) = (&*INDEX, 0);
        while start < lower.len() {
            let rest = &lower[start..];
            if rest.as_bytes()[0] == b' ' {
                start += 1;
                continue;
            }
            let (head, first) = (head(rest), hits.len());
            let mut test = |word: &str, list| {
                if let Some(after) = rest.strip_prefix(word)
                    && !(word.ends_with(joins) && after.starts_with(joins))
                {
                    hits.push(Hit { list, start, end: start + word.len() });
                }
            };
            for &(word, list) in &index[bucket(head)] {
                test(word, list);
            }
            for (word, list) in &self.added {
                test(word, *list);
            }
            if hits.len() > first + 1 {
                hits[first..].sort_by_key(|hit| usize::MAX - hit.end);
            }
            start += head.len();
        }
        hits
    }
}
