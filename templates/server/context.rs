//! What a handler gets besides its typed input.

use std::fmt;
use std::sync::Arc;

use axum::body::Bytes;
use axum::http::{HeaderMap, request::Parts};
use serde_json::Value;

use super::Operation;
use super::path::Captures;

/// All of a request but its body.
pub(crate) struct Head {
    pub(crate) operation: &'static Operation,
    pub(crate) parts: Parts,
    pub(crate) captures: Captures,
}

impl Head {
    pub(crate) fn path_parameter(&self, name: &str) -> Option<&str> {
        self.captures.iter().find(|(own, _)| *own == name).map(|(_, value)| value.as_str())
    }
}

/// Without the query and the headers, which may hold a credential.
impl fmt::Debug for Head {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.parts.method, self.parts.uri.path())
    }
}

/// The caller and the raw request.
pub struct Context<P = ()> {
    /// What the [`Authenticator`](super::Authenticator) made of the credential.
    pub principal: P,
    pub(crate) head: Arc<Head>,
    pub(crate) bytes: Bytes,
    pub(crate) json: Option<Value>,
}

impl<P> Context<P> {
    /// The operation that was called.
    pub fn operation(&self) -> &'static Operation {
        self.head.operation
    }

    /// The request's method, URI, headers and extensions.
    pub fn parts(&self) -> &Parts {
        &self.head.parts
    }

    /// The request's headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.head.parts.headers
    }

    /// The body as it arrived. That of a GET or a DELETE is read only if the reference documents one.
    ///
    /// It is empty for a handler that reads the body as it comes.
    pub fn bytes(&self) -> &Bytes {
        &self.bytes
    }

    /// The checked body as JSON, nulls included, even if it arrived as a form.
    pub fn json(&self) -> Option<&Value> {
        self.json.as_ref()
    }
}

impl<P: fmt::Debug> fmt::Debug for Context<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("principal", &self.principal).field("request", &self.head).finish()
    }
}
