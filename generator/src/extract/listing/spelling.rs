//! How a row says that its values are written: with no offset, in which unit, in a string, or empty for none.

use heck::ToSnakeCase;

use super::{Entry, TypeExpr, literal, phrase::Phrase};
use crate::{
    model::{Blank, Shape, TimeUnit},
    values::{marks, scalars},
    vocabulary::{Words, fields as words},
};

/// Reads the cell that gave the entry its type.
pub(super) fn read_type(entry: &mut Entry, cell: Phrase<'_>) {
    let is_any =
        cell.clauses().first().is_some_and(|ty| ty.bare().is(words::ANYTHING) || ty.is(words::ANYTHING));
    if is_any && matches!(entry.ty, TypeExpr::Scalar(Shape::Any)) {
        entry.field.constraints.format = Some(marks::ANY_JSON.to_owned());
    }
    read(entry, "", cell);
}

/// Reads a description, or a type in words.
pub(super) fn read(entry: &mut Entry, name: &str, prose: Phrase<'_>) {
    entry.field.blank = entry.field.blank.or_else(|| prose.sentences().into_iter().find_map(blank));
    let is_single = matches!(entry.ty.meaning(), TypeExpr::Scalar(_) | TypeExpr::Unstated);
    match entry.ty.core_mut() {
        TypeExpr::Scalar(shape @ (Shape::DateTime | Shape::LocalDateTime)) => {
            *shape = without_offset(prose).unwrap_or(shape.clone());
        }
        TypeExpr::Scalar(shape @ Shape::Decimal)
            if prose.says(words::IN_STRING) && !prose.says(words::OR) =>
        {
            *shape = Shape::DecimalString;
        }
        TypeExpr::Scalar(Shape::Integer | Shape::Unsigned | Shape::Number) if is_single => {
            unix_time(entry, name, prose, true);
        }
        TypeExpr::Scalar(Shape::Any) | TypeExpr::Unstated if is_single => {
            unix_time(entry, name, prose, false)
        }
        _ => {}
    }
}

/// The shape of a date-time that is said, or shown by a pattern or a sample, to have no offset.
pub(super) fn without_offset(prose: Phrase<'_>) -> Option<Shape> {
    let is_edge = |c: char| !c.is_alphanumeric();
    let written: Vec<_> = prose.lower().split([' ', '\n']).map(|word| word.trim_matches(is_edge)).collect();
    let as_sample = |word: &str| {
        let time = word.replace("'t'", "t").replace("yyyy-mm-dd", "2001-01-01");
        time.replace("hh:mm", "01:01").replace('s', "0").to_uppercase()
    };
    let samples: Vec<_> =
        written.iter().filter(|word| word.contains([':', '-'])).map(|word| as_sample(word)).collect();
    let is_spaced = samples.windows(2).any(|pair| scalars::is_loose_date_time(&pair.join(" ")));
    // "If it has no offset, UTC is assumed" allows one.
    let is_said = |sentence: &Phrase<'_>| {
        sentence.says(words::NO_OFFSET)
            && !["if ", "when ", " or "].iter().any(|word| sentence.lower().contains(word))
    };
    let is_said = prose.sentences().iter().any(is_said);
    if samples.iter().any(|sample| scalars::is_date_time(sample)) || !is_said && prose.has(words::OFFSET) {
        None
    } else if samples.iter().any(|sample| scalars::is_local_date_time(sample)) {
        Some(Shape::LocalDateTime)
    } else if is_spaced || samples.iter().any(|sample| scalars::is_loose_date_time(sample)) {
        Some(Shape::String)
    } else {
        is_said.then_some(Shape::LocalDateTime)
    }
}

/// The longer names come first, since some end in a shorter one.
const UNITS: [(&Words, TimeUnit); 4] = [
    (words::NANOSECONDS, TimeUnit::Nanoseconds),
    (words::MICROSECONDS, TimeUnit::Microseconds),
    (words::MILLISECONDS, TimeUnit::Milliseconds),
    (words::SECONDS, TimeUnit::Seconds),
];

/// Marks a moment, and gives a number the unit that its row or its name has.
fn unix_time(entry: &mut Entry, name: &str, prose: Phrase<'_>, is_number: bool) {
    let limits = &mut entry.field.constraints;
    let first = prose.sentences().first().copied().unwrap_or(prose);
    // "Seconds to add to the timestamp" is no moment.
    let is_stamp = first.skip(&[words::OPENING_FILLER], |_| false).starts_with(words::TIMESTAMP);
    let has_time = prose.lower().contains("time") || prose.has(words::TIMESTAMP) || prose.has(words::DATE);
    let unit = UNITS.iter().find(|(names, _)| prose.has(names)).map(|(_, unit)| *unit);
    if is_stamp || prose.says(words::EPOCH) && (has_time || unit.is_some() || prose.word_count() == 1) {
        limits.format.get_or_insert_with(|| marks::MOMENT.to_owned());
    }
    if is_number && limits.format.as_deref() == Some(marks::MOMENT) {
        let name = name.to_snake_case();
        let last = name.rsplit('_').next().unwrap_or_default();
        let named = UNITS.iter().find(|(names, _)| prose.vocabulary().is(names, last)).map(|(_, unit)| *unit);
        // A row that names two units leaves it to the examples.
        let is_plain = prose.hits(words::SECONDS).all(|hit| !prose.slice(hit).text().is_ascii())
            || unit == Some(TimeUnit::Seconds);
        limits.unix_time = limits.unix_time.or(unit.filter(|_| is_plain)).or(named);
    }
}

/// The empty value that a sentence gives for the case that there is none: "or an empty string", "`[]` if unset".
fn blank(sentence: Phrase<'_>) -> Option<Blank> {
    let kinds = [
        (words::STRING, Blank::EmptyString),
        (words::LIST, Blank::EmptyArray),
        (words::OBJECT, Blank::EmptyObject),
    ];
    let in_words = sentence.prose_hits(words::EMPTY).find_map(|hit| {
        let named = sentence.after(hit.end);
        kinds.iter().find_map(|(names, blank)| Some((*blank, hit.start, named.strip_word(names)?)))
    });
    let in_code = || {
        sentence.spans().filter(|(_, span)| span.code).find_map(|(range, span)| {
            let blank = Blank::of(&span.text.parse::<serde_json::Value>().ok()?.into())?;
            Some((blank, range.start, sentence.after(range.end)))
        })
    };
    let (blank, start, after) = in_words.or_else(in_code)?;
    let before = sentence.before(start);
    let before = before.strip_last_word(words::TYPE_FILLER).unwrap_or(before).trim_end(|c| c == '(');
    let is_conditional =
        ["if ", "when ", "until ", "unless ", "for no", "on the last ", "means no", "otherwise"]
            .iter()
            .any(|word| after.bare().lower().starts_with(word));
    let is_alternative = before.strip_last_word(words::OR).is_some() || before.lower().ends_with("otherwise");
    // "`true` or `false`", and "if `other` is `false` when…", are about something else.
    let names_another =
        before.spans().any(|(range, span)| span.code && literal::marked(before.slice(range)).is_some());
    ((is_conditional || is_alternative) && !before.says(words::NEGATION) && !names_another).then_some(blank)
}
