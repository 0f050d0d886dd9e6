//! A paragraph, and its sentences.

use std::ops::Range;

use crate::{
    document::{Span, Text},
    extract::lexicon::{Lexicon, Term, Terms, lowercase, words},
    model::Method,
};

#[derive(Debug)]
pub(crate) struct Prose {
    pub text: Text,
    pub plain: String,
    /// The plain text in lower case, byte for byte.
    pub lower: String,
    pub terms: Terms,
    /// It is an item of a list, or a label.
    pub in_list: bool,
    sentences: Vec<(Range<usize>, Terms)>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Sentence<'a> {
    pub prose: &'a Prose,
    /// Its offset in the paragraph.
    pub start: usize,
    pub plain: &'a str,
    pub lower: &'a str,
    /// Those of its words, without what stands in code: a field called `response` speaks of no response.
    pub terms: Terms,
}

impl Prose {
    pub fn new(text: Text, in_list: bool, lexicon: &Lexicon<'_>) -> Self {
        let plain = text.plain();
        let lower = lowercase(&plain);
        let mut prose = Self { text, plain, lower, terms: Terms::default(), in_list, sentences: Vec::new() };
        let code: Vec<_> =
            prose.spans().filter(|(_, span)| span.code).map(|(at, span)| at..at + span.text.len()).collect();
        let is_code = |at: usize| {
            code.get(code.partition_point(|range| range.end <= at)).is_some_and(|range| range.contains(&at))
        };
        let mut start = 0;
        let ends = prose.lower.match_indices(['.', '!', '?', '。']).map(|(at, mark)| at + mark.len());
        for end in ends
            .filter(|end| !is_code(end - 1) && ends_sentence(&prose.lower, *end))
            .chain([prose.lower.len()])
        {
            if prose.lower[start..end].contains(char::is_alphanumeric) {
                prose.sentences.push((start..end, Terms::default()));
            }
            start = end;
        }
        for (word, terms) in lexicon.scan(&prose.lower) {
            prose.terms = prose.terms.with(terms);
            let at = prose.sentences.partition_point(|(range, _)| range.end <= word.start);
            if let Some((_, own)) = prose.sentences.get_mut(at).filter(|_| !is_code(word.start)) {
                *own = own.with(terms);
            }
        }
        prose
    }

    /// Each span with its offset in `lower`.
    pub fn spans(&self) -> impl Iterator<Item = (usize, &Span)> {
        self.text.spans.iter().scan(0, |at, span| Some((std::mem::replace(at, *at + span.text.len()), span)))
    }

    pub fn sentences(&self) -> impl DoubleEndedIterator<Item = Sentence<'_>> {
        self.sentences.iter().map(|(range, terms)| Sentence {
            prose: self,
            start: range.start,
            plain: &self.plain[range.clone()],
            lower: &self.lower[range.clone()],
            terms: *terms,
        })
    }

    /// Whether it is a sentence, rather than navigation, a label or the lead-in to what follows.
    pub fn describes(&self) -> bool {
        let words = |span: &Span| span.link.is_none() && span.text.contains(char::is_alphabetic);
        !self.in_list && self.text.spans.iter().any(words) && !self.lower.ends_with([':', '：'])
    }
}

fn ends_sentence(lower: &str, end: usize) -> bool {
    let (before, after) = lower.split_at(end);
    !before.ends_with(['.', '!', '?'])
        || after.starts_with(' ') && !["e.g.", "i.e.", " vs."].iter().any(|short| before.ends_with(short))
}

impl<'a> Sentence<'a> {
    /// The spans that start in it, each with its offset in the sentence.
    pub fn spans(self) -> impl Iterator<Item = (usize, &'a Span)> {
        let spans = self.prose.spans().skip_while(move |(at, _)| *at < self.start);
        spans.map(move |(at, span)| (at - self.start, span)).take_while(move |(at, _)| *at < self.lower.len())
    }

    pub fn code(self) -> impl Iterator<Item = &'a str> {
        self.spans().filter(|(_, span)| span.code).map(|(_, span)| span.text.trim())
    }

    pub fn links(self) -> impl Iterator<Item = &'a str> {
        self.spans().filter_map(|(_, span)| span.link.as_deref())
    }

    /// The methods that it names in capitals, each once.
    pub fn methods(self) -> Vec<Method> {
        methods_in(self.plain)
    }

    /// Whether it leads in to the block after it.
    pub fn announces(self) -> bool {
        self.lower.trim_end().ends_with([':', '：']) || self.terms.has(Term::Following)
    }

    /// Whether it speaks of all calls, and makes no exception of its own.
    pub fn is_universal(self) -> bool {
        self.terms.has(Term::Every) && !self.terms.has(Term::Some)
    }
}

/// The methods that a text names in capitals, each once.
pub(crate) fn methods_in(text: &str) -> Vec<Method> {
    let mut methods = Vec::new();
    for word in words(text) {
        let named = Method::ALL.into_iter().find(|method| method.as_str() == &text[word.clone()]);
        methods.extend(named.filter(|method| !methods.contains(method)));
    }
    methods
}
