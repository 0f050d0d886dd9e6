//! Single values as people write them: quoted, in code, bare, or as a bit shift.

use std::collections::HashSet;

use super::phrase::{COMMAS, Phrase, QUOTES};
use crate::{
    model::{Enum, EnumValue, Literal, Openness, Origin, Place},
    vocabulary::fields as words,
};

/// Longer text in quotes is a quotation, not a value.
const LONGEST: usize = 80;

/// The inside of the quotes that a phrase starts with, and what follows them.
pub(super) fn quoted(phrase: Phrase<'_>) -> Option<(Phrase<'_>, Phrase<'_>)> {
    let opener = phrase.text().chars().next()?;
    let closers: &[char] = match opener {
        '"' | '“' | '”' | '„' => &['"', '”', '“'],
        '\'' | '‘' => &['\'', '’'],
        '「' => &['」'],
        '«' => &['»'],
        _ => return None,
    };
    let from = opener.len_utf8();
    let (length, closer) =
        phrase.text()[from..].char_indices().take(LONGEST).find(|(_, c)| closers.contains(c))?;
    Some((phrase.slice(from..from + length), phrase.after(from + length + closer.len_utf8())))
}

/// The value in quotes or code that a phrase starts with, quotes included, and what follows it.
pub(super) fn marked(phrase: Phrase<'_>) -> Option<(Phrase<'_>, Phrase<'_>)> {
    let end = match quoted(phrase) {
        Some((_, rest)) => phrase.range_of(rest).start,
        None => phrase.spans().next().filter(|(range, span)| span.code && range.len() <= LONGEST)?.0.end,
    };
    Some((phrase.before(end), phrase.after(end)))
}

/// `12`, `-1`, `0x10` or `1 << 4`.
pub(super) fn integer(text: &str) -> Option<i64> {
    let text = text.trim();
    if let Some((base, shift)) = text.split_once("<<") {
        let shift = shift.trim().parse().ok().filter(|&shift: &u32| shift < 63)?;
        return base.trim().parse::<i64>().ok()?.checked_mul(1 << shift);
    }
    match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some(digits) => i64::from_str_radix(digits, 16).ok(),
        // `007` is a code, and its zeros matter.
        None if text.len() > 1 && text.starts_with(['0', '+']) => None,
        None => text.parse().ok(),
    }
}

/// The parts of `a, b or c` and `a | b`.
pub(super) fn split(phrase: Phrase<'_>) -> Vec<Phrase<'_>> {
    let mut separators = [COMMAS, &['|', '｜', '\n']].concat();
    if !phrase.text().contains(separators.as_slice()) && !super::types::is_media_type(phrase.lower()) {
        separators.push('/');
    }
    phrase.split(&separators, &[words::OR, words::AND])
}

pub(super) fn value(written: Phrase<'_>, description: String) -> EnumValue {
    let value = match quoted(written) {
        Some((inside, _)) => Literal::String(inside.text().to_owned()),
        None => integer(written.text()).map_or_else(
            || Literal::String(written.trim_matches(|c| QUOTES.contains(&c)).text().to_owned()),
            Literal::Integer,
        ),
    };
    new_value(value, description, written.place())
}

pub(super) fn new_value(value: Literal, description: String, place: &Place) -> EnumValue {
    EnumValue { value, name: None, description, origin: Origin::Documented, place: place.clone() }
}

/// The enum of phrases that are each one value. None if one of them is prose.
pub(super) fn enum_of(parts: &[Phrase<'_>]) -> Option<Enum> {
    let values = parts.iter().map(|&part| {
        let (part, gloss) = match part.trailing_bracket() {
            Some((value, '(' | '（', gloss)) if !value.is_empty() => (value, gloss.text()),
            _ => (part, ""),
        };
        let is_marked = marked(part).is_some_and(|(_, rest)| rest.is_empty());
        (is_marked || is_bare_value(part)).then(|| value(part, gloss.to_owned()))
    });
    collect(values.collect::<Option<_>>()?, Openness::Closed)
}

/// One word, or a few with capitals: `draft`, `Credit Card`.
pub(super) fn is_bare_value(phrase: Phrase<'_>) -> bool {
    let text = phrase.text();
    let is_word = |word: &str| word.chars().all(|c| c.is_alphanumeric() || "_-.:/+*#@".contains(c));
    let mut words = text.split(' ');
    phrase.has_words()
        && text.len() <= 48
        && words.clone().all(is_word)
        && (!text.contains(' ')
            || (phrase.word_count() <= 4 && words.all(|word| word.starts_with(char::is_uppercase))))
}

/// An enum with each value once, and all as strings unless all are integers. None for no values, or for booleans.
pub(super) fn collect(mut values: Vec<EnumValue>, openness: Openness) -> Option<Enum> {
    if values.iter().any(|value| matches!(value.value, Literal::String(_))) {
        for value in &mut values {
            if let Literal::Integer(number) = value.value {
                value.value = Literal::String(number.to_string());
            }
        }
    }
    let mut seen = HashSet::new();
    values.retain(|value| seen.insert(value.value.clone()));
    (!values.iter().all(is_boolean)).then_some(Enum { values, openness })
}

fn is_boolean(value: &EnumValue) -> bool {
    matches!(&value.value, Literal::String(text) if matches!(text.to_lowercase().as_str(), "true" | "false"))
}

/// The values in a JSON array that follows their announcement: one of `["a", "b"]`.
pub(super) fn json_values(prose: Phrase<'_>) -> Option<Enum> {
    let (range, span) = prose.spans().find(|(_, span)| span.code && span.text.starts_with("[\""))?;
    prose.before(range.start).bare().strip_last_word(words::VALUES)?;
    let values = serde_json::from_str::<Vec<String>>(&span.text).ok()?.into_iter();
    let values = values.map(|value| new_value(Literal::String(value), String::new(), prose.place()));
    collect(values.collect(), Openness::Closed)
}
