//! Reading a request's parameters and body, and checking them.

use std::cell::Cell;
use std::future::Future;
use std::pin::Pin;
use std::sync::Arc;

use axum::body::{Bytes, HttpBody as _};
use axum::http::{HeaderValue, StatusCode, header};
use http_body_util::{BodyExt as _, LengthLimitError, Limited};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::context::Head;
use super::operation::{Body, Parameter};
use super::pairs::{self, Json, NULL, Pair, Styles};
use super::shape::{Check, Field, Shape};
use super::text::{Charset, not_utf8};
use super::{Context, Error, Operation};
use crate::support::File;

/// An operation's typed input.
pub(crate) trait Input: Sized + 'static {
    const OPERATION: &'static Operation;

    fn read(request: &Incoming) -> Result<Self, Error>;
}

/// Gives a body, of the media type that it came with, as JSON.
pub(crate) type Decoder = for<'a> fn(&'a Shape, Styles, Option<&'a str>, &'a Bytes) -> Decoding<'a>;
pub(crate) type Decoding<'a> = Pin<Box<dyn Future<Output = Result<Bytes, Error>> + Send + 'a>>;

type Rewrite = Arc<dyn Fn(&Operation, &mut Value) + Send + Sync>;

/// How requests are read.
#[derive(Clone)]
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
    /// Checks all but the body, and keeps that for an `Upload`.
    pub(crate) fn start(&self, head: Arc<Head>, body: axum::body::Body) -> Result<Incoming, Error> {
        let parameters = parameters(&head)?;
        if head.operation.body.is_some() && !body.is_end_stream() && !documents_coding(head.operation) {
            refuse_compression(&head)?;
        }
        let unread = Cell::new(Some((body, self.clone())));
        Ok(Incoming { head, parameters, bytes: Bytes::new(), json: None, exact: NULL.into(), unread })
    }

    pub(crate) async fn read(&self, head: Arc<Head>, body: axum::body::Body) -> Result<Incoming, Error> {
        let operation = head.operation;
        let mut request = self.start(head, body)?;
        if operation.body.is_none() && matches!(operation.method, "GET" | "HEAD" | "DELETE") {
            return Ok(request);
        }
        let (body, _) = request.unread.take().unwrap_or_default();
        request.bytes = self.bytes(body).await?;
        if let Some(json) = operation.absent_body.filter(|_| request.bytes.trim_ascii().is_empty()) {
            return Ok(Incoming { exact: json.into(), ..request });
        }
        let (media_type, bytes) = (media_type(&request.head), &request.bytes);
        if !matches!(operation.body, Some(Body::File) | None) && std::str::from_utf8(bytes).is_err() {
            refuse_compression(&request.head)?;
        }
        let (shape, mut exact) = match &operation.body {
            Some(Body::Json(shape)) => (shape, json(shape, media_type, bytes)?),
            Some(Body::Encoded(shape, styles, decode)) => (shape, decode(shape, styles, media_type, bytes).await?),
            Some(Body::Text) => (&Shape::String, text(media_type, bytes)?),
            Some(Body::File) | None => return Ok(request),
        };
        let mut value: Value = serde_json::from_slice(&exact)
            .map_err(|error| Error::malformed(format!("the body is not JSON: {error}")))?;
        if let Some(rewrite) = &self.rewrite {
            let before = value.clone();
            rewrite(operation, &mut value);
            if value != before {
                exact = super::api::rewritten(&value, &exact).into();
            }
        }
        Check::new(&Field::new("", *shape), self.accept_nulls).value(shape, &value)?;
        Ok(Incoming { json: Some(value), exact, ..request })
    }

    async fn bytes(&self, body: axum::body::Body) -> Result<Bytes, Error> {
        match Limited::new(body, self.limit).collect().await {
            Ok(body) => Ok(body.to_bytes()),
            Err(error) if error.is::<LengthLimitError>() => {
                let message = format!("the body is larger than {} bytes", self.limit);
                Err(Error::new(StatusCode::PAYLOAD_TOO_LARGE, message))
            }
            Err(_) => Err(cut_off()),
        }
    }
}

pub(crate) fn cut_off() -> Error {
    Error::malformed("the body could not be read to its end")
}

/// A handler that is given both the bytes and the header can make sense of a compressed body.
fn documents_coding(operation: &Operation) -> bool {
    operation.parameters.iter().any(|parameter| match parameter {
        Parameter::Header(Field { name, .. }, _) | Parameter::FixedHeader(name, _) => header::CONTENT_ENCODING == *name,
        _ => false,
    })
}

fn refuse_compression(head: &Head) -> Result<(), Error> {
    // Some libraries name their charset here.
    let is_plain = |coding: &HeaderValue| {
        ["", "identity", "utf-8"].iter().any(|plain| coding.as_bytes().eq_ignore_ascii_case(plain.as_bytes()))
    };
    if head.parts.headers.get_all(header::CONTENT_ENCODING).iter().all(is_plain) {
        return Ok(());
    }
    let error = Error::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, "the body must not have a `Content-Encoding`");
    Err(error.with_header(header::ACCEPT_ENCODING, HeaderValue::from_static("identity")))
}

/// The value of each of the operation's parameters, in their order; null for an absent one.
fn parameters(head: &Head) -> Result<Vec<Json>, Error> {
    let query = query(head)?;
    let header = |name: &str| -> Result<Option<String>, Error> {
        let lines = head.parts.headers.get_all(name).iter().map(|line| std::str::from_utf8(line.as_bytes()));
        let lines = lines.collect::<Result<Vec<_>, _>>().map_err(|_| not_utf8(name))?;
        Ok(Some(lines.join(", ")).filter(|text| !text.is_empty()))
    };
    let fixed = |name: &str, expected: &str, present: bool| match present {
        true => Ok(NULL.to_owned()),
        false => Err(Error::invalid(name, format_args!("must be sent, as {expected:?}"))),
    };
    let read = |parameter: &Parameter| {
        let (field, json) = match parameter {
            Parameter::Path(field, style) => {
                let text = head.path_parameter(field.name);
                (field, text.map(|text| pairs::single(&field.shape, *style, text, |item| item)))
            }
            Parameter::Query(field, style) => (field, pairs::parameter(field, *style, &query)),
            Parameter::Header(field, style) => {
                let text = header(field.name)?;
                (field, text.map(|text| pairs::single(&field.shape, *style, &text, str::trim_ascii)))
            }
            Parameter::FixedQuery(name, text) => {
                return fixed(name, text, query.iter().any(|(key, value)| key == name && value == text));
            }
            Parameter::FixedHeader(name, text) => {
                return fixed(name, text, header(name)?.as_deref() == Some(text));
            }
        };
        let value: Option<Value> = json.as_ref().map(|json| typed(field.name, json.as_bytes())).transpose()?;
        Check::new(field, false).member(value.as_ref())?;
        Ok(json.filter(|_| !value.is_some_and(|value| field.is_blank(&value))).unwrap_or_else(|| NULL.to_owned()))
    };
    head.operation.parameters.iter().map(read).collect()
}

/// A pair that is not text is refused if it is a parameter's, and otherwise ignored like any other.
fn query(head: &Head) -> Result<Vec<Pair>, Error> {
    let is_documented = |name: &str| {
        head.operation.parameters.iter().any(|parameter| {
            matches!(parameter, Parameter::Query(field, style) if pairs::within(field, *style, name).is_some())
        })
    };
    let pairs = Charset::Utf8.pairs(head.parts.uri.query().unwrap_or_default().as_bytes()).into_iter();
    let pairs = pairs.filter_map(|pair| match pair {
        Ok((name, text)) => Some(Ok((name, text.into()))),
        Err(name) => is_documented(&name).then(|| Err(not_utf8(&name))),
    });
    pairs.collect()
}

/// Takes a body for JSON, whatever media type it came with. No body is an object with no members.
pub(crate) fn json(shape: &Shape, media_type: Option<&str>, bytes: &Bytes) -> Result<Bytes, Error> {
    match bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_end() {
        [] if matches!(shape.resolved(), Shape::Any) => Ok(NULL.into()),
        [] => Ok("{}".into()),
        // JSON has no charset, so one counts only where the bytes cannot be UTF-8.
        json if std::str::from_utf8(json).is_ok() => Ok(bytes.slice_ref(json)),
        json => Ok(decoded(media_type, json)?.into()),
    }
}

fn text(media_type: Option<&str>, bytes: &[u8]) -> Result<Bytes, Error> {
    Ok(Value::from(decoded(media_type, bytes)?).to_string().into())
}

fn decoded(media_type: Option<&str>, bytes: &[u8]) -> Result<String, Error> {
    let text = Charset::of(media_type)?.decode(bytes);
    Ok(text.ok_or_else(|| Error::malformed("the body is not UTF-8"))?.into_owned())
}

fn media_type(head: &Head) -> Option<&str> {
    head.parts.headers.get(header::CONTENT_TYPE)?.to_str().ok()
}

/// A request that has passed its checks.
pub(crate) struct Incoming {
    head: Arc<Head>,
    parameters: Vec<Json>,
    bytes: Bytes,
    json: Option<Value>,
    /// The same JSON as text, from which a decimal is read with all its digits.
    exact: Bytes,
    pub(crate) unread: Cell<Option<(axum::body::Body, Reading)>>,
}

impl Incoming {
    pub(crate) fn path<T: DeserializeOwned>(&self, name: &str) -> Result<T, Error> {
        typed(name, self.find(&|parameter| matches!(parameter, Parameter::Path(field, _) if field.name == name)))
    }

    pub(crate) fn query<T: DeserializeOwned>(&self, name: &str) -> Result<T, Error> {
        typed(name, self.find(&|parameter| matches!(parameter, Parameter::Query(field, _) if field.name == name)))
    }

    pub(crate) fn header<T: DeserializeOwned>(&self, name: &str) -> Result<T, Error> {
        typed(name, self.find(&|parameter| matches!(parameter, Parameter::Header(field, _) if field.name == name)))
    }

    pub(crate) fn body<T: DeserializeOwned>(&self) -> Result<T, Error> {
        typed("body", &self.exact)
    }

    pub(crate) fn file(&self) -> File {
        let mut file = File::new(self.bytes.to_vec());
        file.content_type = media_type(&self.head).map(str::to_owned);
        file
    }

    pub(crate) fn into_context<P>(self, principal: P) -> Context<P> {
        Context { principal, head: self.head, bytes: self.bytes, json: self.json }
    }

    fn find(&self, wanted: &dyn Fn(&Parameter) -> bool) -> &[u8] {
        let index = self.head.operation.parameters.iter().position(wanted);
        index.and_then(|index| self.parameters.get(index)).map_or(NULL, String::as_str).as_bytes()
    }
}

/// After the checks, only a decimal with too many digits or a type of the user's own can still be refused.
fn typed<T: DeserializeOwned>(name: &str, json: &[u8]) -> Result<T, Error> {
    serde_json::from_slice(json).map_err(|error| Error::invalid(name, format_args!("cannot be read: {error}")))
}
