//! What a handler answers.

use std::fmt;
use std::marker::PhantomData;

use axum::body::{Body, Bytes};
use axum::http::{HeaderName, HeaderValue, Method, StatusCode, header};
use axum::response::Response;
use serde::Serialize;

use super::Error;
use super::context::Head;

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

    /// Replaces the body with any JSON.
    pub fn with_json(self, body: &(impl Serialize + ?Sized)) -> Self {
        Self { draft: self.draft.body(serde_json::to_vec(body).map(Bytes::from), "application/json"), ..self }
    }

    /// Replaces the body with any bytes.
    pub fn with_bytes(self, body: impl Into<Bytes>) -> Self {
        Self { draft: self.draft.body(Ok(body.into()), "application/octet-stream"), ..self }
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
}

impl Draft {
    fn new(status: u16) -> Self {
        let response = Response::builder().status(status).body(Bytes::new()).map_err(Error::from);
        Self { response, media_type: None }
    }

    fn body(self, body: serde_json::Result<Bytes>, media_type: &'static str) -> Self {
        let response =
            self.response.and_then(|response| Ok(Response::from_parts(response.into_parts().0, body?)));
        Self { response, media_type: Some(media_type) }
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
        let (mut parts, body) = self.response?.into_parts();
        if parts.status == StatusCode::OK && is_unchanged(head, parts.headers.get(header::ETAG)) {
            parts.status = StatusCode::NOT_MODIFIED;
            return Ok(Response::from_parts(parts, Body::empty()));
        }
        if let Some(fallback) = self.media_type {
            let documented = head.operation.media_type(parts.status.as_u16());
            let media_type = HeaderValue::try_from(documented.unwrap_or(fallback))?;
            parts.headers.entry(header::CONTENT_TYPE).or_insert(media_type);
        }
        Ok(Response::from_parts(parts, body.into()))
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
