//! Values as paths, queries, forms and multipart bodies.

use std::hash::{BuildHasher, RandomState};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use reqwest::Url;
use reqwest::header::HeaderValue;
use serde::Serialize;
use serde_json::Value;

use super::Error;
use crate::support::File;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// The value of a path parameter.
pub(crate) trait Argument {
    fn to_json(&self) -> Result<Value, Error>;
}

impl<T: Serialize> Argument for T {
    fn to_json(&self) -> Result<Value, Error> {
        value(self)
    }
}

pub(crate) fn value(value: &(impl Serialize + ?Sized)) -> Result<Value, Error> {
    serde_json::to_value(value).map_err(unsendable)
}

fn unsendable(error: serde_json::Error) -> Error {
    Error::invalid(format!("cannot send a value: {error}"))
}

/// A value in a path or a header.
pub(crate) fn text(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(text).collect::<Vec<_>>().join(","),
        other => other.to_string(),
    }
}

/// The URL of an operation. `arguments` fill the template's parameters in order.
pub(crate) fn url(base: &Url, template: &str, arguments: &[&dyn Argument]) -> Result<Url, Error> {
    let mut pieces = template.split('{');
    let mut path = format!("{}{}", base.path().trim_end_matches('/'), pieces.next().unwrap_or_default());
    for (piece, argument) in pieces.zip(arguments) {
        let (name, literal) = piece.split_once('}').unwrap_or((piece, ""));
        let text = text(&argument.to_json()?);
        // No escaping keeps these from naming another resource.
        if matches!(&*text, "" | "." | "..") {
            return Err(Error::invalid(format!("the path parameter `{name}` cannot be {text:?}")));
        }
        path.extend(utf8_percent_encode(&text, ESCAPED).chain([literal]));
    }
    let mut url = base.clone();
    url.set_path(&path);
    Ok(url)
}

/// A link without the optional parts of its template: `{?page,size}`.
pub(crate) fn untemplated(href: &str) -> String {
    let mut pieces = href.split('{');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('}') {
            Some((expression, rest)) if expression.starts_with(['?', '&', '/', '#', ';']) => {
                plain.push_str(rest)
            }
            _ => plain.extend(["{", piece]),
        }
    }
    plain
}

/// Replaces a query parameter. Null removes it.
pub(crate) fn set_query(url: &mut Url, name: &str, value: &Value) {
    remove_query(url, |key, _| key == name);
    let mut pairs = Vec::new();
    match value {
        Value::Null => {}
        Value::Array(items) if !items.iter().any(Value::is_object) => {
            pairs.extend(items.iter().map(|item| (name.to_owned(), item)));
        }
        _ => flatten(name, value, &mut pairs),
    }
    for (name, value) in pairs {
        // Not every server reads `+` as a space.
        let pair =
            format!("{}={}", utf8_percent_encode(&name, ESCAPED), utf8_percent_encode(&text(value), ESCAPED));
        let query = url.query().filter(|query| !query.is_empty()).map(|query| format!("{query}&{pair}"));
        url.set_query(Some(&query.unwrap_or(pair)));
    }
}

/// Removes some pairs, and leaves the others byte for byte: a signed URL depends on that.
pub(crate) fn remove_query(url: &mut Url, unwanted: impl Fn(&str, &str) -> bool) {
    let Some(query) = url.query() else { return };
    let wanted =
        |pair: &&str| !form_urlencoded::parse(pair.as_bytes()).any(|(key, value)| unwanted(&key, &value));
    let query = query.split('&').filter(wanted).collect::<Vec<_>>().join("&");
    url.set_query(Some(&*query).filter(|query| !query.is_empty()));
}

/// The scalars and files in a value, named `outer[inner]`, `list[]` and `list[0][inner]`.
fn flatten<'a>(name: &str, value: &'a Value, pairs: &mut Vec<(String, &'a Value)>) {
    match value {
        Value::Object(members) if File::from_value(value).is_none() => {
            for (key, member) in members {
                flatten(&if name.is_empty() { key.clone() } else { format!("{name}[{key}]") }, member, pairs);
            }
        }
        Value::Array(items) if !items.is_empty() => {
            let name = name.strip_suffix("[]").unwrap_or(name);
            for (index, item) in items.iter().enumerate() {
                let nests = item.is_array() || (item.is_object() && File::from_value(item).is_none());
                flatten(&if nests { format!("{name}[{index}]") } else { format!("{name}[]") }, item, pairs);
            }
        }
        _ => pairs.push((name.to_owned(), value)),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Encoding {
    Json,
    /// JSON, or multipart when a file is set.
    JsonOrMultipart,
    /// A form, or multipart when a file is set.
    Form,
    Multipart,
}

/// A request's body.
#[derive(Clone)]
pub(crate) struct Payload {
    pub(crate) media_type: HeaderValue,
    pub(crate) bytes: Vec<u8>,
}

impl Payload {
    pub(crate) fn new(encoding: Encoding, body: &(impl Serialize + ?Sized)) -> Result<Self, Error> {
        if matches!(encoding, Encoding::Json | Encoding::JsonOrMultipart) {
            // Written directly, a decimal keeps all its digits.
            let json = serde_json::to_string(body).map_err(unsendable)?;
            if encoding == Encoding::Json || !json.contains("{\"$file\":") {
                return Self::typed("application/json", json.into());
            }
        }
        Self::form(encoding, &value(body)?)
    }

    pub(crate) fn file(file: &File) -> Result<Self, Error> {
        Self::typed(file.content_type.as_deref().unwrap_or("application/octet-stream"), file.bytes.clone())
    }

    pub(crate) fn text(text: &str) -> Result<Self, Error> {
        Self::typed("text/plain", text.into())
    }

    fn form(encoding: Encoding, value: &Value) -> Result<Self, Error> {
        let mut pairs = Vec::new();
        flatten("", value, &mut pairs);
        if encoding != Encoding::Form || pairs.iter().any(|(_, value)| value.is_object()) {
            return Self::multipart(&pairs);
        }
        let mut form = form_urlencoded::Serializer::new(String::new());
        form.extend_pairs(pairs.iter().map(|(name, value)| (name, text(value))));
        Self::typed("application/x-www-form-urlencoded", form.finish().into())
    }

    /// Built in memory, unlike reqwest's, so that it can be sent again.
    fn multipart(pairs: &[(String, &Value)]) -> Result<Self, Error> {
        let random = RandomState::new();
        let boundary = format!("{:016x}{:016x}", random.hash_one(0), random.hash_one(1));
        let quoted = |text: &str| text.replace('"', "%22").replace('\r', "%0D").replace('\n', "%0A");
        let mut bytes = Vec::new();
        for (name, value) in pairs {
            let mut head =
                format!("--{boundary}\r\nContent-Disposition: form-data; name=\"{}\"", quoted(name));
            let content = match File::from_value(value) {
                Some(file) => {
                    let name = quoted(file.name.as_deref().unwrap_or("file"));
                    let media_type =
                        quoted(file.content_type.as_deref().unwrap_or("application/octet-stream"));
                    head += &format!("; filename=\"{name}\"\r\nContent-Type: {media_type}");
                    file.bytes
                }
                None => text(value).into(),
            };
            bytes.extend([head.as_bytes(), b"\r\n\r\n", &content, b"\r\n"].concat());
        }
        bytes.extend(format!("--{boundary}--\r\n").bytes());
        Self::typed(&format!("multipart/form-data; boundary={boundary}"), bytes)
    }

    fn typed(media_type: &str, bytes: Vec<u8>) -> Result<Self, Error> {
        let refused = |_| Error::invalid(format!("{media_type:?} is not a media type"));
        Ok(Self { media_type: HeaderValue::try_from(media_type).map_err(refused)?, bytes })
    }
}
