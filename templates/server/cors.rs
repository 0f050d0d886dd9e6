//! Letting pages of other origins call the API.

use axum::http::{HeaderMap, HeaderValue, Method, StatusCode, header, request::Parts};
use axum::response::{IntoResponse, Response};

use super::Operation;

/// Which operations a page of any origin may call. Browsers send no cookies with such calls.
///
/// To admit only certain origins, leave this off and use a layer such as tower-http's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cors {
    /// None.
    #[default]
    Off,
    /// Those that the reference says work without a credential.
    OpenOperations,
    /// All of them.
    AllOperations,
}

impl Cors {
    pub(crate) fn covers(self, operation: Option<&Operation>) -> bool {
        match self {
            Self::Off => false,
            Self::OpenOperations => operation.is_some_and(|operation| operation.open),
            Self::AllOperations => true,
        }
    }
}

/// The method that a preflight request asks about.
pub(crate) fn asked_method(request: &Parts) -> Option<&str> {
    let asked = request.headers.get(header::ACCESS_CONTROL_REQUEST_METHOD)?;
    asked.to_str().ok().filter(|_| request.method == Method::OPTIONS)
}

pub(crate) fn preflight(request: &Parts) -> Response {
    let mut headers = HeaderMap::new();
    for (asked, allowed) in [
        (header::ACCESS_CONTROL_REQUEST_METHOD, header::ACCESS_CONTROL_ALLOW_METHODS),
        (header::ACCESS_CONTROL_REQUEST_HEADERS, header::ACCESS_CONTROL_ALLOW_HEADERS),
    ] {
        headers.extend(request.headers.get(asked).map(|value| (allowed, value.clone())));
    }
    headers.insert(header::ACCESS_CONTROL_MAX_AGE, HeaderValue::from(600));
    allow(&mut headers);
    (StatusCode::NO_CONTENT, headers).into_response()
}

pub(crate) fn allow(headers: &mut HeaderMap) {
    for name in [header::ACCESS_CONTROL_ALLOW_ORIGIN, header::ACCESS_CONTROL_EXPOSE_HEADERS] {
        headers.entry(name).or_insert(HeaderValue::from_static("*"));
    }
}
