//! What a handler answers.

use std::fmt;
use std::marker::PhantomData;
use std::sync::{Mutex, PoisonError};

use axum::body::{Body, Bytes};
use axum::http::{HeaderName, HeaderValue, Method, StatusCode, header};
use axum::response::Response;
use serde::Serialize;

use super::Error;
use super::context::Head;
use super::text::{essence, parameter};

const BYTES: &str = "application/octet-stream";

/// An answer to the operation whose input is `I`.
///
/// Each operation has an alias of it, with a constructor for each documented status and a setter for each
/// documented header.
#[must_use]
pub struct Reply<I> {
    pub(crate) draft: Draft,
    operation: PhantomData<fn() -> I>,
}

impl<I> Reply<I> {
    /// An answer with no body and a status that the reference need not document.
    pub fn from_status(status: StatusCode) -> Self {
        Self::empty(status.as_u16())
    }

    /// Replaces the body with any JSON. NaN or an infinity in it makes the answer a 500.
    pub fn with_json(self, body: &(impl Serialize + ?Sized)) -> Self {
        self.whole(crate::support::to_json(body).map_err(Error::from), "application/json")
    }

    /// Replaces the body with any bytes.
    pub fn with_bytes(self, body: impl Into<Bytes>) -> Self {
        self.whole(Ok(body), BYTES)
    }

    /// Adds a header. A name or a value that HTTP does not allow makes the answer a 500.
    pub fn with_header(self, name: &str, value: impl fmt::Display) -> Self {
        Self { draft: self.draft.header(name, value.to_string()), ..self }
    }

    pub(crate) fn empty(status: u16) -> Self {
        Self { draft: Draft::new(status), operation: PhantomData }
    }

    pub(crate) fn json(status: u16, body: &(impl Serialize + ?Sized)) -> Self {
        Self::empty(status).with_json(body)
    }

    pub(crate) fn text(status: u16, body: String) -> Self {
        let is_ascii = body.is_ascii();
        let reply = Self::empty(status).whole(Ok(body), "text/plain");
        if is_ascii { reply } else { reply.in_utf8() }
    }

    pub(crate) fn streamed(status: u16, body: Body) -> Self {
        let mut reply = Self::empty(status).whole(Ok(Bytes::new()), BYTES);
        reply.draft.stream = Some(Mutex::new(body));
        reply
    }

    pub(crate) fn whole(self, body: Result<impl Into<Bytes>, Error>, media_type: &'static str) -> Self {
        Self { draft: self.draft.body(body.map(Into::into), media_type), ..self }
    }

    /// The body is in this one of its status's media types.
    pub(crate) fn sent_as(mut self, media_type: &'static str) -> Self {
        self.draft.alternative = Some(media_type);
        self
    }

    /// The body is text whose media type must say that it is UTF-8.
    pub(crate) fn in_utf8(mut self) -> Self {
        self.draft.is_utf8 = true;
        self
    }
}

impl<I> fmt::Debug for Reply<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.draft.response.fmt(f)
    }
}

/// A reply without its type, so that the work on it is compiled once.
pub(crate) struct Draft {
    response: Result<Response<Bytes>, Error>,
    /// For a body whose media type neither the handler nor the reference gives.
    media_type: Option<&'static str>,
    alternative: Option<&'static str>,
    is_utf8: bool,
    /// Stands for the response's own body. The lock only keeps a reply `Sync`.
    stream: Option<Mutex<Body>>,
}

impl Draft {
    fn new(status: u16) -> Self {
        let response = Response::builder().status(status).body(Bytes::new()).map_err(Error::from);
        Self { response, media_type: None, alternative: None, is_utf8: false, stream: None }
    }

    fn body(self, body: Result<Bytes, Error>, media_type: &'static str) -> Self {
        let response =
            self.response.and_then(|response| Ok(Response::from_parts(response.into_parts().0, body?)));
        Self { response, media_type: Some(media_type), alternative: None, is_utf8: false, stream: None }
    }

    fn header(self, name: &str, mut value: String) -> Self {
        let response = self.response.and_then(|mut response| {
            let name = HeaderName::try_from(name)?;
            if name == header::ETAG && !value.ends_with('"') {
                value = format!("\"{value}\"");
            }
            response.headers_mut().append(name, HeaderValue::try_from(value)?);
            Ok(response)
        });
        Self { response, ..self }
    }

    pub(crate) fn finish(self, head: &Head) -> Result<Response, Error> {
        let (mut parts, bytes) = self.response?.into_parts();
        let (operation, status) = (head.operation, parts.status.as_u16());
        if operation.has_alternatives(status) {
            parts.headers.append(header::VARY, HeaderValue::from_static("Accept"));
        }
        if parts.status == StatusCode::OK && is_unchanged(head, parts.headers.get(header::ETAG)) {
            parts.status = StatusCode::NOT_MODIFIED;
        }
        if matches!(parts.status.as_u16(), 204 | 304) || (operation.method == "HEAD" && self.media_type.is_none()) {
            // axum would give a body that it knows to be empty a `Content-Length` of 0 (RFC 9110 §8.6).
            return Ok(Response::from_parts(parts, Body::from_stream(Body::empty().into_data_stream())));
        }
        if let Some(fallback) = self.media_type {
            let documented = self.alternative.or(operation.media_type(status)).filter(|name| !name.contains('*'));
            let media_type = documented.unwrap_or(fallback);
            if essence(media_type) == "text/event-stream" {
                parts.headers.entry(header::CACHE_CONTROL).or_insert(HeaderValue::from_static("no-cache"));
            }
            let media_type = if self.is_utf8 { in_utf8(media_type) } else { media_type.to_owned() };
            parts.headers.entry(header::CONTENT_TYPE).or_insert(HeaderValue::try_from(media_type)?);
        }
        let stream = self.stream.map(|stream| stream.into_inner().unwrap_or_else(PoisonError::into_inner));
        Ok(Response::from_parts(parts, stream.unwrap_or_else(|| bytes.into())))
    }
}

fn in_utf8(media_type: &str) -> String {
    match parameter(media_type, "charset") {
        Some(charset) if !charset.is_empty() => media_type.replace(charset, "utf-8"),
        None if media_type.starts_with("text/") => format!("{media_type}; charset=utf-8"),
        _ => media_type.to_owned(),
    }
}

fn is_unchanged(head: &Head, etag: Option<&HeaderValue>) -> bool {
    let reads = matches!(head.parts.method, Method::GET | Method::HEAD);
    let Some(etag) = etag.and_then(|etag| etag.to_str().ok()).filter(|_| reads && head.operation.conditional)
    else {
        return false;
    };
    let lists =
        head.parts.headers.get_all(header::IF_NONE_MATCH).iter().filter_map(|list| list.to_str().ok());
    let mut held = lists.flat_map(|list| list.split(',')).map(str::trim);
    held.any(|held| held == "*" || held.trim_start_matches("W/") == etag.trim_start_matches("W/"))
}
