//! The words that signal a form. They are data, and a config can add to each list.

pub(crate) mod errors;
pub(crate) mod examples;
pub(crate) mod fields;
pub(crate) mod operations;
pub(crate) mod pages;
mod scan;

use std::collections::BTreeMap;

pub(crate) use self::scan::Hit;

/// Words and phrases with one meaning, in lower case.
#[derive(Debug)]
pub(crate) struct Words {
    /// The list's key under `vocabulary` in a config.
    pub key: &'static str,
    /// A hash of the key, which tells lists apart quickly.
    pub id: u32,
    pub words: &'static [&'static str],
}

/// Declares lists of words, and `ALL`, which lists the lists.
macro_rules! words {
    ($($(#[$doc:meta])* $id:ident $key:literal = [$($word:literal),* $(,)?];)*) => {
        $($(#[$doc])* pub(crate) const $id: &super::Words = &super::Words { key: $key, id: super::scan::hash($key), words: &[$($word),*] };)*
        pub(super) const ALL: &[&super::Words] = &[$($id),*];
    };
}
use words;

/// The built-in words and a config's additions.
#[derive(Clone, Debug, Default)]
pub(crate) struct Vocabulary {
    added: BTreeMap<String, Vec<String>>,
}

impl Vocabulary {
    /// The keys that [`Vocabulary::add`] takes.
    pub fn keys() -> impl Iterator<Item = &'static str> {
        fields::ALL.iter().chain(operations::ALL).map(|list| list.key)
    }

    pub fn add(&mut self, key: &str, word: &str) {
        self.added.entry(key.to_owned()).or_default().push(word.trim().to_lowercase());
    }

    pub fn words<'a>(&'a self, list: &'a Words) -> impl Iterator<Item = &'a str> {
        let added = self.added.get(list.key).into_iter().flatten().map(String::as_str);
        list.words.iter().copied().chain(added)
    }

    /// Whether `lower`, a text in lower case, is one of the words.
    pub fn is(&self, list: &Words, lower: &str) -> bool {
        self.words(list).any(|word| word == lower)
    }
}

/// The offset of `word` in `text` where it is not part of a longer word. Scripts written without spaces match anywhere.
pub(crate) fn find_word(text: &str, word: &str) -> Option<usize> {
    let joins = |a: Option<char>, b: Option<char>| [a, b].iter().all(|c| c.is_some_and(is_word_character));
    if word.is_empty() || !text.contains(word) {
        return None;
    }
    text.match_indices(word).map(|(at, _)| at).find(|&at| {
        !joins(text[..at].chars().next_back(), word.chars().next())
            && !joins(word.chars().next_back(), text[at + word.len()..].chars().next())
    })
}

fn is_word_character(c: char) -> bool {
    // From U+2E80 on are the Chinese, Japanese and Korean scripts.
    c == '_' || (c.is_alphanumeric() && c < '\u{2E80}')
}
