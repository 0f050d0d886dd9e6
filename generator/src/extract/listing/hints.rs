//! What a description shows of a field's type.

use heck::ToSnakeCase;
use serde_json::Value;

use super::{
    Entry, TypeExpr, builtin, literal,
    phrase::{COLONS, COMMAS, DASHES, Phrase, QUOTES},
    types,
};
use crate::{
    model::Shape,
    vocabulary::{fields as words, operations::Term},
};

/// The type that opens a description, and the description: `String. The name`, `(integer) How many`.
pub(super) fn leading_type(prose: Phrase<'_>) -> Option<(Phrase<'_>, Phrase<'_>)> {
    let is_gap = |c| {
        matches!(c, '.' | '。' | '|' | '｜')
            || COLONS.contains(&c)
            || COMMAS.contains(&c)
            || DASHES.contains(&c)
    };
    if let Some((inside, rest)) = prose.leading_bracket().filter(|(inside, _)| types::is_known(*inside)) {
        return Some((inside, rest.trim_start(is_gap)));
    }
    let styled = prose.spans().take_while(|(_, span)| span.code || span.emphasis || span.strong).last();
    let text = prose.text();
    let stop = prose.outer_chars().take(80).find(|&(at, c)| {
        c == '\n'
            || (is_gap(c)
                && c != '|'
                && (!c.is_ascii() || text[at + 1..].chars().next().is_none_or(char::is_whitespace)))
    });
    let ends = [stop.map_or(prose.len(), |(at, _)| at), styled.map_or(0, |(range, _)| range.end)];
    for end in ends.into_iter().filter(|&end| 0 < end && end < 120) {
        let (ty, rest) = (prose.before(end), prose.after(end).trim_start(is_gap));
        let is_set_off = ty.is_styled(|span| span.code || span.emphasis);
        if !ty.is(words::NULL)
            && !matches!(ty.lower(), "true" | "false")
            && types::is_known(ty)
            && (is_sure_type(ty) || (is_set_off && !rest.is_empty()))
        {
            return Some((ty, rest));
        }
    }
    None
}

/// "URL" and "Date" also open ordinary descriptions; "String" and "Array of integers" do not.
pub(super) fn is_sure_type(ty: Phrase<'_>) -> bool {
    let head = ty.trailing_bracket().map_or(ty, |(head, ..)| head);
    if let Some(item) = head.strip_word(words::ARRAY).and_then(|rest| rest.strip_word(words::OF)) {
        return head.lower().starts_with("array")
            && (!item.links().is_empty() || item.word_count() == 1 && types::is_known(item));
    }
    head.split(&['|', '/'], &[words::OR]).iter().all(|part| {
        part.is(words::NULL)
            || part.starts_with(words::STANDARD_TIME)
            || part.is_any(&[words::DATE_TIME, words::ENUM, words::MAP, words::DECIMAL])
            || (types::is_plain_type(*part) && !part.is(words::NOTHING) && part.lower() != "text")
    })
}

/// The type that a description's first words show, though they stay part of it: "List of users".
pub(super) fn opening_type(prose: Phrase<'_>) -> Option<TypeExpr> {
    let prose = prose.skip(&[words::TYPE_FILLER, words::OPTIONAL, words::REQUIRED], |_| false);
    let (first, rest) = prose.split_once(&[' ']).unwrap_or((prose, prose.before(0)));
    let ty = match first.lower() {
        "string" | "integer" if rest.lower().starts_with("array") => types::peek(first).in_array(),
        "string" => builtin::STRING,
        "boolean" | "whether" => TypeExpr::Scalar(Shape::Boolean),
        "integer" => TypeExpr::Scalar(Shape::Integer),
        "object" | "hash"
            if ["that", "which", "with", "contain", "describing", "holding"]
                .iter()
                .any(|word| rest.lower().starts_with(word)) =>
        {
            builtin::OBJECT
        }
        "array" | "list" => {
            let item = rest.strip_word(words::OF)?;
            let word = item.split_once(&[' ', ',']).map_or(item, |(word, _)| word).bare();
            let is_plain = matches!(word.lower(), "strings" | "integers" | "numbers" | "objects");
            if matches!(word.lower(), "string" | "integer") {
                return Some(types::peek(word).in_array());
            }
            if prose.says(words::JOINED) || prose.lower().contains("separated") {
                return None;
            }
            if is_plain { types::peek(word) } else { TypeExpr::Unstated.in_array() }
        }
        _ => return None,
    };
    Some(ty)
}

/// Makes a type more exact where the name or the description leaves no doubt.
pub(super) fn refine(entry: &mut Entry, name: &str, prose: Phrase<'_>) {
    match (&entry.ty, opening_type(prose)) {
        (TypeExpr::Unstated, Some(ty)) => entry.ty = ty,
        (TypeExpr::Unstated, None) => {
            let choice = prose.lower().replace("(default)", "");
            let is_boolean = choice.contains("true or false") || choice.contains("true  or false");
            if is_boolean || matches!(entry.field.default, Some(Value::Bool(_))) {
                entry.ty = TypeExpr::Scalar(Shape::Boolean);
            } else if entry.field.default.as_ref().is_some_and(Value::is_i64) {
                entry.ty = TypeExpr::Scalar(Shape::Integer);
            }
        }
        (TypeExpr::Enum(_), Some(TypeExpr::Array(_))) if prose.lower().starts_with("array of") => {
            entry.ty = std::mem::take(&mut entry.ty).in_array();
        }
        (TypeExpr::Array(item), Some(ty @ TypeExpr::Array(_))) if matches!(**item, TypeExpr::Unstated) => {
            entry.ty = ty
        }
        _ => {}
    }
    let is_named = matches!(entry.ty, TypeExpr::Named { .. });
    let is_timestamp = match &entry.ty {
        TypeExpr::Named { reference, .. } => {
            prose.vocabulary().is(words::TIMESTAMP, &reference.name.to_lowercase())
        }
        _ => false,
    };
    // Examples tell how a timestamp is written, but of one that may be null they may show nothing.
    if is_timestamp
        && entry.field.nullable
        && builtin::moment(prose).is_none()
        && !prose.has(words::UNIX_TIME)
        && let open @ TypeExpr::Scalar(Shape::Any) = entry.ty.core_mut()
    {
        *open = TypeExpr::Union(vec![builtin::STRING, TypeExpr::Scalar(Shape::Integer)]);
    }
    let TypeExpr::Scalar(shape) = entry.ty.core_mut() else { return };
    let moment = || builtin::moment(prose);
    *shape = match shape {
        Shape::String if !is_named && (prose.has(words::STANDARD_TIME) || prose.lower().contains("yyyy")) => {
            // "ISO 8601" alone may mean a date, a time or a duration.
            let is_time = prose.has(words::DATE_TIME)
                || prose.lower().contains("time")
                || name.ends_with("_at")
                || name.ends_with("At");
            match moment() {
                Some(Shape::Date) if prose.lower().contains("yyyy-mm-dd") && !prose.has(words::OR) => {
                    Shape::Date
                }
                Some(Shape::DateTime)
                    if is_time || prose.lower().contains("ddthh") || has_sample_time(prose.text()) =>
                {
                    Shape::DateTime
                }
                Some(Shape::Date) if name.ends_with("_at") => Shape::DateTime,
                _ => return,
            }
        }
        Shape::Any if is_timestamp => match moment() {
            Some(shape) => shape,
            None if prose.has(words::UNIX_TIME) => Shape::Integer,
            None => return,
        },
        Shape::DateTime if prose.lower().contains("yyyy-mm-dd hh") => Shape::String,
        Shape::Date if prose.has(words::DATE_TIME) || name.ends_with("_at") || name.ends_with("At") => {
            Shape::DateTime
        }
        // As a type, "binary" also means a flag.
        Shape::Binary
            if ["0", "1"]
                .iter()
                .all(|bit| prose.text().split(|c: char| !c.is_alphanumeric()).any(|word| word == *bit)) =>
        {
            Shape::Integer
        }
        Shape::Binary
            if is_named
                && prose.skip(&[words::OPENING_FILLER], |_| false).starts_with(words::FLAG_OPENING) =>
        {
            Shape::Boolean
        }
        Shape::Number if is_money(name, prose) => Shape::Decimal,
        // A field of the type "currency" holds an amount, unless it is the currency itself.
        Shape::Decimal if is_named && name.to_lowercase().contains("currency") => Shape::String,
        _ => return,
    };
}

/// Whether a text has a sample such as `2020-01-31T10:00:00Z`.
fn has_sample_time(text: &str) -> bool {
    text.as_bytes().windows(5).any(|part| matches!(part, [b'0'..=b'9', b'T', b'0'..=b'2', b'0'..=b'9', b':']))
}

fn is_money(name: &str, prose: Phrase<'_>) -> bool {
    let name = name.to_snake_case();
    let last = name.rsplit('_').next().unwrap_or(&name);
    prose.vocabulary().is(words::MONEY_NAME, last)
        && (last != "amount" && last != "balance" || prose.says(words::MONEY_HINT))
}

/// The type of a JSON value that is no object.
pub(super) fn of_value(value: &Value) -> Option<TypeExpr> {
    Some(match value {
        Value::Bool(_) => TypeExpr::Scalar(Shape::Boolean),
        Value::Number(number) => {
            TypeExpr::Scalar(if number.is_i64() { Shape::Integer } else { Shape::Number })
        }
        Value::String(_) => builtin::STRING,
        Value::Array(items) => items.first().and_then(of_value).unwrap_or_default().in_array(),
        Value::Null | Value::Object(_) => return None,
    })
}

/// The type of a field's example value. A number may stand for an id of any type, so there it shows none.
pub(super) fn of_sample(name: &str, cell: Phrase<'_>) -> Option<TypeExpr> {
    let sample = literal::marked(cell).map_or(cell, |(value, _)| value);
    let is_id = cell.vocabulary().is(words::STRING_KIND, &last_word(name)) || last_word(name) == "code";
    match serde_json::from_str(sample.lower()) {
        Ok(Value::Number(_)) if is_id => None,
        Ok(Value::Object(_)) => Some(builtin::OBJECT),
        Ok(value) => of_value(&value),
        Err(_) if sample.text().starts_with('[') => Some(TypeExpr::Unstated.in_array()),
        Err(_) if sample.text().starts_with('{') => sample.text().contains(':').then_some(builtin::OBJECT),
        Err(_) if sample.is(words::BOOLEAN) => Some(TypeExpr::Scalar(Shape::Boolean)),
        Err(_) => (sample.has_words() && (sample.is_code_at(0) || sample.word_count() <= 4))
            .then_some(builtin::STRING),
    }
}

/// Whether a sentence gives a word in quotes as an example.
fn has_sample_word(sentence: Phrase<'_>) -> bool {
    sentence.prose_hits(words::SUCH_AS).any(|hit| {
        let sample = sentence.after(hit.end).trim_start(|c| matches!(c, '.' | ',' | ':'));
        let word = sample.trim_start(|c| QUOTES.contains(&c));
        word.len() < sample.len()
            && word.text().starts_with(char::is_alphabetic)
            && !word.starts_with(words::BOOLEAN)
    })
}

fn last_word(name: &str) -> String {
    name.to_snake_case().rsplit('_').next().unwrap_or_default().to_owned()
}

/// The type that a field's name and the opening of its description suggest: "The number of seats".
pub(super) fn described_type(name: &str, prose: Phrase<'_>) -> Option<TypeExpr> {
    let sentence = prose.sentences().first().copied().unwrap_or(prose);
    let opening = sentence.skip(&[words::OPENING_FILLER, words::OPTIONAL, words::REQUIRED], |c| c == ',');
    let is_named = |list| prose.vocabulary().is(list, &last_word(name));
    let is_question = ["is_", "has_"].iter().any(|verb| name.to_snake_case().starts_with(verb));
    let is_count = is_named(words::COUNT_NAME) || prose.vocabulary().is(Term::PageSize.words(), name);
    let is_list = name.ends_with("[]") || name.ends_with('s');
    let says_truth = prose.spans().any(|(_, span)| span.code && matches!(&*span.text, "true" | "false"))
        && prose.spans().all(|(_, span)| !span.code || matches!(&*span.text, "true" | "false"))
        && !prose.has(words::OR);
    let shape = if opening.starts_with(words::FLAG_OPENING)
        || is_question
        || says_truth && prose.says(words::DEFAULT)
    {
        Shape::Boolean
    } else if opening.starts_with(words::COUNT_OPENING) || is_count && !opening.has(words::OBJECT) {
        Shape::Integer
    } else if opening.lower().starts_with("number ") || sentence.lower().contains(" in seconds") {
        Shape::Number
    } else if prose.says(words::JOINED)
        || !is_list
            && (is_named(words::TEXT_NOUN) || has_sample_word(sentence))
            && prose.links().is_empty()
            && !sentence.has(words::ARRAY)
            && !sentence.has(words::OBJECT)
    {
        Shape::String
    } else {
        return None;
    };
    Some(TypeExpr::Scalar(shape))
}
