//! The inputs that a sentence names: "the `limit` query parameter", `?page=2`, "the header `Shop-Id`".

use std::ops::Range;

use super::{Sentence, place_named};
use crate::{
    extract::{
        lexicon::{Lexicon, Term, Terms},
        listing::{Entry, SentIn, TypeExpr},
        wire::{header_line, is_header_name, pairs},
    },
    model::{Field, Location, Shape},
};

/// The words that may stand between names and the word that says what they are.
const BETWEEN: &[Term] = &[
    Term::InQuery,
    Term::InBody,
    Term::InForm,
    Term::RouteLabel,
    Term::Request,
    Term::PartWord,
    Term::Filler,
    Term::Called,
];

/// Each is optional. A header that is written with its value has that for its default.
pub(crate) fn mentioned_inputs(sentence: Sentence<'_>, lexicon: &Lexicon<'_>) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    let marked = marked_names(sentence, lexicon);
    let is_joined = |a: &Range<usize>, b: &Range<usize>| {
        lexicon.only(&sentence.lower[a.end.min(b.start)..b.start], &[Term::Joiner])
    };
    for run in marked.chunk_by(is_joined) {
        let (before, after) = (&sentence.lower[..run[0].start], &sentence.lower[run[run.len() - 1].end..]);
        let mut before: Vec<_> = lexicon.scan(before).map(|(_, terms)| terms).collect();
        before.reverse();
        let called = called(lexicon.scan(after).map(|(_, terms)| terms), after)
            .or_else(|| called(before.into_iter(), ""));
        for name in run {
            let text = sentence.plain[name.clone()].trim();
            let in_query = Some(Some(SentIn::Parameter(Location::Query)));
            let is_paging = sentence.terms.has(Term::Paged)
                && [Term::PageNumber, Term::PageSize].iter().any(|term| lexicon.is(*term, text));
            let Some(sent_in) = (if text.starts_with(['?', '&']) || is_paging { in_query } else { called })
            else {
                continue;
            };
            let named = match sent_in {
                Some(SentIn::Parameter(Location::Header)) => {
                    let header = header_line(text).unwrap_or((text.to_owned(), String::new()));
                    Vec::from_iter(
                        Some(header).filter(|(name, _)| is_header_name(name) && name.contains('-')),
                    )
                }
                _ => pairs(text.trim_start_matches(['?', '&'])),
            };
            for (name, value) in named {
                let is_name = name.chars().all(|c| c.is_alphanumeric() || "$_-[]".contains(c));
                if is_name
                    && !matches!(&*name, "true" | "false" | "null")
                    && entries.iter().all(|known| known.field.name != name)
                {
                    entries.push(entry(name, &value, sent_in, sentence, lexicon));
                }
            }
        }
    }
    entries
}

/// What stands in code and, in a sentence on parameters, the words in bold or in quotes.
fn marked_names(sentence: Sentence<'_>, lexicon: &Lexicon<'_>) -> Vec<Range<usize>> {
    let (plain, of_parameters) = (sentence.plain, sentence.terms.has(Term::Parameters));
    let spans = sentence.spans().filter(|(_, span)| span.code || span.strong && of_parameters);
    let mut marked: Vec<_> = spans.map(|(at, span)| at..(at + span.text.len()).min(plain.len())).collect();
    let quotes: Vec<_> = plain.match_indices(['"', '“', '”']).filter(|_| of_parameters).collect();
    let quoted = quotes.chunks_exact(2).map(|pair| pair[0].0 + pair[0].1.len()..pair[1].0);
    // A name that many APIs use needs no marks: "the filter query parameter".
    let usual = sentence.lower.match_indices(" query param").filter_map(|(at, _)| {
        let word = plain[..at].rsplit(' ').next()?;
        let name = word.trim_matches('\'');
        let start = at - word.trim_start_matches('\'').len();
        let is_usual = [Term::PageNumber, Term::PageSize, Term::Expand, Term::Selects]
            .iter()
            .any(|term| lexicon.is(*term, name));
        (is_usual || name.starts_with('$') || name.len() + 2 == word.len())
            .then_some(start..start + name.len())
    });
    for word in quoted.chain(usual) {
        let is_new = marked.iter().all(|known| known.end < word.start || word.end < known.start);
        marked.extend((is_new && !plain[word.clone()].contains(' ')).then_some(word));
    }
    marked.sort_by_key(|name| name.start);
    marked
}

/// Where the names beside these words are sent, if the words call them parameters or headers.
fn called(words: impl Iterator<Item = Terms>, text: &str) -> Option<Option<SentIn>> {
    const NEAR: usize = 4;
    if text.trim_start().starts_with([',', '.', ';', ':', '(']) {
        return None;
    }
    let kinds = [Term::Parameters, Term::InHeader];
    let mut words = words.take(NEAR).peekable();
    // One word of any kind may qualify them: "the `$top` OData query parameters".
    let qualifier = words.next_if(|terms| *terms == Terms::default() && !text.is_empty());
    let phrase: Vec<_> = words.take_while(|terms| terms.any(BETWEEN) || terms.any(&kinds)).collect();
    let all = phrase.iter().fold(Terms::default(), |all, terms| all.with(*terms));
    let is_near = qualifier.is_none() || phrase.first().is_some_and(|first| first.has(Term::InQuery));
    (all.any(&kinds) && is_near).then(|| place_named(all))
}

fn entry(
    name: String,
    value: &str,
    sent_in: Option<SentIn>,
    sentence: Sentence<'_>,
    lexicon: &Lexicon<'_>,
) -> Entry {
    let is_count = lexicon.is(Term::PageNumber, &name) || lexicon.is(Term::PageSize, &name);
    let mut field = Field::new(name, Shape::Any, &sentence.prose.text.place);
    let ty = match value {
        _ if sent_in == Some(SentIn::Parameter(Location::Header)) => {
            field.default = (!value.is_empty()).then(|| value.into());
            TypeExpr::Scalar(Shape::String)
        }
        "true" | "false" => TypeExpr::Scalar(Shape::Boolean),
        _ if is_count => TypeExpr::Scalar(Shape::Integer),
        _ => TypeExpr::Unstated,
    };
    let described = sentence.prose.text.description();
    let own = described.split_inclusive(". ").find(|own| own.contains(field.name.trim_start_matches('$')));
    own.unwrap_or_default().trim().clone_into(&mut field.description);
    Entry { field, ty, sent_in, ..Entry::default() }
}
