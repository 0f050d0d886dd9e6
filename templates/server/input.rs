//! Reading a request's parameters and body, and checking them.

use std::sync::Arc;

use axum::body::Bytes;
use axum::http::{StatusCode, header};
use http_body_util::{BodyExt as _, LengthLimitError, Limited};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::context::Head;
use super::operation::{Body, Parameter};
use super::shape::{Check, Field, Shape};
use super::{Context, Error, Operation, form};
use crate::support::File;

/// An operation's typed input.
pub(crate) trait Input: Sized + 'static {
    const OPERATION: &'static Operation;

    fn read(request: &Incoming) -> Result<Self, Error>;
}

type Rewrite = Box<dyn Fn(&Operation, &mut Value) + Send + Sync>;

/// How requests are read.
pub(crate) struct Reading {
    pub(crate) limit: usize,
    pub(crate) accept_nulls: bool,
    pub(crate) rewrite: Option<Rewrite>,
}

impl Default for Reading {
    fn default() -> Self {
        Self { limit: 2 << 20, accept_nulls: false, rewrite: None }
    }
}

impl Reading {
    pub(crate) async fn read(&self, head: Arc<Head>, body: axum::body::Body) -> Result<Incoming, Error> {
        let operation = head.operation;
        let parameters = parameters(&head)?;
        let ignored = operation.body.is_none() && matches!(operation.method, "GET" | "HEAD" | "DELETE");
        let bytes = if ignored { Bytes::new() } else { self.bytes(body).await? };
        let (shape, mut value) = match &operation.body {
            Some(Body::Json(shape)) => (shape, json(shape, &bytes)?),
            Some(Body::Form(shape)) => (shape, any_encoding(shape, &head, &bytes).await?),
            Some(Body::Text) => (&Shape::String, text(&bytes)?),
            Some(Body::File) | None => {
                return Ok(Incoming { head, parameters, bytes, json: None, rewritten: false });
            }
        };
        let rewritten = self.rewrite.as_ref().is_some_and(|rewrite| {
            let before = value.clone();
            rewrite(operation, &mut value);
            value != before
        });
        Check::new(&Field::new("", *shape), self.accept_nulls).value(shape, &value)?;
        Ok(Incoming { head, parameters, bytes, json: Some(value), rewritten })
    }

    async fn bytes(&self, body: axum::body::Body) -> Result<Bytes, Error> {
        match Limited::new(body, self.limit).collect().await {
            Ok(body) => Ok(body.to_bytes()),
            Err(error) if error.is::<LengthLimitError>() => {
                let message = format!("the body is larger than {} bytes", self.limit);
                Err(Error::new(StatusCode::PAYLOAD_TOO_LARGE, message))
            }
            Err(_) => Err(Error::malformed("the body could not be read to its end")),
        }
    }
}

/// The value of each of the operation's parameters, in their order; null for an absent one.
fn parameters(head: &Head) -> Result<Vec<Value>, Error> {
    let query = form::urlencoded(head.parts.uri.query().unwrap_or_default().as_bytes());
    let header = |name: &str| {
        let lines =
            head.parts.headers.get_all(name).iter().map(|line| String::from_utf8_lossy(line.as_bytes()));
        Some(lines.collect::<Vec<_>>().join(", ")).filter(|text| !text.is_empty())
    };
    let fixed = |name: &str, expected: &str, present: bool| match present {
        true => Ok(Value::Null),
        false => Err(Error::invalid(name, format_args!("must be sent, as {expected:?}"))),
    };
    let read = |parameter: &Parameter| {
        let (field, value) = match parameter {
            Parameter::Path(field) => {
                (field, head.path_parameter(field.name).map(|text| form::plain(&field.shape, text)))
            }
            Parameter::Query(field) => (field, form::parameter(field, &query)),
            Parameter::Header(field) => {
                (field, header(field.name).map(|text| form::plain(&field.shape, &text)))
            }
            Parameter::FixedQuery(name, text) => {
                return fixed(name, text, query.iter().any(|(key, value)| key == name && value == text));
            }
            Parameter::FixedHeader(name, text) => {
                return fixed(name, text, header(name).as_deref() == Some(text));
            }
        };
        Check::new(field, false).member(value.as_ref())?;
        Ok(value.unwrap_or_default())
    };
    head.operation.parameters.iter().map(read).collect()
}

/// Reads JSON, whatever media type it came with. No body is an object with no members.
fn json(shape: &Shape, bytes: &[u8]) -> Result<Value, Error> {
    match bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_end() {
        [] if matches!(shape.resolved(), Shape::Any) => Ok(Value::Null),
        [] => Ok(serde_json::Map::new().into()),
        bytes => serde_json::from_slice(bytes)
            .map_err(|error| Error::malformed(format!("the body is not JSON: {error}"))),
    }
}

fn text(bytes: &[u8]) -> Result<Value, Error> {
    std::str::from_utf8(bytes).map(Value::from).map_err(|_| Error::malformed("the body is not UTF-8"))
}

/// Goes by what the body looks like, because curl and browsers send JSON as a form or as text.
async fn any_encoding(shape: &Shape, head: &Head, bytes: &Bytes) -> Result<Value, Error> {
    let is_json = matches!(bytes.trim_ascii_start().first(), None | Some(b'{' | b'[' | 0xef));
    // multer knows only `form-data`, whose parts are laid out as those of `related` and `mixed` are.
    let parameters = media_type(head).and_then(|name| name.split_once(';')).map(|(_, rest)| rest);
    match parameters.and_then(|rest| multer::parse_boundary(format!("multipart/form-data;{rest}")).ok()) {
        Some(boundary) if !is_json => Ok(form::body(shape, &form::multipart(bytes.clone(), boundary).await?)),
        None if !is_json && bytes.contains(&b'=') => Ok(form::body(shape, &form::urlencoded(bytes))),
        _ => json(shape, bytes),
    }
}

fn media_type(head: &Head) -> Option<&str> {
    head.parts.headers.get(header::CONTENT_TYPE)?.to_str().ok()
}

/// A request that has passed its checks.
pub(crate) struct Incoming {
    head: Arc<Head>,
    parameters: Vec<Value>,
    bytes: Bytes,
    json: Option<Value>,
    rewritten: bool,
}

impl Incoming {
    pub(crate) fn path<T: DeserializeOwned>(&self, name: &str) -> Result<T, Error> {
        typed(name, self.find(&|parameter| matches!(parameter, Parameter::Path(field) if field.name == name)))
    }

    pub(crate) fn query<T: DeserializeOwned>(&self, name: &str) -> Result<T, Error> {
        typed(
            name,
            self.find(&|parameter| matches!(parameter, Parameter::Query(field) if field.name == name)),
        )
    }

    pub(crate) fn header<T: DeserializeOwned>(&self, name: &str) -> Result<T, Error> {
        typed(
            name,
            self.find(&|parameter| matches!(parameter, Parameter::Header(field) if field.name == name)),
        )
    }

    pub(crate) fn body<T: DeserializeOwned>(&self) -> Result<T, Error> {
        // Read directly, a decimal keeps all its digits.
        let is_direct = !self.rewritten && !matches!(self.head.operation.body, Some(Body::Text));
        let direct = is_direct.then(|| serde_json::from_slice(&self.bytes).ok()).flatten();
        direct.map_or_else(|| typed("body", self.json.as_ref().unwrap_or(&Value::Null)), Ok)
    }

    pub(crate) fn file(&self) -> File {
        let mut file = File::new(self.bytes.to_vec());
        file.content_type = media_type(&self.head).map(str::to_owned);
        file
    }

    pub(crate) fn into_context<P>(self, principal: P) -> Context<P> {
        Context { principal, head: self.head, bytes: self.bytes, json: self.json }
    }

    fn find(&self, wanted: &dyn Fn(&Parameter) -> bool) -> &Value {
        let index = self.head.operation.parameters.iter().position(wanted);
        index.and_then(|index| self.parameters.get(index)).unwrap_or(&Value::Null)
    }
}

/// After the checks, only a type of the user's own can still refuse a value.
fn typed<T: DeserializeOwned>(name: &str, value: &Value) -> Result<T, Error> {
    T::deserialize(value).map_err(|error| Error::invalid(name, format_args!("cannot be read: {error}")))
}
