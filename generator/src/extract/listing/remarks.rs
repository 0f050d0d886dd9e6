//! What sentences of prose say about the fields that they name.

use super::{
    Entry, TypeExpr, choices, limits, marks,
    name::is_name_character,
    phrase::{COMMAS, Phrase},
};
use crate::vocabulary::fields as words;

pub(super) fn read(line: Phrase<'_>, is_field: &dyn Fn(&str) -> bool) -> Vec<Entry> {
    let mut entries = Vec::new();
    for sentence in line.sentences().into_iter().flat_map(|sentence| sentence.split(&[';', '；'], &[])) {
        let (names, predicate) = subjects(sentence, is_field);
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
        if let Some(listed) = choices::read(predicate, first, &TypeExpr::Unstated) {
            entry.ty = TypeExpr::Enum(listed);
        }
        if entry.has_facts() || entry.field.deprecated || entry.field.constraints != Default::default() {
            for name in names {
                entry.field.name = name.to_owned();
                entries.push(entry.clone());
            }
        }
    }
    entries
}

/// The fields that a sentence starts with, and what it says of them.
fn subjects<'a>(sentence: Phrase<'a>, is_field: &dyn Fn(&str) -> bool) -> (Vec<&'a str>, Phrase<'a>) {
    let mut names = Vec::new();
    let mut predicate = sentence;
    let mut rest = sentence.strip_prefix("the ").unwrap_or(sentence);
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
        if name.is_empty() || !is_field(name.text()) {
            break;
        }
        names.push(name.text());
        predicate = rest.after(end);
        rest = predicate.skip(&[words::AND], |c| COMMAS.contains(&c));
        if rest.len() == predicate.len() {
            break;
        }
    }
    (names, predicate.strip_word(words::FIELD_COLUMN).unwrap_or(predicate))
}
