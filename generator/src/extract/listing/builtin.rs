//! The types that words stand for where the pages do not define them.

use super::{Reference, TypeExpr, phrase::Phrase};
use crate::{
    model::{Constraints, Enum, Openness, Shape},
    vocabulary::{Words, fields as words},
};

/// What a list of type names means.
struct Meaning {
    names: &'static Words,
    ty: fn() -> TypeExpr,
    /// Pages often give these words a meaning of their own.
    definable: bool,
    format: Option<&'static str>,
}

const fn fixed(names: &'static Words, ty: fn() -> TypeExpr) -> Meaning {
    Meaning { names, ty, definable: false, format: None }
}

const fn definable(names: &'static Words, ty: fn() -> TypeExpr) -> Meaning {
    Meaning { names, ty, definable: true, format: None }
}

const fn formatted(names: &'static Words, format: &'static str) -> Meaning {
    Meaning { names, ty: || STRING, definable: true, format: Some(format) }
}

pub(super) const STRING: TypeExpr = TypeExpr::Scalar(Shape::String);
pub(super) const OBJECT: TypeExpr = TypeExpr::Object(Vec::new());

const MEANINGS: &[Meaning] = &[
    fixed(words::STRING, || STRING),
    fixed(words::INTEGER, || TypeExpr::Scalar(Shape::Integer)),
    fixed(words::UNSIGNED, || TypeExpr::Scalar(Shape::Integer)),
    fixed(words::UNSIGNED_64, || TypeExpr::Scalar(Shape::Unsigned)),
    fixed(words::DECIMAL_STRING, || TypeExpr::Scalar(Shape::DecimalString)),
    fixed(words::NUMBER, || TypeExpr::Scalar(Shape::Number)),
    fixed(words::DECIMAL, || TypeExpr::Scalar(Shape::Decimal)),
    fixed(words::BOOLEAN, || TypeExpr::Scalar(Shape::Boolean)),
    fixed(words::OBJECT, || OBJECT),
    fixed(words::ARRAY, || TypeExpr::Unstated.in_array()),
    fixed(words::MAP, || TypeExpr::Scalar(Shape::Any).in_map()),
    fixed(words::ANY, || TypeExpr::Scalar(Shape::Any)),
    fixed(words::ENUM, || TypeExpr::Enum(Enum::default())),
    fixed(words::OPEN_ENUM, || TypeExpr::Enum(Enum { values: Vec::new(), openness: Openness::Open })),
    definable(words::LOCAL_DATE_TIME, || TypeExpr::Scalar(Shape::LocalDateTime)),
    definable(words::DATE_TIME, || TypeExpr::Scalar(Shape::DateTime)),
    definable(words::DATE, || TypeExpr::Scalar(Shape::Date)),
    // Seconds on some sites and RFC 3339 on others: descriptions and examples decide.
    definable(words::TIMESTAMP, || TypeExpr::Scalar(Shape::Any)),
    definable(words::BINARY, || TypeExpr::Scalar(Shape::Binary)),
    formatted(words::URL, "uri"),
    formatted(words::EMAIL, "email"),
    formatted(words::UUID, "uuid"),
    definable(words::STRING_KIND, || STRING),
    definable(words::NUMBER_KIND, || TypeExpr::Scalar(Shape::Number)),
    definable(words::INTEGER_KIND, || TypeExpr::Scalar(Shape::Integer)),
    definable(words::OBJECT_KIND, || OBJECT),
    definable(words::MONEY, || TypeExpr::Scalar(Shape::Decimal)),
];

impl Meaning {
    fn read(&self, limits: &mut Constraints) -> TypeExpr {
        if let Some(format) = self.format {
            limits.format = Some(format.to_owned());
        }
        if self.names.id == words::UNSIGNED.id {
            limits.minimum.get_or_insert(0);
        }
        (self.ty)()
    }

    fn read_as(&self, name: &str, limits: &mut Constraints) -> TypeExpr {
        let ty = self.read(limits);
        if self.definable { named(name, None, Some(ty)) } else { ty }
    }
}

pub(super) fn named(name: &str, link: Option<&str>, fallback: Option<TypeExpr>) -> TypeExpr {
    let reference = Reference { name: name.to_owned(), link: link.map(str::to_owned) };
    TypeExpr::Named { reference, fallback: fallback.map(Box::new) }
}

/// The type that the whole phrase is a name of.
pub(super) fn exact(phrase: Phrase<'_>, limits: &mut Constraints) -> Option<TypeExpr> {
    let meaning = MEANINGS.iter().find(|meaning| phrase.is(meaning.names))?;
    Some(meaning.read_as(phrase.text(), limits))
}

/// The type that the whole phrase is the plural of.
pub(super) fn plural(phrase: Phrase<'_>, limits: &mut Constraints) -> Option<TypeExpr> {
    ["s", "es"].iter().find_map(|ending| {
        let singular = phrase.strip_suffix(ending).filter(|singular| singular.len() > 1)?;
        let meaning =
            MEANINGS.iter().find(|meaning| phrase.vocabulary().is(meaning.names, singular.lower()))?;
        Some(meaning.read_as(singular.text(), limits))
    })
}

/// What a type in several words comes down to: its last word (`relative URL`) or its first (`string of digits`).
pub(super) fn within(phrase: Phrase<'_>, limits: &mut Constraints) -> Option<TypeExpr> {
    let first = MEANINGS.iter().find(|meaning| {
        phrase
            .strip_word(meaning.names)
            .is_some_and(|rest| meaning.names.id == words::OBJECT_KIND.id || !is_capitalised(rest.text()))
    });
    let last = MEANINGS.iter().find(|meaning| {
        meaning.names.id != words::ARRAY.id && phrase.strip_last_word(meaning.names).is_some()
    });
    let meaning = match (first, last) {
        (Some(first), Some(last)) if last.names.id == words::STRING.id || phrase.word_count() > 2 => first,
        _ => last.or(first)?,
    };
    Some(meaning.read(limits))
}

fn is_capitalised(text: &str) -> bool {
    let mut letters = text.chars();
    letters.next().is_some_and(char::is_uppercase) && letters.next().is_some_and(char::is_lowercase)
}

/// The way of writing a moment that a type or a format spells out: `ISO 8601 timestamp`, `Unix time`.
pub(super) fn moment(phrase: Phrase<'_>) -> Option<Shape> {
    let lower = phrase.lower();
    let has_day = lower.contains("yyyy-mm-dd");
    if lower.contains("ddthh") && !lower.contains("ddthh:mm") {
        return Some(Shape::String);
    }
    if phrase.has(words::STANDARD_TIME) {
        let has_time =
            phrase.has(words::DATE_TIME) || phrase.has(words::TIMESTAMP) || lower.contains("ddthh:mm");
        return Some(if has_time {
            Shape::DateTime
        } else if phrase.has(words::NOT_A_MOMENT) || lower.contains("ddt") {
            Shape::String
        } else if has_day || (phrase.has(words::DATE) && !lower.contains("time")) {
            Shape::Date
        } else {
            Shape::DateTime
        });
    }
    if has_day {
        return Some(match () {
            () if lower.contains("ddthh:mm:ssz") => Shape::DateTime,
            () if lower.contains("hh") => Shape::String,
            () => Shape::Date,
        });
    }
    let is_time = phrase.has(words::TIMESTAMP) || phrase.has(words::DATE_TIME) || lower.contains("time");
    (is_time && phrase.has(words::UNIX_TIME)).then_some(Shape::Integer)
}

/// The well-known type name that a word is one slip away from.
pub(super) fn near_miss(lower: &str) -> Option<&'static str> {
    const OFTEN_TYPED: &[&str] = &[
        "string",
        "integer",
        "number",
        "boolean",
        "object",
        "array",
        "float",
        "double",
        "decimal",
        "datetime",
        "timestamp",
        "flexenum",
        "iso8601",
    ];
    let allowed = if lower.len() < 8 { 1 } else { 2 };
    OFTEN_TYPED.iter().copied().find(|known| {
        let slips = || strsim::osa_distance(lower, known);
        (4..12).contains(&lower.len())
            && lower.as_bytes()[0] == known.as_bytes()[0]
            // `string2` and `objects` are names of their own.
            && (!lower.starts_with(known) || lower.ends_with(&known[known.len() - 1..]))
            && (1..=allowed.min(known.len() / 4)).contains(&slips())
    })
}
