//! Text in paths, queries, headers and forms, read as the JSON that its shape calls for.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};

use serde_json::Value;

use super::shape::{Field, Shape, Tagged};
use crate::support::File;

/// Brackets deeper than this are not taken apart.
const MOST_DEPTH: usize = 32;

/// JSON as text, in which a number keeps the digits that were sent.
pub(crate) type Json = String;

pub(crate) const NULL: &str = "null";

/// A name as it was sent, and a string or a file.
pub(crate) type Pair = (String, Value);

/// What is left of a name (`[inner][]`), and its value.
pub(crate) type Entry<'a> = (&'a str, &'a Value);

/// How the reference spells a value with several parts. Repeated names and brackets are read in any style.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    Plain,
    /// The items of an array are one value, with this between them.
    Separated(char),
    /// `page.size=5`.
    Dots,
    Json,
    /// A path parameter that spans segments.
    Slashes,
}

/// The styles of a form's fields, by name.
pub(crate) type Styles = &'static [(&'static str, Style)];

pub(crate) fn style_of(styles: Styles, name: &str) -> Style {
    styles.iter().find(|(own, _)| *own == name).map_or(Style::Plain, |(_, style)| *style)
}

/// What follows a field's name in the name of a pair, if the pair is that field's.
pub(crate) fn within<'a>(field: &Field, style: Style, name: &'a str) -> Option<&'a str> {
    if name == field.name && matches!(style, Style::Separated(_) | Style::Json) {
        return Some("");
    }
    let stem = field.name.strip_suffix("[]").unwrap_or(field.name);
    let rest = name.strip_prefix(stem)?;
    let nests = !field.shape.is_scalar() || stem != field.name;
    let goes_on = rest.starts_with('[') || (style == Style::Dots && rest.starts_with('.'));
    (rest.is_empty() || (nests && goes_on)).then_some(rest)
}

/// One parameter of a query. None if it is absent, or empty where that cannot be its value.
pub(crate) fn parameter(field: &Field, style: Style, pairs: &[Pair]) -> Option<Json> {
    let entries: Vec<_> =
        pairs.iter().filter_map(|(name, value)| Some((within(field, style, name)?, value))).collect();
    (!entries.is_empty()).then(|| styled(field, style, &entries, 0)).filter(|json| json != NULL)
}

/// A header or a path parameter, in which commas separate the items of an array.
pub(crate) fn single(shape: &Shape, style: Style, text: &str, trim: fn(&str) -> &str) -> Json {
    let separator = match style {
        Style::Json if fits(shape, text) => return text.to_owned(),
        Style::Separated(separator) if text.contains(separator) => separator,
        Style::Slashes => '/',
        _ => ',',
    };
    match shape.resolved() {
        Shape::Array(_) | Shape::Tuple(_) => {
            list(text.split(separator).enumerate().map(|(index, text)| scalar(shape.item(index), trim(text))))
        }
        Shape::Union(options) => {
            first_fit(options, |option| single(option, style, text, trim)).unwrap_or_else(|| string(text))
        }
        _ => scalar(shape, text),
    }
}

/// The value that a text stands for; the text itself if there is none, for the check to refuse.
fn scalar(shape: &Shape, text: &str) -> Json {
    let json = || text.parse::<Value>().is_ok().then(|| text.trim().to_owned());
    // An unescaped `+` of a time's offset arrives as a space.
    let strings = || [text, &text.replace(' ', "+")].map(string).into_iter().find(|json| fits(shape, json));
    let value = match shape.resolved() {
        Shape::Any | Shape::String | Shape::Strings(_) => None,
        Shape::Boolean => match text.to_ascii_lowercase().as_str() {
            "true" | "1" | "on" | "yes" => Some("true".to_owned()),
            "false" | "0" | "off" | "no" => Some("false".to_owned()),
            _ => None,
        },
        Shape::Integer | Shape::Unsigned | Shape::Integers(_) => {
            text.parse::<i128>().ok().map(|number| number.to_string())
        }
        Shape::Spelled(..) => strings(),
        Shape::Parsed(..) => {
            let read = json().filter(|json| fits(shape, json));
            let is_number = text.parse::<serde_json::Number>().is_ok();
            if is_number { read.or_else(strings) } else { strings().or(read) }
        }
        Shape::Union(options) => first_fit(options, |option| scalar(option, text)),
        _ => json(),
    };
    value.unwrap_or_else(|| string(text))
}

fn string(text: &str) -> Json {
    Value::from(text).to_string()
}

fn list(items: impl Iterator<Item = Json>) -> Json {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

fn fits(shape: &Shape, json: &str) -> bool {
    json.parse().is_ok_and(|value| shape.takes(&value))
}

pub(crate) fn first_fit(options: &[Shape], read: impl Fn(&Shape) -> Json) -> Option<Json> {
    options.iter().find_map(|option| Some(read(option)).filter(|json| fits(option, json)))
}

/// A field's value: in its own style where that gives one, or else in any of the usual ones.
fn styled(field: &Field, style: Style, entries: &[Entry<'_>], depth: usize) -> Json {
    let texts: Option<Vec<&str>> =
        entries.iter().map(|(rest, value)| value.as_str().filter(|_| rest.is_empty())).collect();
    let own = match (style, texts.as_deref()) {
        (_, Some([text])) if field.blank == Some(*text) => return NULL.to_owned(),
        (Style::Json, Some([NULL])) => return NULL.to_owned(),
        (Style::Json, Some([text])) => Some((*text).to_owned()),
        (Style::Separated(separator), Some(texts)) if !field.shape.is_scalar() => {
            let items: Vec<Value> = texts.iter().flat_map(|text| text.split(separator)).map(Value::from).collect();
            Some(read(&field.shape, &items.iter().map(|item| ("", item)).collect::<Vec<_>>(), depth))
        }
        _ => None,
    };
    own.filter(|json| fits(&field.shape, json)).unwrap_or_else(|| read(&field.shape, entries, depth))
}

fn read(shape: &Shape, entries: &[Entry<'_>], depth: usize) -> Json {
    let nested = depth < MOST_DEPTH && entries.iter().any(|(rest, _)| !rest.is_empty());
    let is_item = |(rest, _): &Entry<'_>| rest.is_empty() || rest.starts_with("[]");
    let listed = if nested { entries.iter().all(is_item) } else { entries.len() > 1 };
    match shape.resolved() {
        Shape::Union(options) => {
            let is_list = |option: &&Shape| matches!(option.resolved(), Shape::Array(_) | Shape::Tuple(_));
            let (lists, others): (Vec<Shape>, Vec<Shape>) =
                options.iter().partition(|option| listed && is_list(option));
            let read = |shape: &Shape| read(shape, entries, depth + 1);
            first_fit(&[lists, others].concat(), read).unwrap_or_else(|| read(&Shape::Any))
        }
        Shape::Tagged(tagged) if depth < MOST_DEPTH => {
            let own = variant(tagged, entries).filter(|_| !tagged.beside);
            read(&own.unwrap_or(Shape::Union(tagged.shapes)), entries, depth + 1)
        }
        Shape::Array(_) | Shape::Tuple(_) if depth < MOST_DEPTH => array(shape, entries, depth),
        Shape::Any if listed && depth < MOST_DEPTH => array(shape, entries, depth),
        shape if nested && !listed => object(shape, &[], entries, depth),
        shape => entries.last().map_or_else(|| NULL.to_owned(), |(_, value)| leaf(shape, value)),
    }
}

/// The shape that the tag among these entries selects.
pub(crate) fn variant(tagged: &Tagged, entries: &[Entry<'_>]) -> Option<Shape> {
    let tag = entries.iter().rfind(|(rest, _)| split(rest) == (tagged.key, ""))?.1.as_str()?;
    tagged.variant(&string(tag)).or_else(|| tagged.variant(tag)).copied()
}

fn leaf(shape: &Shape, value: &Value) -> Json {
    let text = match (shape, value) {
        (Shape::Any | Shape::String, Value::String(_)) | (Shape::Any | Shape::File, Value::Object(_)) => None,
        (Shape::Strings(values), Value::String(text)) if values.contains(&text.as_str()) => None,
        (_, Value::String(text)) => Some(Cow::from(text)),
        _ => File::from_value(value).and_then(|file| String::from_utf8(file.bytes).ok()).map(Cow::from),
    };
    match text {
        Some(text) if text.is_empty() && !matches!(shape, Shape::String) => NULL.to_owned(),
        Some(text) if !matches!(shape, Shape::File) => scalar(shape, &text),
        _ => value.to_string(),
    }
}

pub(crate) fn object(shape: &Shape, styles: Styles, entries: &[Entry<'_>], depth: usize) -> Json {
    let mut groups: BTreeMap<&str, Vec<Entry<'_>>> = BTreeMap::new();
    for (rest, value) in entries {
        let (key, rest) = split_member(shape, rest);
        groups.entry(key).or_default().push((rest, value));
    }
    let member = |(key, own): (&str, Vec<Entry<'_>>)| {
        let documented = shape.fields().iter().find(|field| field.name == key);
        let mut field = match (documented, shape) {
            (Some(field), _) => *field,
            (None, Shape::Map(value)) => Field::new("", **value),
            (None, _) => Field::new("", Shape::Any),
        };
        if let Shape::Tagged(tagged @ Tagged { beside: true, .. }) = field.shape.resolved() {
            field.shape = variant(tagged, entries).unwrap_or(field.shape);
        }
        let clears = field.nullable
            || matches!(field.shape, Shape::Nullable(_))
            || (documented.is_some() && matches!(shape, Shape::Changes(_)));
        let json = styled(&field, style_of(styles, key), &own, depth + 1);
        (clears || json != NULL).then(|| format!("{}:{json}", string(key)))
    };
    format!("{{{}}}", groups.into_iter().filter_map(member).collect::<Vec<_>>().join(","))
}

/// `a=1&a=2`, `a=1,2`, `a=[1,2]`, `a[]=1&a[]=2`, `a[0][x]=1` and `a[][x]=1&a[][x]=2`.
pub(crate) fn array(shape: &Shape, entries: &[Entry<'_>], depth: usize) -> Json {
    if let [("", Value::String(text))] = entries {
        let item = shape.item(0);
        let is_one_item = !matches!(shape.resolved(), Shape::Tuple(_))
            && (item.is_scalar() || matches!(item.resolved(), Shape::Any))
            && fits(item, &scalar(item, text));
        match text.parse() {
            _ if text.is_empty() => return "[]".to_owned(),
            _ if is_one_item => {}
            Ok(Value::Array(_)) => return text.clone(),
            _ if item.is_scalar() => return single(shape, Style::Plain, text, |text| text),
            _ => {}
        }
    }
    let mut numbered: BTreeMap<u64, Vec<Entry<'_>>> = BTreeMap::new();
    let mut appended: Vec<Vec<Entry<'_>>> = Vec::new();
    let mut keys = HashSet::new();
    for (whole, value) in entries {
        let (key, rest) = split(whole);
        if let Ok(number) = key.parse() {
            numbered.entry(number).or_default().push((rest, value));
            continue;
        }
        let rest = if key.is_empty() { rest } else { whole };
        let continues = !rest.is_empty() && (keys.insert(rest) || rest.contains("[]"));
        match appended.last_mut() {
            Some(last) if continues => last.push((rest, value)),
            _ => {
                keys = [rest].into();
                appended.push(vec![(rest, value)]);
            }
        }
    }
    let items = numbered.into_values().chain(appended).enumerate();
    list(items.map(|(index, entries)| read(shape.item(index), &entries, depth + 1)))
}

/// `[a][b]` as `a` and `[b]`, and `.a.b` as `a` and `.b`.
fn split(rest: &str) -> (&str, &str) {
    match rest.strip_prefix('.') {
        Some(inner) => inner.split_at(inner.find(['.', '[']).unwrap_or(inner.len())),
        None => rest.strip_prefix('[').and_then(|inner| inner.split_once(']')).unwrap_or((rest, "")),
    }
}

/// As [`split`], but a member's own name may hold brackets or dots.
fn split_member<'a>(shape: &Shape, rest: &'a str) -> (&'a str, &'a str) {
    let (inner, close) = match (rest.split_at_checked(1), shape) {
        (Some((".", key)), Shape::Map(value)) if value.is_scalar() => return (key, ""),
        (Some((".", inner)), _) => (inner, ""),
        (Some(("[", inner)), _) => (inner, "]"),
        _ => return (rest, ""),
    };
    let mut names = shape.fields().iter().map(|field| field.name).filter(|name| name.contains(['[', ']', '.']));
    let documented = names.find_map(|name| {
        let after = inner.strip_prefix(name)?.strip_prefix(close)?;
        (after.is_empty() || after.starts_with(['[', '.'])).then_some((name, after))
    });
    documented.unwrap_or_else(|| split(rest))
}
