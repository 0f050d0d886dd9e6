//! What sentences of prose say about the fields that they name.

use std::ops::Range;

use super::{
    Entry, TypeExpr, blanket, choices, limits, marks,
    name::{is_identifier, is_name_character},
    phrase::{COMMAS, Phrase},
    types,
};
use crate::vocabulary::fields as words;

pub(super) fn read(line: Phrase<'_>, is_field: &dyn Fn(&str) -> bool) -> Vec<Entry> {
    let mut entries = Vec::new();
    for sentence in line.sentences().into_iter().flat_map(|sentence| sentence.split(&[';', '；'], &[])) {
        let called = called_fields(sentence);
        let (names, predicate) = subjects(sentence, is_field);
        let from = entries.len();
        entries.extend(called);
        let Some(first) = names.first() else { continue };
        let mut entry = Entry::named("", line.place());
        let complement = predicate.skip(&[words::SELF], |_| false);
        let complement = complement.strip_prefix("are ").unwrap_or(complement);
        marks::read_sentence(complement, &mut entry);
        entry.field.default = limits::default_in(predicate);
        limits::read(predicate, &mut entry.field.constraints);
        if predicate.says(words::ABSENCE) {
            entry.state_required(false);
        }
        if marks::demands(predicate, first) {
            entry.state_required(true);
        }
        // Of names joined by "or", none is required.
        entry.field.required &= !sentence.before(sentence.range_of(predicate).start).says(words::OR);
        if let Some(listed) = choices::read(predicate, first, &TypeExpr::Unstated) {
            entry.ty = TypeExpr::Enum(listed);
        }
        if entry.has_facts() || entry.field.deprecated || entry.field.constraints != Default::default() {
            let is_marked = entry.states_requirement;
            for name in names.into_iter().filter(|name| is_marked || is_field(name)) {
                entry.field.name = name.to_owned();
                let mut entry = entry.clone();
                if let Some(at) = entries[from..].iter().position(|called: &Entry| called.field.name == name)
                {
                    blanket::inherit(&mut entry, &entries.remove(from + at));
                }
                entries.push(entry);
            }
        }
    }
    entries
}

/// The names in code that a sentence marks in brackets or calls parameters: "`a` (required)", "the `b` parameter".
fn called_fields(sentence: Phrase<'_>) -> Vec<Entry> {
    const MOST_NAMES: usize = 64;
    let is_name = |text: &str| is_identifier(text) && !text.contains('/');
    let names = sentence.spans().filter(|(_, span)| span.code && is_name(&span.text));
    let names: Vec<_> = names.map(|(range, _)| range).take(MOST_NAMES).collect();
    let is_joined = |a: &Range<usize>, b: &Range<usize>| {
        let gap = sentence.slice(a.end..b.start);
        let gap = gap.leading_bracket().map_or(gap, |(_, rest)| rest);
        gap.skip(&[words::AND, words::OR], |c| COMMAS.contains(&c)).is_empty()
    };
    let mut entries = Vec::new();
    for run in names.chunk_by(is_joined) {
        let (start, end) = (run[0].start, run[run.len() - 1].end);
        let called = label(sentence.before(start), sentence.after(end));
        let is_sure =
            !sentence.slice(start..end).says(words::OR) && !sentence.before(start).says(words::ONE_OF);
        for name in run {
            let mut entry = Entry::named(sentence.slice(name.clone()).text(), sentence.place());
            if let Some((inside, _)) = sentence.after(name.end).leading_bracket() {
                for clause in inside.clauses() {
                    if !marks::read(clause, &mut entry) && types::is_plain_type(clause) {
                        entry.ty = types::peek(clause);
                    }
                }
            }
            called.iter().for_each(|marked| blanket::inherit(&mut entry, marked));
            entry.field.required &= is_sure;
            if entry.states_requirement || called.is_some() {
                entries.push(entry);
            }
        }
    }
    entries
}

/// The marks of the words around names, if these call them parameters: "the optional query parameters `a` and `b`".
fn label(before: Phrase<'_>, after: Phrase<'_>) -> Option<Entry> {
    let mut marked = Entry::default();
    let mut before = before.trim_end(|c| c == ':');
    let after = after.skip(&[words::COPULA, words::TYPE_FILLER], |_| false);
    let after = after.strip_prefix("as ").map_or(after, |rest| rest.skip(&[words::TYPE_FILLER], |_| false));
    let noun = after.prose_hits(words::PARAMETERS).next().map(|hit| after.before(hit.start));
    let mut qualifiers = match noun.filter(|qualifiers| qualifiers.word_count() <= 3) {
        Some(qualifiers)
            if qualifiers
                .skip(
                    &[
                        words::REQUIRED,
                        words::OPTIONAL,
                        words::IN_QUERY,
                        words::IN_BODY,
                        words::IN_FORM,
                        words::IN_PATH,
                        words::IN_HEADER,
                        words::URL,
                    ],
                    |_| false,
                )
                .is_empty() =>
        {
            qualifiers
        }
        _ => {
            before = before.strip_last_word(words::PARAMETERS)?;
            before.before(0)
        }
    };
    for rest in [&mut qualifiers, &mut before] {
        let places = [words::IN_QUERY, words::IN_BODY, words::IN_FORM, words::IN_PATH, words::IN_HEADER];
        while let Some(kept) = [words::OPTIONAL, words::REQUIRED]
            .iter()
            .chain(&places)
            .find_map(|list| rest.strip_last_word(list))
        {
            marks::read(rest.after(kept.len()), &mut marked);
            *rest = kept;
        }
    }
    Some(marked)
}

/// The fields that a sentence starts with, and what it says of them.
fn subjects<'a>(sentence: Phrase<'a>, is_field: &dyn Fn(&str) -> bool) -> (Vec<&'a str>, Phrase<'a>) {
    let mut names = Vec::new();
    let mut predicate = sentence;
    let mut rest = ["only ", "both ", "the "]
        .iter()
        .fold(sentence, |rest, word| rest.strip_prefix(word).filter(|_| !rest.is_code_at(0)).unwrap_or(rest));
    rest = rest
        .strip_word(words::FIELD_COLUMN)
        .filter(|name| name.is_code_at(0) && !rest.is_code_at(0))
        .unwrap_or(rest);
    loop {
        let end = rest
            .text()
            .find(|c| !is_name_character(c) || super::phrase::is_ideographic(c))
            .unwrap_or(rest.len());
        let name = rest.before(end).trim_end(|c| matches!(c, ':' | '.'));
        if name.is_empty() || !(is_field(name.text()) || name.is_code_at(0) && is_identifier(name.text())) {
            break;
        }
        names.push(name.text());
        predicate = rest.after(end);
        rest = predicate.skip(&[words::AND, words::OR], |c| COMMAS.contains(&c));
        if rest.len() == predicate.len() {
            break;
        }
    }
    (names, predicate.strip_word(words::FIELD_COLUMN).unwrap_or(predicate))
}
