//! The [`Term`]s of a text, word by word.

use std::ops::Range;

use crate::vocabulary::{Hit, MAX_TERMS, Vocabulary};
pub(super) use crate::vocabulary::{
    operations::Term,
    scan::{is_ideographic, lowercase, words},
};

/// A set of terms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Terms([u64; MAX_TERMS as usize / 64]);

impl Terms {
    pub fn has(self, term: Term) -> bool {
        self.0[term as usize / 64] & (1 << (term as usize % 64)) != 0
    }

    pub fn any(self, terms: &[Term]) -> bool {
        terms.iter().any(|term| self.has(*term))
    }

    pub fn with(self, other: Self) -> Self {
        Self(std::array::from_fn(|index| self.0[index] | other.0[index]))
    }

    /// With the term of a hit, if its list is one.
    fn with_hit(mut self, hit: &Hit) -> Self {
        if let Some(bits) = self.0.get_mut(usize::from(hit.list) / 64) {
            *bits |= 1 << (hit.list % 64);
        }
        self
    }
}

pub(crate) struct Lexicon<'a> {
    pub vocabulary: &'a Vocabulary,
}

impl<'a> Lexicon<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        Self { vocabulary }
    }

    /// Each word of a text in lower case, with the terms of the phrases that cover it.
    pub fn scan<'t>(&'t self, lower: &'t str) -> impl Iterator<Item = (Range<usize>, Terms)> + 't {
        let mut hits = self.vocabulary.scan(lower).into_iter().peekable();
        let mut open: Vec<Hit> = Vec::new();
        words(lower).map(move |word| {
            open.extend(std::iter::from_fn(|| hits.next_if(|hit| hit.start <= word.start)));
            open.retain(|hit| hit.end > word.start);
            (word, open.iter().fold(Terms::default(), Terms::with_hit))
        })
    }

    pub fn terms(&self, lower: &str) -> Terms {
        self.vocabulary.scan(lower).iter().fold(Terms::default(), Terms::with_hit)
    }

    /// The terms of a text in lower case, without those that a "not" close by denies.
    pub fn affirmed(&self, lower: &str) -> Terms {
        const NEAR: usize = 3;
        let is_denied = |hit: &&Hit| {
            let clause = lower[..hit.start].rsplit([',', ';', '.', ':', '(']).next().unwrap_or_default();
            let mut before = clause.split_whitespace().rev().take(NEAR);
            let mut after = lower[hit.end..].split_whitespace();
            let is_ruled_out = matches!((after.next(), after.next()), (Some("is" | "are"), Some("not")))
                && after.next().is_some_and(|word| {
                    ["support", "allow", "accept", "possible"].iter().any(|start| word.starts_with(start))
                });
            is_ruled_out || before.any(|word| self.is(Term::Denial, word) || word.ends_with("n't"))
        };
        self.vocabulary
            .scan(lower)
            .iter()
            .filter(|hit| !is_denied(hit))
            .fold(Terms::default(), Terms::with_hit)
    }

    /// Whether the whole text, in any letter case, is a word of the term.
    pub fn is(&self, term: Term, text: &str) -> bool {
        self.vocabulary.words(term.words()).any(|word| word.eq_ignore_ascii_case(text))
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
