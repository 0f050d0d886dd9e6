//! Styled text as one string that can be sliced and searched for words.

use std::{cell::OnceCell, ops::Range};

pub(super) use crate::vocabulary::scan::is_ideographic;
use crate::{
    document::{Span, Text},
    model::Place,
    vocabulary::{Hit, Vocabulary, Words, scan::lowercase},
};

/// The owner of the strings that [`Phrase`]s borrow.
pub(super) struct Flat<'a> {
    source: &'a Text,
    vocabulary: &'a Vocabulary,
    text: String,
    /// With the same offsets as `text`.
    lower: String,
    /// Where each span ends.
    ends: Vec<usize>,
    /// With the [`bit`] of each list that has one, since most questions have the answer no.
    hits: OnceCell<(u128, Vec<Hit>)>,
}

impl<'a> Flat<'a> {
    pub fn new(source: &'a Text, vocabulary: &'a Vocabulary) -> Self {
        let text = source.plain();
        let lower = lowercase(&text);
        let ends = source.spans.iter().scan(0, |end, span| {
            *end += span.text.len();
            Some(*end)
        });
        Self { source, vocabulary, text, lower, ends: ends.collect(), hits: OnceCell::new() }
    }

    pub fn phrase(&self) -> Phrase<'_> {
        Phrase { flat: self, start: 0, end: self.text.len() }.trim()
    }
}

fn bit(list: u16) -> u128 {
    1 << (list % 128)
}

/// A text with no styles.
pub(super) fn plain_text(text: &str, place: &Place) -> Text {
    Text { spans: vec![Span { text: text.to_owned(), ..Span::default() }], place: place.clone() }
}

pub(super) const COMMAS: &[char] = &[',', '，', '、', ';', '；'];
pub(super) const COLONS: &[char] = &[':', '：'];
pub(super) const DASHES: &[char] = &['-', '–', '—'];
pub(super) const QUOTES: &[char] = &['"', '\'', '“', '”', '‘', '’', '「', '」', '«', '»', '„', '`'];

pub(super) fn is_opener(c: char) -> bool {
    matches!(c, '(' | '[' | '{' | '（' | '【')
}

pub(super) fn is_closer(c: char) -> bool {
    matches!(c, ')' | ']' | '}' | '）' | '】')
}

/// Whether a text in lower case ends with an abbreviation that examples follow.
fn is_abbreviated(text: &str) -> bool {
    ["e.g", "eg", "ex", "i.e", "ie", "z.b"]
        .iter()
        .any(|short| text.strip_suffix(short).is_some_and(|before| !before.ends_with(char::is_alphanumeric)))
}

/// A part of a text. Offsets are in bytes from its own start, and most parts come back trimmed.
#[derive(Clone, Copy)]
pub(super) struct Phrase<'a> {
    flat: &'a Flat<'a>,
    start: usize,
    end: usize,
}

impl<'a> Phrase<'a> {
    pub fn text(self) -> &'a str {
        &self.flat.text[self.start..self.end]
    }

    pub fn lower(self) -> &'a str {
        &self.flat.lower[self.start..self.end]
    }

    pub fn len(self) -> usize {
        self.end - self.start
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub fn place(self) -> &'a Place {
        &self.flat.source.place
    }

    pub fn vocabulary(self) -> &'a Vocabulary {
        self.flat.vocabulary
    }

    pub fn word_count(self) -> usize {
        self.text().split_whitespace().count()
    }

    pub fn has_words(self) -> bool {
        self.text().contains(char::is_alphanumeric)
    }

    /// Where `part`, a part of this phrase, stands in it.
    pub fn range_of(self, part: Self) -> Range<usize> {
        part.start - self.start..part.end - self.start
    }

    pub fn slice(self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start, end: self.start + range.end, ..self }.trim()
    }

    pub fn before(self, at: usize) -> Self {
        self.slice(0..at)
    }

    pub fn after(self, at: usize) -> Self {
        self.slice(at..self.len())
    }

    fn trim(self) -> Self {
        let text = self.text().trim_start();
        let start = self.end - text.len();
        Self { start, end: start + text.trim_end().len(), ..self }
    }

    /// Without white space and the given characters at its start.
    pub fn trim_start(self, drop: impl Fn(char) -> bool) -> Self {
        let kept = self.text().trim_start_matches(|c: char| c.is_whitespace() || drop(c));
        Self { start: self.end - kept.len(), ..self }
    }

    pub fn trim_end(self, drop: impl Fn(char) -> bool) -> Self {
        let kept = self.text().trim_end_matches(|c: char| c.is_whitespace() || drop(c));
        Self { end: self.start + kept.len(), ..self }
    }

    pub fn trim_matches(self, drop: impl Fn(char) -> bool) -> Self {
        self.trim_start(&drop).trim_end(&drop)
    }

    /// Without any punctuation at either end.
    pub fn bare(self) -> Self {
        self.trim_matches(|c| !c.is_alphanumeric())
    }

    pub fn strip_prefix(self, prefix: &str) -> Option<Self> {
        self.lower().starts_with(prefix).then(|| self.after(prefix.len()))
    }

    pub fn strip_suffix(self, suffix: &str) -> Option<Self> {
        self.lower().ends_with(suffix).then(|| self.before(self.len() - suffix.len()))
    }

    /// The text on each side of the first of the characters.
    pub fn split_once(self, separators: &[char]) -> Option<(Self, Self)> {
        let (at, separator) = self.text().match_indices(separators).next()?;
        Some((self.before(at), self.after(at + separator.len())))
    }

    /// Each style with the range that it covers.
    pub fn spans(self) -> impl Iterator<Item = (Range<usize>, &'a Span)> {
        let first = self.flat.ends.partition_point(|&end| end <= self.start);
        let spans = self.flat.ends[first..].iter().zip(&self.flat.source.spans[first..]);
        spans
            .map(move |(&end, span)| ((end - span.text.len()).max(self.start)..end.min(self.end), span))
            .take_while(move |(range, _)| range.start < self.end)
            .filter(|(range, _)| !range.is_empty())
            .map(move |(range, span)| (range.start - self.start..range.end - self.start, span))
    }

    pub fn style_at(self, at: usize) -> Option<&'a Span> {
        self.flat.source.spans.get(self.flat.ends.partition_point(|&end| end <= self.start + at))
    }

    pub fn is_code_at(self, at: usize) -> bool {
        self.style_at(at).is_some_and(|span| span.code)
    }

    /// Whether all of it but white space has a style.
    pub fn is_styled(self, has: impl Fn(&Span) -> bool) -> bool {
        !self.is_empty() && self.spans().all(|(range, span)| has(span) || self.slice(range).is_empty())
    }

    /// Each link's text and destination.
    pub fn links(self) -> Vec<(Self, &'a str)> {
        let mut links: Vec<(Range<usize>, &str)> = Vec::new();
        for (range, span) in self.spans() {
            match (span.link.as_deref(), links.last_mut()) {
                (Some(link), Some(last)) if last.1 == link && last.0.end == range.start => {
                    last.0.end = range.end
                }
                (Some(link), _) => links.push((range, link)),
                (None, _) => {}
            }
        }
        links.into_iter().map(|(range, link)| (self.slice(range), link)).collect()
    }

    pub fn to_text(self) -> Text {
        let spans = self.spans().map(|(range, span)| Span {
            text: self.text()[range].to_owned(),
            link: span.link.clone(),
            ..*span
        });
        Text { spans: spans.collect(), place: self.place().clone() }
    }

    /// Where the words of a list stand, by start and longest first.
    pub fn hits(self, list: &'static Words) -> impl Iterator<Item = Range<usize>> + use<'a> {
        self.hits_before(self.end, list)
    }

    fn hits_before(self, limit: usize, list: &'static Words) -> impl Iterator<Item = Range<usize>> + use<'a> {
        self.candidates(list)
            .iter()
            .take_while(move |hit| hit.start < limit)
            .filter(move |hit| hit.end <= self.end && hit.list == list.id)
            .map(move |hit| hit.start - self.start..hit.end - self.start)
    }

    /// The hits from its start on, unless none can be of the list.
    fn candidates(self, list: &Words) -> &'a [Hit] {
        let (lists, hits) = self.flat.hits.get_or_init(|| {
            let mut hits = self.flat.vocabulary.scan(&self.flat.lower.replace('\n', " "));
            hits.retain(|hit| !hit.is_in_name(&self.flat.lower));
            (hits.iter().fold(0, |lists, hit| lists | bit(hit.list)), hits)
        });
        match self.start {
            _ if lists & bit(list.id) == 0 => &[],
            0 => hits,
            start => &hits[hits.partition_point(|hit| hit.start < start)..],
        }
    }

    /// Like [`Phrase::hits`], but not in code, and not those inside a longer one.
    pub fn prose_hits(self, list: &'static Words) -> impl Iterator<Item = Range<usize>> + use<'a> {
        let mut end = 0;
        self.hits(list).filter(move |hit| {
            let is_new = hit.start >= end && !self.is_code_at(hit.start);
            end = end.max(hit.end);
            is_new
        })
    }

    pub fn has(self, list: &'static Words) -> bool {
        self.hits(list).next().is_some()
    }

    /// Whether it has a word of the list outside code.
    pub fn says(self, list: &'static Words) -> bool {
        self.prose_hits(list).next().is_some()
    }

    pub fn is(self, list: &'static Words) -> bool {
        self.strip_word(list).is_some_and(Self::is_empty)
    }

    pub fn is_any(self, lists: &[&'static Words]) -> bool {
        lists.iter().any(|list| self.is(list))
    }

    pub fn starts_with(self, list: &'static Words) -> bool {
        self.strip_word(list).is_some()
    }

    /// What follows the word of the list that it starts with.
    pub fn strip_word(self, list: &'static Words) -> Option<Self> {
        if self.candidates(list).is_empty() {
            return None;
        }
        self.hits_before(self.start + 1, list).next().map(|hit| self.after(hit.end))
    }

    /// What precedes the word of the list that it ends with.
    pub fn strip_last_word(self, list: &'static Words) -> Option<Self> {
        const LONGEST_WORD: usize = 64;
        if self.candidates(list).is_empty() {
            return None;
        }
        let from = self.text().floor_char_boundary(self.len().saturating_sub(LONGEST_WORD));
        let tail = Self { start: self.start + from, ..self };
        tail.hits(list).find(|hit| hit.end == tail.len()).map(|hit| self.before(from + hit.start))
    }

    /// Without the words of the lists, and the given characters, at its start.
    pub fn skip(self, lists: &[&'static Words], drop: impl Fn(char) -> bool) -> Self {
        let mut rest = self.trim_start(&drop);
        while !rest.is_code_at(0)
            && let Some(next) = lists.iter().filter_map(|list| rest.strip_word(list)).min_by_key(|r| r.len())
        {
            rest = next.trim_start(&drop);
        }
        rest
    }

    /// The characters that are outside brackets, with their offsets.
    pub fn outer_chars(self) -> impl Iterator<Item = (usize, char)> + use<'a> {
        let last_angle = self.text().rfind('>').unwrap_or(0);
        let (mut depth, mut angles) = (0_usize, 0_usize);
        self.text().char_indices().filter(move |&(at, c)| {
            let outside = depth + angles == 0;
            match c {
                '<' if at < last_angle && !self.text()[at + 1..].starts_with(['=', ' ']) => angles += 1,
                '>' => angles = angles.saturating_sub(1),
                _ if is_opener(c) => depth += 1,
                _ if is_closer(c) => depth = depth.saturating_sub(1),
                _ => {}
            }
            outside
        })
    }

    /// Its parts between separators that are outside brackets and links. `separator` gives the length of one.
    pub fn split_by(self, separator: impl Fn(usize, char) -> Option<usize>) -> Vec<Self> {
        let mut parts = Vec::new();
        let mut start = 0;
        for (at, c) in self.outer_chars() {
            if at >= start
                && let Some(length) = separator(at, c)
                && self.style_at(at).is_none_or(|span| span.link.is_none())
            {
                parts.push(self.slice(start..at));
                start = at + length;
            }
        }
        parts.push(self.after(start));
        parts.retain(|part| !part.is_empty());
        parts
    }

    /// Its parts between the characters and the words of the lists.
    pub fn split(self, characters: &[char], lists: &[&'static Words]) -> Vec<Self> {
        self.split_by(|at, c| {
            if characters.contains(&c) {
                return Some(c.len_utf8());
            }
            if !(is_ideographic(c) || self.text()[..at].ends_with(' ')) {
                return None;
            }
            let rest = Self { start: self.start + at, ..self };
            let word = lists.iter().find_map(|list| rest.hits_before(rest.start + 1, list).next())?;
            let spaced = rest.text()[word.end..].starts_with(' ');
            (spaced || is_ideographic(c)).then_some(word.end)
        })
    }

    /// Its parts between commas, line breaks and dashes that stand alone.
    pub fn clauses(self) -> Vec<Self> {
        let text = self.text();
        self.split_by(|at, c| {
            let alone = || {
                let after = &text[at + c.len_utf8()..];
                text[..at].ends_with(' ')
                    && after.starts_with(' ')
                    && !after.trim_start().starts_with(|c: char| c.is_ascii_digit())
            };
            (COMMAS.contains(&c) || matches!(c, '\n' | '·' | '•') || (DASHES.contains(&c) && alone()))
                .then_some(c.len_utf8())
        })
    }

    /// Its sentences and lines, without their full stops.
    pub fn sentences(self) -> Vec<Self> {
        let text = self.lower();
        self.split_by(|at, c| {
            let ends = match c {
                // A line that starts in lower case goes on from the one before.
                '\n' => {
                    (!self.text()[at + 1..].starts_with(char::is_lowercase) || self.is_code_at(at + 1))
                        && !is_abbreviated(text[..at].trim_end_matches(['.', ',']))
                }
                '。' => true,
                '.' | '!' => {
                    text[at + 1..].chars().next().is_none_or(char::is_whitespace)
                        && !is_abbreviated(&text[..at])
                        && !["..", " max", " min"].iter().any(|s| text[..at].ends_with(s))
                        && !self.is_code_at(at)
                }
                _ => false,
            };
            ends.then_some(c.len_utf8())
        })
    }

    /// The bracket that it starts with: its inside, and what follows.
    pub fn leading_bracket(self) -> Option<(Self, Self)> {
        let opener = self.text().chars().next().filter(|&c| is_opener(c) || c == '<')?;
        let end = self.outer_chars().nth(1).map_or(self.len(), |(at, _)| at);
        let closer = self.text()[..end].chars().next_back().filter(|&c| is_closer(c) || c == '>')?;
        Some((self.slice(opener.len_utf8()..end - closer.len_utf8()), self.after(end)))
    }

    /// The bracket that it ends with: what precedes, its opening character, and its inside.
    pub fn trailing_bracket(self) -> Option<(Self, char, Self)> {
        if !self.text().ends_with(|c| is_closer(c) || c == '>') {
            return None;
        }
        let (at, opener) = self.outer_chars().last()?;
        let (inside, _) = self.after(at).leading_bracket()?;
        Some((self.before(at), opener, inside))
    }
}
