//! The words that signal a form. They are data, and a config can add to each list.

pub(crate) mod errors;
pub(crate) mod examples;
pub(crate) mod fields;
pub(crate) mod operations;
pub(crate) mod pages;
pub(crate) mod scan;
#[cfg(test)]
mod tests;

pub(crate) use self::scan::Hit;

/// Words and phrases with one meaning, in lower case.
#[derive(Debug)]
pub(crate) struct Words {
    /// The list's key under `vocabulary` in a config.
    pub key: &'static str,
    /// A term's number, or one from [`MAX_TERMS`] on.
    pub id: u16,
    pub words: &'static [&'static str],
    /// Lists whose own words belong to this one too.
    pub includes: &'static [&'static Words],
}

impl Words {
    fn with_included(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(self.includes.iter().copied())
    }
}

pub(crate) const MAX_TERMS: u16 = 256;

/// Declares lists of words, and `ALL`, which lists the lists. `[…] + OTHER` includes another list.
macro_rules! words {
    ($($(#[$doc:meta])* $id:ident $key:literal = [$($word:literal),* $(,)?] $(+ $other:path)*;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($id),* }
        $($(#[$doc])* pub(crate) const $id: &super::Words = &super::Words {
            key: $key,
            id: super::MAX_TERMS + Index::$id as u16,
            words: &[$($word),*],
            includes: &[$($other),*],
        };)*
        pub(super) const ALL: &[&super::Words] = &[$($id),*];
    };
}
use words;

/// Further keys, each with the key of the list that it stands for.
const ALIASES: &[(&str, &str)] = &[
    ("location_path", "in_path"),
    ("location_query", "in_query"),
    ("location_header", "in_header"),
    ("location_body", "in_body"),
    ("location_form", "in_form"),
    ("mark_deprecated", "deprecated_operation"),
];

fn lists() -> impl Iterator<Item = &'static Words> {
    fields::ALL.iter().chain(operations::ALL).copied()
}

/// The built-in words and a config's additions.
#[derive(Clone, Debug, Default)]
pub(crate) struct Vocabulary {
    /// Each with the id of a list that it is in.
    added: Vec<(String, u16)>,
}

impl Vocabulary {
    /// The keys that [`Vocabulary::add`] takes.
    pub fn keys() -> impl Iterator<Item = &'static str> {
        lists().map(|list| list.key).chain(ALIASES.iter().map(|&(alias, _)| alias))
    }

    pub fn add(&mut self, key: &str, word: &str) {
        let key = ALIASES.iter().find(|(alias, _)| *alias == key).map_or(key, |(_, key)| key);
        let word = scan::lowercase(word.trim());
        let holders =
            lists().filter(|list| !word.is_empty() && list.with_included().any(|part| part.key == key));
        self.added.extend(holders.map(|list| (word.clone(), list.id)));
    }

    pub fn words<'a>(&'a self, list: &'a Words) -> impl Iterator<Item = &'a str> {
        let added = self.added.iter().filter(|(_, id)| *id == list.id).map(|(word, _)| word.as_str());
        list.with_included().flat_map(|part| part.words).copied().chain(added)
    }

    /// Whether `lower`, a text in lower case, is one of the words.
    pub fn is(&self, list: &Words, lower: &str) -> bool {
        self.words(list).any(|word| word == lower)
    }

    /// Whether `lower`, a text in lower case, has one of the words.
    pub fn has(&self, list: &Words, lower: &str) -> bool {
        self.scan(lower).iter().any(|hit| hit.list == list.id && !hit.is_in_name(lower))
    }
}
