//! Defaults, lengths and ranges.

use serde_json::Value;

use super::{
    Entry, TypeExpr, literal,
    phrase::{COLONS, COMMAS, DASHES, Phrase, is_closer, is_ideographic},
};
use crate::{
    model::{Constraints, Literal, Shape},
    values::marks,
    vocabulary::fields as words,
};

/// The whole number that a phrase starts with, and what follows it.
fn number(phrase: Phrase<'_>) -> Option<(i64, Phrase<'_>)> {
    let text = phrase.text();
    let digits = |from: usize| text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let sign = usize::from(text.starts_with('-'));
    let mut end = sign + digits(sign);
    while text[end..].starts_with(',') && digits(end + 1) == 3 {
        end += 4;
    }
    let is_part = (text[end..].starts_with('.') && digits(end + 1) > 0)
        || text[end..].starts_with(|c: char| c.is_ascii_alphabetic() || c == '^' || c == '%');
    let value = text[..end].replace(',', "").parse().ok().filter(|_| !is_part)?;
    Some((value, phrase.after(end)))
}

/// `1-100`, `1..100`, `1 to 100`, and what follows.
fn range(phrase: Phrase<'_>) -> Option<(i64, i64, Phrase<'_>)> {
    let (low, rest) = number(phrase)?;
    let joins =
        ["...", "..", "-", "–", "~", "～", "〜", "to ", "through ", "до ", "à ", "a ", "bis ", "到", "至"];
    let rest =
        joins.iter().find_map(|join| rest.strip_prefix(join)).or_else(|| rest.strip_word(words::AND))?;
    let (high, rest) = number(rest)?;
    let is_date = rest.text().starts_with(['-', '/']) && !rest.text().starts_with("- ");
    (low < high && !is_date).then_some((low, high, rest))
}

/// Keeps limits as lengths or as values. Those that do not fit the type go in [`settle`].
fn keep(low: Option<i64>, high: Option<i64>, is_length: bool, limits: &mut Constraints) {
    if is_length {
        limits.min_length = limits.min_length.or(low.and_then(|low| low.try_into().ok()));
        limits.max_length = limits.max_length.or(high.and_then(|high| high.try_into().ok()));
    } else {
        limits.minimum = low.or(limits.minimum);
        limits.maximum = limits.maximum.or(high);
    }
}

/// The `32` of `string(32)`, the `1, 64` of `string[1, 64]`, the `1-100` of `integer (1-100)`.
pub(super) fn read_size(size: Phrase<'_>, ty: &TypeExpr, limits: &mut Constraints) -> bool {
    let is_length = matches!(ty.meaning(), TypeExpr::Scalar(Shape::String));
    let parts: Option<Vec<i64>> = size.text().split(COMMAS).map(|part| part.trim().parse().ok()).collect();
    match (parts.as_deref(), range(size)) {
        (Some(&[high]), _) if is_length => keep(None, Some(high), true, limits),
        (Some(&[low, high]), _) if is_length => keep(Some(low), Some(high), true, limits),
        // The digits of `int(11)` and `decimal(10, 2)`.
        (Some(_), _) if !matches!(ty, TypeExpr::Enum(_)) => {}
        (_, Some((low, high, rest))) if rest.is_empty() => keep(Some(low), Some(high), is_length, limits),
        _ => return false,
    }
    true
}

/// Reads a clause that is nothing but a limit: `max 100`, `1-32 characters`.
pub(super) fn read_mark(clause: Phrase<'_>, limits: &mut Constraints) -> bool {
    let starts = [words::MAXIMUM, words::MINIMUM, words::RANGE, words::CHARACTERS];
    (starts.iter().any(|list| clause.starts_with(list)) || range(clause).is_some()) && read(clause, limits)
}

/// Reads the limits that a sentence states. A number with a unit (`10 MB`, `5 items`) limits something else.
pub(super) fn read(sentence: Phrase<'_>, limits: &mut Constraints) -> bool {
    if !sentence.text().contains(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let is_end = |rest: Phrase<'_>| {
        rest.text().chars().next().is_none_or(|c| !c.is_alphanumeric())
            || rest.starts_with(words::AND)
            || rest.starts_with(words::DEFAULT)
            || ["inclusive", "are accepted", "之间"].iter().any(|word| rest.lower().starts_with(word))
    };
    let is_length = |rest: Phrase<'_>| rest.starts_with(words::CHARACTERS);
    let mut found = false;
    for (list, is_upper) in [(words::MAXIMUM, true), (words::MINIMUM, false)] {
        for hit in sentence.hits(list) {
            let after = sentence.after(hit.end);
            let fillers = [words::CHARACTERS, words::VALUES_FILLER];
            let stated = after.skip(&fillers, |c| COLONS.contains(&c) || matches!(c, '=' | '.' | '值' | '_'));
            let Some((value, rest)) = number(stated.strip_prefix("allowed").map_or(stated, Phrase::bare))
            else {
                continue;
            };
            let length = is_length(rest)
                || is_length(after)
                || sentence.before(hit.start).strip_last_word(words::CHARACTERS).is_some();
            if length || is_end(rest) {
                keep((!is_upper).then_some(value), is_upper.then_some(value), length, limits);
                found = true;
            }
        }
    }
    for (prefix, is_upper) in [("maxlength", true), ("minlength", false)] {
        if let Some((value, _)) = sentence.strip_prefix(prefix).and_then(|rest| number(rest.bare())) {
            keep((!is_upper).then_some(value), is_upper.then_some(value), true, limits);
            found = true;
        }
    }
    let mut previous = ' ';
    for (at, c) in sentence.text().char_indices() {
        let starts = c.is_ascii_digit()
            && (matches!(previous, ' ' | '(' | '[' | '（' | '，' | '：') || is_ideographic(previous));
        let from = at
            - usize::from(c.is_ascii_digit() && previous == '-' && sentence.text()[..at - 1].ends_with(' '));
        previous = c;
        let Some((low, high, rest)) = ((starts || from < at)
            && !(sentence.is_code_at(at) && sentence.says(words::OR)))
        .then(|| range(sentence.after(from)))
        .flatten() else {
            continue;
        };
        let before = sentence.before(from).trim_end(|c| COLONS.contains(&c));
        let is_announced = before.strip_last_word(words::RANGE).is_some()
            || before.lower().ends_with("from")
            || before.text().chars().next_back().is_none_or(|c| !c.is_alphanumeric() || is_ideographic(c));
        let length = is_length(rest) || before.strip_last_word(words::CHARACTERS).is_some();
        if length || (is_announced && is_end(rest)) {
            keep(Some(low), Some(high), length, limits);
            return true;
        }
    }
    found
}

/// A default as it is written in a cell or after "default:". Prose (`the current user`) gives none.
pub(super) fn default_value(phrase: Phrase<'_>) -> Option<Value> {
    if let Some((value, _)) = literal::marked(phrase) {
        return Some(match literal::quoted(value) {
            Some((inside, _)) => inside.text().into(),
            None => json(value.text()),
        });
    }
    let end = phrase.text().find(|c: char| c.is_whitespace() || is_closer(c) || "(（，；;。".contains(c));
    let end = if phrase.text().starts_with(['[', '{']) { None } else { end };
    let word = phrase.before(end.unwrap_or(phrase.len())).trim_end(|c| matches!(c, '.' | ','));
    let rest = phrase.after(word.len());
    let is_alone = !rest.text().starts_with(char::is_alphanumeric);
    match json(word.text()) {
        Value::String(_) if !is_alone || !literal::is_bare_value(word) || word.is(words::NOTHING) => None,
        // The sentence goes on: "Defaults to and is limited by…", "the default is used".
        Value::String(_) if matches!(word.text(), "and" | "or" | "the" | "a" | "an" | "to" | "used") => None,
        Value::String(_) if word.is_any(&[words::REQUIRED, words::OPTIONAL]) => None,
        Value::String(_) if word.text().contains(is_ideographic) => {
            number(word).map(|(value, _)| value.into())
        }
        value => Some(value),
    }
}

fn json(text: &str) -> Value {
    match text.to_lowercase().as_str() {
        "true" => true.into(),
        "false" => false.into(),
        _ => serde_json::from_str(text).unwrap_or_else(|_| text.into()),
    }
}

/// The default that a sentence states: "Defaults to `10`", "`asc` (default)", "false by default".
pub(super) fn default_in(sentence: Phrase<'_>) -> Option<Value> {
    let fallback = || {
        let absence = sentence.after(sentence.prose_hits(words::IF_ABSENT).next()?.end);
        default_value(absence.after(absence.prose_hits(words::FALLBACK).next()?.end))
    };
    let stated = sentence.prose_hits(words::DEFAULT).find_map(|hit| {
        let (before, after) = (sentence.before(hit.start), sentence.after(hit.end));
        let phrase = sentence.slice(hit);
        let stated = after.trim_start(|c| COLONS.contains(&c) || matches!(c, '=' | ','));
        let stated = stated.strip_prefix("- ").unwrap_or(stated);
        let is_adjective =
            phrase.word_count() == 1 && phrase.text().is_ascii() && stated.len() == after.len();
        let following = default_value(stated).filter(|value| {
            // "The default branch" and "the default `Role`" name no value.
            !is_adjective
                || !value.is_string()
                || (literal::marked(stated).is_some() && !before.lower().ends_with("the"))
        });
        following.or_else(|| {
            let is_after = phrase.lower() == "by default"
                || before.text().ends_with(['(', '（'])
                || before.lower().ends_with("is the")
                || before.lower().ends_with(" is");
            if !is_after || after.text().starts_with(char::is_alphanumeric) {
                return None;
            }
            let before = before
                .strip_suffix("is the")
                .or_else(|| before.strip_suffix(" is"))
                .unwrap_or(before)
                .trim_end(|c| matches!(c, '(' | '（') || DASHES.contains(&c));
            let word = before.after(before.text().rfind([' ', '(']).map_or(0, |at| at + 1));
            default_value(word).filter(|value| {
                !value.is_string() || literal::marked(word).is_some() || phrase.lower() != "by default"
            })
        })
    });
    stated.or_else(fallback)
}

/// Makes an entry's default and limits fit its type, and drops those that cannot.
pub(super) fn settle(entry: &mut Entry) {
    let limits = &mut entry.field.constraints;
    let is_list = matches!(entry.ty, TypeExpr::Array(_));
    let (is_text, is_number) = match entry.ty.core() {
        TypeExpr::Scalar(Shape::String) => (true, false),
        TypeExpr::Scalar(Shape::Integer | Shape::Unsigned | Shape::Number | Shape::Decimal) => (false, true),
        TypeExpr::Unstated => (true, true),
        _ => (false, false),
    };
    if !is_text || limits.min_length.zip(limits.max_length).is_some_and(|(low, high)| low > high) {
        (limits.min_length, limits.max_length) = (None, None);
    }
    if !is_text {
        limits.format.take_if(|format| ![marks::ANY_JSON, marks::MOMENT].contains(&&**format));
    }
    if matches!(entry.ty.core(), TypeExpr::Scalar(Shape::Unsigned)) {
        limits.minimum.take_if(|minimum| *minimum <= 0);
    }
    // On a list, "at most 100" counts the items.
    if !is_number || is_list || limits.minimum.zip(limits.maximum).is_some_and(|(low, high)| low > high) {
        (limits.minimum, limits.maximum) = (None, None);
    }
    entry.field.default = entry.field.default.take().and_then(|value| fit(value, &entry.ty));
    if let Some(default) = entry.field.default.as_ref().and_then(Value::as_i64) {
        limits.minimum = limits.minimum.filter(|&low| low <= default);
        limits.maximum = limits.maximum.filter(|&high| high >= default);
    }
}

fn fit(value: Value, ty: &TypeExpr) -> Option<Value> {
    let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    match ty.meaning() {
        _ if value.is_null() => None,
        TypeExpr::Scalar(Shape::String) => (!value.is_array() && !value.is_object()).then(|| text.into()),
        TypeExpr::Scalar(Shape::Boolean) => match text.as_str() {
            "1" => Some(true.into()),
            "0" => Some(false.into()),
            _ => Some(json(&text)).filter(Value::is_boolean),
        },
        TypeExpr::Scalar(Shape::Integer) => Some(json(&text)).filter(Value::is_i64),
        TypeExpr::Scalar(Shape::Unsigned) => Some(json(&text)).filter(Value::is_u64),
        TypeExpr::Scalar(Shape::DecimalString) => json(&text).is_number().then(|| text.into()),
        TypeExpr::Scalar(Shape::Number | Shape::Decimal) => Some(json(&text)).filter(Value::is_number),
        TypeExpr::Scalar(Shape::Date | Shape::DateTime | Shape::LocalDateTime | Shape::Binary)
        | TypeExpr::Tuple(_) => None,
        TypeExpr::Enum(listed) if !listed.values.is_empty() => {
            listed.values.iter().find_map(|known| match &known.value {
                Literal::Integer(number) => (number.to_string() == text).then(|| (*number).into()),
                Literal::String(known) => known.eq_ignore_ascii_case(&text).then(|| known.as_str().into()),
            })
        }
        TypeExpr::Array(item) => match value {
            Value::Array(items) => items.into_iter().map(|value| fit(value, item)).collect(),
            _ => None,
        },
        TypeExpr::Object(_) | TypeExpr::Map(_) => Some(value).filter(Value::is_object),
        TypeExpr::Union(alternatives) => alternatives.iter().find_map(|ty| fit(value.clone(), ty)),
        // What a name stands for is not known here, so only values that speak for themselves are kept.
        TypeExpr::Named { .. } => Some(value).filter(|value| value.is_number() || value.is_boolean()),
        _ => Some(value),
    }
}
