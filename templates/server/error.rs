//! Errors, and how they are poured into the API's error body.

use std::fmt;

use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::Value;

use super::Operation;

/// A failure, which the caller gets in the API's own error shape.
///
/// `?` turns any other error into a 500 that does not reveal it. The answer carries the `Arc<Error>` as an
/// extension, for a layer to log with its [`cause`](Self::cause).
#[derive(Debug)]
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    /// None for bad input, whose status depends on the operation.
    status: Option<StatusCode>,
    message: String,
    code: Option<String>,
    field: Option<String>,
    headers: header::HeaderMap,
    cause: Option<Box<dyn std::error::Error + Send + Sync>>,
}

impl Error {
    /// A failure with any status.
    pub fn new(status: StatusCode, message: impl Into<String>) -> Self {
        let mut error = Self::bad_input(message);
        error.0.status = Some(status);
        error
    }

    /// Bad input, with the status that the operation documents for it: 400 or 422.
    pub fn bad_input(message: impl Into<String>) -> Self {
        let (message, headers) = (message.into(), header::HeaderMap::new());
        Self(Box::new(Details { status: None, message, code: None, field: None, headers, cause: None }))
    }

    /// Bad input in one field: `Error::invalid("owner.name", "must not be blank")`.
    pub fn invalid(field: impl Into<String>, problem: impl fmt::Display) -> Self {
        let field = field.into();
        Self::bad_input(format!("`{field}` {problem}")).with_field(field)
    }

    /// 401: the credential is missing or not good enough.
    pub fn unauthorized(message: impl Into<String>) -> Self {
        Self::new(StatusCode::UNAUTHORIZED, message)
    }

    /// 403: the caller is known, and may not do this.
    pub fn forbidden(message: impl Into<String>) -> Self {
        Self::new(StatusCode::FORBIDDEN, message)
    }

    /// 404: there is no such thing.
    pub fn not_found(message: impl Into<String>) -> Self {
        Self::new(StatusCode::NOT_FOUND, message)
    }

    /// 409: the request conflicts with what is stored.
    pub fn conflict(message: impl Into<String>) -> Self {
        Self::new(StatusCode::CONFLICT, message)
    }

    /// 422: the request is well formed, and cannot be carried out.
    pub fn unprocessable(message: impl Into<String>) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, message)
    }

    /// 500. The caller does not see the cause.
    pub fn internal(cause: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        let mut error = Self::new(StatusCode::INTERNAL_SERVER_ERROR, "the server failed");
        error.0.cause = Some(cause.into());
        error
    }

    /// 501: what an operation answers until it is implemented.
    pub fn not_implemented() -> Self {
        Self::new(StatusCode::NOT_IMPLEMENTED, "this operation is not implemented")
    }

    /// Sets the code for programs, which is otherwise made from the status: `not_found`.
    #[must_use]
    pub fn with_code(mut self, code: impl Into<String>) -> Self {
        self.0.code = Some(code.into());
        self
    }

    /// Names the field at fault by its path: `addresses[0].city`.
    #[must_use]
    pub fn with_field(mut self, path: impl Into<String>) -> Self {
        self.0.field = Some(path.into());
        self
    }

    /// Adds a header to the answer, such as `Retry-After`.
    #[must_use]
    pub fn with_header(mut self, name: header::HeaderName, value: header::HeaderValue) -> Self {
        self.0.headers.append(name, value);
        self
    }

    /// What a 500 hides from the caller.
    pub fn cause(&self) -> Option<&(dyn std::error::Error + Send + Sync + 'static)> {
        self.0.cause.as_deref()
    }

    pub(crate) fn malformed(message: impl Into<String>) -> Self {
        Self::bad_input(message).with_code("malformed_body")
    }

    pub(crate) fn answer(mut self, operation: Option<&Operation>) -> Response {
        let invalid = operation.and_then(|operation| StatusCode::from_u16(operation.invalid).ok());
        let status = self.0.status.or(invalid).unwrap_or(StatusCode::BAD_REQUEST);
        let own = operation.and_then(|operation| operation.errors.iter().find(|(own, _)| status == *own));
        let body =
            own.map_or(&super::api::ERROR, |(_, slot)| *slot).fill(&self.0, status).unwrap_or_default();
        let media_type = operation.and_then(|operation| operation.media_type(status.as_u16()));
        let media_type = media_type.filter(|name| name.contains("json")).unwrap_or("application/json");
        let headers = std::mem::take(&mut self.0.headers);
        let mut response =
            (status, [(header::CONTENT_TYPE, media_type)], headers, body.to_string()).into_response();
        if status == StatusCode::UNAUTHORIZED {
            let challenge = header::HeaderValue::from_static(super::auth::challenge());
            response.headers_mut().entry(header::WWW_AUTHENTICATE).or_insert(challenge);
        }
        response.extensions_mut().insert(std::sync::Arc::new(self));
        response
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)?;
        self.cause().map_or(Ok(()), |cause| write!(f, ": {cause}"))
    }
}

impl<E: std::error::Error + Send + Sync + 'static> From<E> for Error {
    fn from(cause: E) -> Self {
        Self::internal(cause)
    }
}

/// For your own routes, layers and fallback.
impl IntoResponse for Error {
    fn into_response(self) -> Response {
        self.answer(None)
    }
}

/// An error body with holes in it.
pub(crate) enum Slot {
    Message,
    Code,
    Status,
    StatusText,
    /// The field's path, where there is one.
    Field,
    /// JSON that the shape demands, whatever the error.
    Json(&'static str),
    /// The first of these that has a value.
    Or(&'static Slot, &'static Slot),
    /// An array of one.
    List(&'static Slot),
    /// An object whose one key is the field's path.
    ByField(&'static Slot),
    Object(&'static [(&'static str, Slot)]),
}

impl Slot {
    fn fill(&self, error: &Details, status: StatusCode) -> Option<Value> {
        Some(match self {
            Self::Message => error.message.as_str().into(),
            Self::Code => {
                let reason = || status.canonical_reason().unwrap_or("error").to_lowercase().replace(' ', "_");
                error.code.clone().unwrap_or_else(reason).into()
            }
            Self::Status => status.as_u16().into(),
            Self::StatusText => status.as_str().into(),
            Self::Field => error.field.as_deref()?.into(),
            Self::Json(text) => serde_json::from_str(text).ok()?,
            Self::Or(first, second) => first.fill(error, status).or_else(|| second.fill(error, status))?,
            Self::List(item) => Value::Array(vec![item.fill(error, status)?]),
            Self::ByField(inner) => {
                Value::from_iter([(error.field.as_deref().unwrap_or("base"), inner.fill(error, status)?)])
            }
            Self::Object(members) => {
                members.iter().filter_map(|(key, slot)| Some((*key, slot.fill(error, status)?))).collect()
            }
        })
    }
}
