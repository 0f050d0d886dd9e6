//! Text in queries, headers, forms and multipart bodies, read as the JSON that its shape calls for.

use std::borrow::Cow;
use std::collections::BTreeMap;

use axum::body::{Body, Bytes};
use serde_json::{Map, Value};

use super::Error;
use super::shape::{Field, Shape};
use crate::support::File;

/// Brackets deeper than this are not taken apart.
const MOST_DEPTH: usize = 32;

/// A name as it was sent, and a string or a file.
pub(crate) type Pair = (String, Value);

/// What is left of a name (`[inner][]`), and its value.
type Entry<'a> = (&'a str, &'a Value);

pub(crate) fn urlencoded(bytes: &[u8]) -> Vec<Pair> {
    form_urlencoded::parse(bytes).map(|(name, text)| (name.into_owned(), text.into())).collect()
}

pub(crate) async fn multipart(bytes: Bytes, boundary: String) -> Result<Vec<Pair>, Error> {
    let malformed =
        |error: multer::Error| Error::malformed(format!("the multipart body is malformed: {error}"));
    let mut parts = multer::Multipart::new(Body::from(bytes).into_data_stream(), boundary);
    let mut pairs = Vec::new();
    while let Some(part) = parts.next_field().await.map_err(malformed)? {
        let name = part.name().unwrap_or_default().to_owned();
        let mut file = File::default();
        file.name = part.file_name().map(str::to_owned);
        file.content_type = part.content_type().map(ToString::to_string);
        file.bytes = part.bytes().await.map_err(malformed)?.into();
        match (file.name.as_deref(), std::str::from_utf8(&file.bytes)) {
            // A browser's file input with nothing chosen.
            (Some(""), Ok("")) => {}
            (None, Ok(text)) => pairs.push((name, text.into())),
            _ => pairs.push((name, serde_json::to_value(file)?)),
        }
    }
    Ok(pairs)
}

/// A whole form.
pub(crate) fn body(shape: &Shape, pairs: &[Pair]) -> Value {
    let bracketed = |name: &str| match name.find('[') {
        Some(at) if at > 0 => format!("[{}]{}", &name[..at], &name[at..]),
        _ => format!("[{name}]"),
    };
    let names: Vec<String> = pairs.iter().map(|(name, _)| bracketed(name)).collect();
    let entries: Vec<Entry<'_>> =
        names.iter().zip(pairs).map(|(name, (_, value))| (&**name, value)).collect();
    let mut value = if entries.is_empty() { Map::new().into() } else { read(shape, &entries, 0) };
    // The reference may list `tags[]` or `page[size]` as one name.
    if let (Shape::Object(fields) | Shape::Changes(fields), Value::Object(members)) =
        (shape.resolved(), &mut value)
    {
        for field in fields.iter().filter(|field| field.name.contains('[')) {
            let outer = field.name.split('[').next().unwrap_or_default();
            if fields.iter().all(|other| other.name != outer) {
                members.remove(outer);
            }
            members.extend(parameter(field, pairs).map(|value| (field.name.to_owned(), value)));
        }
    }
    value
}

/// One parameter of a query. None if it is absent, or empty where that cannot be its value.
pub(crate) fn parameter(field: &Field, pairs: &[Pair]) -> Option<Value> {
    let stem = field.name.strip_suffix("[]").unwrap_or(field.name);
    let entries = pairs.iter().filter_map(|(name, value)| Some((name.strip_prefix(stem)?, value)));
    let nests = !field.shape.is_scalar() || stem != field.name;
    let entries: Vec<_> =
        entries.filter(|(rest, _)| rest.is_empty() || (nests && rest.starts_with('['))).collect();
    (!entries.is_empty()).then(|| read(&field.shape, &entries, 0)).filter(|value| !value.is_null())
}

/// A header or a path parameter, in which commas separate the items of an array.
pub(crate) fn plain(shape: &Shape, text: &str) -> Value {
    match shape.resolved() {
        Shape::Array(item) => text.split(',').map(|text| scalar(item, text.trim())).collect(),
        _ => scalar(shape, text),
    }
}

/// The value that a text stands for; the text itself if there is none, for the check to refuse.
pub(crate) fn scalar(shape: &Shape, text: &str) -> Value {
    let json = || serde_json::from_str(text).ok();
    let value = match shape.resolved() {
        Shape::Any | Shape::String | Shape::Strings(_) => None,
        Shape::Boolean => match text.to_ascii_lowercase().as_str() {
            "true" | "1" | "on" | "yes" => Some(true.into()),
            "false" | "0" | "off" | "no" => Some(false.into()),
            _ => None,
        },
        Shape::Integer | Shape::Integers(_) => text.parse::<i64>().ok().map(Value::from),
        // An unescaped `+` of a time's offset arrives as a space.
        Shape::Spelled(..) => {
            [text.into(), text.replace(' ', "+").into()].into_iter().find(|value| shape.takes(value))
        }
        Shape::Parsed(reads, _) => {
            [json().filter(Value::is_number), Some(text.into()), Some(text.replace(' ', "+").into()), json()]
                .into_iter()
                .flatten()
                .find(reads)
        }
        Shape::Union(options) => first_fit(options, |option| scalar(option, text)),
        _ => json(),
    };
    value.unwrap_or_else(|| text.into())
}

fn first_fit(options: &[Shape], read: impl Fn(&Shape) -> Value) -> Option<Value> {
    options.iter().find_map(|option| Some(read(option)).filter(|value| option.takes(value)))
}

fn read(shape: &Shape, entries: &[Entry<'_>], depth: usize) -> Value {
    let nested = depth < MOST_DEPTH && entries.iter().any(|(rest, _)| !rest.is_empty());
    let listed =
        if nested { entries.iter().all(|(rest, _)| split(rest).0.is_empty()) } else { entries.len() > 1 };
    match shape.resolved() {
        Shape::Union(options) => {
            let (lists, others): (Vec<Shape>, Vec<Shape>) =
                options.iter().partition(|option| listed && matches!(option.resolved(), Shape::Array(_)));
            let read = |shape: &Shape| read(shape, entries, depth + 1);
            first_fit(&[lists, others].concat(), read).unwrap_or_else(|| read(&Shape::Any))
        }
        Shape::Array(item) if depth < MOST_DEPTH => array(item, entries, depth),
        Shape::Any if listed && depth < MOST_DEPTH => array(&Shape::Any, entries, depth),
        shape if nested && !listed => object(shape, entries, depth),
        shape => entries.last().map_or(Value::Null, |(_, value)| leaf(shape, value)),
    }
}

fn leaf(shape: &Shape, value: &Value) -> Value {
    let text = match (shape, value) {
        (Shape::Any | Shape::String, Value::String(_)) | (Shape::Any | Shape::File, Value::Object(_)) => None,
        (_, Value::String(text)) => Some(Cow::from(text)),
        _ => File::from_value(value).and_then(|file| String::from_utf8(file.bytes).ok()).map(Cow::from),
    };
    match text {
        Some(text) if text.is_empty() && !matches!(shape, Shape::String) => Value::Null,
        Some(text) if !matches!(shape, Shape::File) => scalar(shape, &text),
        _ => value.clone(),
    }
}

fn object(shape: &Shape, entries: &[Entry<'_>], depth: usize) -> Value {
    let mut groups: BTreeMap<&str, Vec<Entry<'_>>> = BTreeMap::new();
    for (rest, value) in entries {
        let (key, rest) = split(rest);
        groups.entry(key).or_default().push((rest, value));
    }
    let member = |(key, entries): (&str, Vec<Entry<'_>>)| {
        let (shape, clears) = match shape {
            Shape::Object(fields) | Shape::Changes(fields) => {
                match fields.iter().find(|field| field.name == key) {
                    Some(field) => (&field.shape, field.nullable || matches!(shape, Shape::Changes(_))),
                    None => (&Shape::Any, false),
                }
            }
            Shape::Map(value) => (*value, false),
            _ => (&Shape::Any, false),
        };
        let value = read(shape, &entries, depth + 1);
        (clears || !value.is_null()).then(|| (key.to_owned(), value))
    };
    Value::Object(groups.into_iter().filter_map(member).collect())
}

/// `a=1&a=2`, `a=1,2`, `a=[1,2]`, `a[]=1&a[]=2`, `a[0][x]=1` and `a[][x]=1&a[][x]=2`.
fn array(item: &Shape, entries: &[Entry<'_>], depth: usize) -> Value {
    if let [("", Value::String(text))] = entries {
        let is_text = matches!(item.resolved(), Shape::Any | Shape::String);
        match serde_json::from_str(text) {
            Ok(items) if !is_text => return Value::Array(items),
            _ if text.is_empty() => return Value::Array(Vec::new()),
            _ if !is_text && item.is_scalar() => {
                return text.split(',').map(|text| scalar(item, text)).collect();
            }
            _ => {}
        }
    }
    let mut numbered: BTreeMap<u64, Vec<Entry<'_>>> = BTreeMap::new();
    let mut appended: Vec<Vec<Entry<'_>>> = Vec::new();
    let mut keys = std::collections::HashSet::new();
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
    numbered.into_values().chain(appended).map(|entries| read(item, &entries, depth + 1)).collect()
}

/// `[a][b]` as `a` and `[b]`.
fn split(rest: &str) -> (&str, &str) {
    rest.strip_prefix('[').and_then(|inner| inner.split_once(']')).unwrap_or((rest, ""))
}
