//! Finds the [`Term`]s of a text in one pass.

use std::{collections::HashMap, ops::Range};

pub(super) use crate::vocabulary::operations::Term;
use crate::vocabulary::{Vocabulary, operations::ALL};

/// A set of terms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Terms(u128);

const _: () = assert!(ALL.len() <= u128::BITS as usize);

impl Terms {
    pub fn has(self, term: Term) -> bool {
        self.0 & (1 << term as u32) != 0
    }

    pub fn any(self, terms: &[Term]) -> bool {
        terms.iter().any(|term| self.has(*term))
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

pub(super) struct Lexicon<'a> {
    pub vocabulary: &'a Vocabulary,
    /// Phrases by their first word.
    phrases: HashMap<&'a str, Vec<(&'a str, Terms)>>,
}

impl<'a> Lexicon<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        let mut phrases: HashMap<_, Vec<_>> = HashMap::new();
        for (index, list) in ALL.iter().enumerate() {
            for phrase in vocabulary.words(list) {
                if let Some(first) = words(phrase).next().filter(|first| first.start == 0) {
                    phrases.entry(&phrase[first]).or_default().push((phrase, Terms(1 << index)));
                }
            }
        }
        Self { vocabulary, phrases }
    }

    /// Each word of a text in lower case, with the terms of the phrases that cover it.
    pub fn scan<'t>(&'t self, lower: &'t str) -> impl Iterator<Item = (Range<usize>, Terms)> + 't {
        let mut open: Vec<(usize, Terms)> = Vec::new();
        words(lower).map(move |word| {
            open.retain(|(end, _)| *end > word.start);
            let mut terms = Terms::default();
            for (phrase, term) in self.phrases.get(&lower[word.clone()]).into_iter().flatten() {
                let end = word.start + phrase.len();
                if end == word.end {
                    terms = terms.with(*term);
                } else if lower[word.start..].starts_with(phrase) && ends_word(lower, end) {
                    open.push((end, *term));
                }
            }
            (word, open.iter().fold(terms, |all, (_, term)| all.with(*term)))
        })
    }

    pub fn terms(&self, lower: &str) -> Terms {
        self.scan(lower).fold(Terms::default(), |all, (_, terms)| all.with(terms))
    }

    /// Whether the whole text, in any letter case, is a word of the term.
    pub fn is(&self, term: Term, text: &str) -> bool {
        self.vocabulary.words(ALL[term as usize]).any(|word| word.eq_ignore_ascii_case(text))
    }

    /// Whether each word of a text in lower case is a number or has one of the terms.
    pub fn only(&self, lower: &str, terms: &[Term]) -> bool {
        self.scan(lower)
            .all(|(word, found)| found.any(terms) || lower[word].bytes().all(|b| b.is_ascii_digit()))
    }

    /// Whether the first word of a text in lower case has the term.
    pub fn starts_with(&self, lower: &str, term: Term) -> bool {
        self.scan(lower).next().is_some_and(|(_, terms)| terms.has(term))
    }

    /// Where the first word with the term ends.
    pub fn after(&self, lower: &str, term: Term) -> Option<usize> {
        self.scan(lower).find(|(_, terms)| terms.has(term)).map(|(word, _)| word.end)
    }
}

/// In scripts written without spaces, each character counts as a word.
pub(super) fn is_ideographic(c: char) -> bool {
    c >= '\u{2E80}' && c.is_alphanumeric()
}

fn joins(c: char) -> bool {
    c.is_alphanumeric() && !is_ideographic(c)
}

fn ends_word(text: &str, at: usize) -> bool {
    !(text[..at].ends_with(joins) && text[at..].starts_with(joins))
}

pub(super) fn words(text: &str) -> impl Iterator<Item = Range<usize>> + '_ {
    let mut at = 0;
    std::iter::from_fn(move || {
        let (offset, first) = text[at..].char_indices().find(|(_, c)| c.is_alphanumeric())?;
        let start = at + offset;
        at = if joins(first) {
            text[start..].find(|c| !joins(c)).map_or(text.len(), |length| start + length)
        } else {
            start + first.len_utf8()
        };
        Some(start..at)
    })
}

/// Lower case with every byte where it was, so that offsets hold for the original.
pub(super) fn lowercase(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let lower =
        |c: char| c.to_lowercase().next().filter(|lower| lower.len_utf8() == c.len_utf8()).unwrap_or(c);
    text.chars().map(lower).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_whole_words_and_phrases_in_any_script() {
        let vocabulary = Vocabulary::default();
        let lexicon = Lexicon::new(&vocabulary);
        assert!(lexicon.terms("the base url is").has(Term::BaseUrl));
        assert!(!lexicon.terms("the base urlencoded").has(Term::BaseUrl));
        assert!(!lexicon.terms("terrors").has(Term::Error));
        assert!(lexicon.only("请求参数", &[Term::Request, Term::Parameters]));
        assert!(!lexicon.only("频道参数", &[Term::Request, Term::Parameters]));
    }
}
