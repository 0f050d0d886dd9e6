//! What a scalar in an example can be read as.

use serde_json::Number;

use crate::{
    model::{Constraints, Json, JsonKind, Literal, Node, Shape, TimeUnit},
    vocabulary::examples::PLACEHOLDERS,
};

/// A 64-bit float keeps any decimal of this many digits.
const EXACT_DIGITS: usize = 15;

/// The generated decimal type keeps any number of this many digits.
const DECIMAL_DIGITS: usize = 28;

/// Whether the value is of this scalar shape as it stands.
pub(crate) fn is(shape: &Shape, node: &Node) -> bool {
    match (shape, &node.json) {
        (Shape::Boolean, Json::Boolean(_))
        | (Shape::Number | Shape::Decimal, Json::Number(_))
        | (Shape::String, Json::String(_)) => true,
        (Shape::Integer, Json::Number(number)) => number.is_i64(),
        (Shape::Unsigned, Json::Number(number)) => number.is_u64(),
        (Shape::DecimalString, Json::String(text)) => is_decimal(text),
        (Shape::DateTime, Json::String(text)) => is_date_time(text),
        (Shape::LocalDateTime, Json::String(text)) => is_local_date_time(text),
        (Shape::Date, Json::String(text)) => is_date(text),
        _ => false,
    }
}

/// The narrowest shape of a scalar.
pub(crate) fn shape_of(node: &Node) -> Option<Shape> {
    Some(match &node.json {
        Json::Boolean(_) => Shape::Boolean,
        Json::Number(number) if number.is_i64() => Shape::Integer,
        Json::Number(number) if number.is_u64() => Shape::Unsigned,
        Json::Number(_) => Shape::Number,
        Json::String(text) if is_date_time(text) => Shape::DateTime,
        Json::String(text) if is_date(text) => Shape::Date,
        Json::String(_) => Shape::String,
        Json::Null | Json::Array(_) | Json::Object(_) => return None,
    })
}

/// The value as `shape` writes it, where it is of another kind and nothing is lost.
pub(crate) fn convert(shape: &Shape, node: &Node) -> Option<Node> {
    let json = match (shape, &node.json) {
        (Shape::Boolean, Json::String(text)) => Json::Boolean(text.parse().ok()?),
        (Shape::Integer, Json::String(text)) => Json::Number(whole_number(text)?.into()),
        (Shape::Unsigned, Json::String(text)) => {
            Json::Number(text.parse::<u64>().ok().filter(|number| number.to_string() == *text)?.into())
        }
        (Shape::Number | Shape::Decimal, Json::String(text)) => {
            let plain = text.bytes().all(|byte| byte.is_ascii_digit() || matches!(byte, b'.' | b'-'));
            let exact = text.bytes().filter(u8::is_ascii_digit).count() <= EXACT_DIGITS;
            Json::Number(text.parse::<Number>().ok().filter(|_| plain && exact)?)
        }
        (Shape::String, Json::Number(number)) if !number.is_f64() => Json::String(number.to_string()),
        _ => return None,
    };
    Some(Node { json, place: node.place.clone(), partial: false })
}

/// The integer that is written exactly so: not `007` or `+7`.
pub(crate) fn whole_number(text: &str) -> Option<i64> {
    text.parse().ok().filter(|number: &i64| number.to_string() == text)
}

/// Digits with at most a minus and a point, as a decimal writes them back: not `007`, `.5` or `-0`.
fn is_decimal(text: &str) -> bool {
    let unsigned = text.strip_prefix('-').filter(|rest| !rest.trim_matches(['0', '.']).is_empty());
    let unsigned = unsigned.unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    [whole, fraction].iter().all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
        && (whole == "0" || !whole.starts_with('0'))
        && whole.len() + fraction.len() <= DECIMAL_DIGITS
}

/// The one unit in which a number is a Unix time between 1973 and 2286.
pub(crate) fn time_unit(node: &Node) -> Option<TimeUnit> {
    let Json::Number(number) = &node.json else { return None };
    match (number.as_f64()? as u64).checked_ilog10()? {
        8..=9 => Some(TimeUnit::Seconds),
        11..=12 => Some(TimeUnit::Milliseconds),
        14..=15 => Some(TimeUnit::Microseconds),
        17..=18 => Some(TimeUnit::Nanoseconds),
        _ => None,
    }
}

/// Whether the string stands for a value instead of being one: `"..."`, `"<count>"`, `"{{ total }}"`, `"integer"`.
pub(crate) fn is_placeholder(node: &Node) -> bool {
    let Some(text) = node.as_str() else { return false };
    let is_between = |open, close| text.len() > 2 && text.starts_with(open) && text.ends_with(close);
    let is_slot = is_between('<', '>') || is_between('{', '}') || is_between('[', ']');
    (is_slot && !text.contains(['"', '/', ','])) || PLACEHOLDERS.contains(&text.to_lowercase().as_str())
}

pub(crate) fn literal(node: &Node) -> Option<Literal> {
    match &node.json {
        Json::Number(number) => number.as_i64().map(Literal::Integer),
        Json::String(text) => Some(Literal::String(text.clone())),
        _ => None,
    }
}

/// One of a field's [`Constraints`].
#[derive(Clone, Copy, Debug)]
pub(crate) enum Limit {
    Minimum(i64),
    Maximum(i64),
    MinLength(u64),
    MaxLength(u64),
}

impl Limit {
    /// The limits that a scalar breaks.
    pub fn broken_by(constraints: &Constraints, node: &Node) -> impl Iterator<Item = Self> + use<> {
        let broken = match &node.json {
            Json::Number(number) => {
                let compare = |limit: i64| match number.as_i64() {
                    Some(whole) => whole.cmp(&limit),
                    None => number.as_f64().unwrap_or_default().total_cmp(&(limit as f64)),
                };
                [
                    constraints.minimum.filter(|limit| compare(*limit).is_lt()).map(Self::Minimum),
                    constraints.maximum.filter(|limit| compare(*limit).is_gt()).map(Self::Maximum),
                ]
            }
            Json::String(text) => {
                let length = || text.chars().count() as u64;
                [
                    constraints.min_length.filter(|limit| length() < *limit).map(Self::MinLength),
                    constraints.max_length.filter(|limit| length() > *limit).map(Self::MaxLength),
                ]
            }
            _ => [None, None],
        };
        broken.into_iter().flatten()
    }

    pub fn lift(self, constraints: &mut Constraints) {
        match self {
            Self::Minimum(_) => constraints.minimum = None,
            Self::Maximum(_) => constraints.maximum = None,
            Self::MinLength(_) => constraints.min_length = None,
            Self::MaxLength(_) => constraints.max_length = None,
        }
    }

    /// What is wrong with a value that breaks it.
    pub fn complaint(self) -> String {
        match self {
            Self::Minimum(limit) => format!("below its minimum of {limit}"),
            Self::Maximum(limit) => format!("above its maximum of {limit}"),
            Self::MinLength(limit) => format!("shorter than its minimum length of {limit}"),
            Self::MaxLength(limit) => format!("longer than its maximum length of {limit}"),
        }
    }
}

pub(crate) fn describe_kind(kind: JsonKind) -> &'static str {
    match kind {
        JsonKind::Null => "null",
        JsonKind::Boolean => "a boolean",
        JsonKind::Integer => "an integer",
        JsonKind::Number => "a number",
        JsonKind::String => "a string",
        JsonKind::Array => "an array",
        JsonKind::Object => "an object",
    }
}

/// `YYYY-MM-DD`, and a day that exists.
pub(crate) fn is_date(text: &str) -> bool {
    let [y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2] = *text.as_bytes() else { return false };
    let (Some(year), Some(month), Some(day)) =
        (digits(&[y1, y2, y3, y4]), digits(&[m1, m2]), digits(&[d1, d2]))
    else {
        return false;
    };
    let days = match month {
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return false,
    };
    (1..=days).contains(&day)
}

/// RFC 3339 as every reader takes it: a capital `T` and `Z`, no leap second, and at most nanoseconds.
pub(crate) fn is_date_time(text: &str) -> bool {
    let Some((date, time)) = text.split_at_checked(10) else { return false };
    let [b'T', h1, h2, b':', m1, m2, b':', s1, s2, ref rest @ ..] = *time.as_bytes() else { return false };
    let offset = match rest {
        [b'.', fraction @ ..] => match fraction.iter().take_while(|byte| byte.is_ascii_digit()).count() {
            length @ 1..=9 => &fraction[length..],
            _ => return false,
        },
        _ => rest,
    };
    let below = |pair: [u8; 2], limit| digits(&pair).is_some_and(|number| number < limit);
    let has_offset = match *offset {
        [b'Z'] => true,
        [b'+' | b'-', h1, h2, b':', m1, m2] => below([h1, h2], 24) && below([m1, m2], 60),
        _ => false,
    };
    has_offset && below([h1, h2], 24) && below([m1, m2], 60) && below([s1, s2], 60) && is_date(date)
}

/// The same with no offset.
pub(crate) fn is_local_date_time(text: &str) -> bool {
    text.len() < 32 && is_date_time(&format!("{text}Z"))
}

/// A date and a time with no offset, perhaps with a space between them or with no seconds.
pub(crate) fn is_loose_date_time(text: &str) -> bool {
    let text = text.replacen(' ', "T", 1);
    is_local_date_time(&text) || is_local_date_time(&format!("{text}:00"))
}

fn digits(bytes: &[u8]) -> Option<u32> {
    bytes.iter().try_fold(0, |number, byte| Some(number * 10 + char::from(*byte).to_digit(10)?))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn date_times_are_strict() {
        for good in ["2024-02-29T23:59:59Z", "2024-01-01T00:00:00.125-05:30"] {
            assert!(is_date_time(good), "{good}");
        }
        let bad = "2023-02-29T00:00:00Z 2024-01-01T00:00:00 2024-01-01T24:00:00Z 2024-01-01T00:00Z \
            2024-01-01T00:00:00+0100 2024-01-01T00:00:00.Z 2024-01-01 2024-01-0日T00:00:00Z";
        for bad in bad.split_whitespace() {
            assert!(!is_date_time(bad), "{bad}");
        }
    }

    #[test]
    fn only_lossless_conversions_are_made() {
        let converted = |shape, value| convert(&shape, &Node::from(value)).map(|node| node.to_value());
        assert_eq!(converted(Shape::Integer, json!("26")), Some(json!(26)));
        assert_eq!(converted(Shape::Decimal, json!("19.5")), Some(json!(19.5)));
        assert_eq!(converted(Shape::String, json!(5551234)), Some(json!("5551234")));
        assert_eq!(converted(Shape::Boolean, json!("true")), Some(json!(true)));
        assert_eq!(converted(Shape::Integer, json!("007")), None);
        assert_eq!(converted(Shape::Number, json!("0.12345678901234567891")), None);
        assert_eq!(converted(Shape::String, json!(1.5)), None);
        assert_eq!(converted(Shape::Boolean, json!(1)), None);
    }
}
