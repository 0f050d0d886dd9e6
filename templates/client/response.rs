//! What the server answered.

use std::borrow::Cow;
use std::fmt;

use reqwest::header::{self, HeaderMap};
use reqwest::{Method, StatusCode, Url};
use serde::de::DeserializeOwned;

use super::Error;
use super::builder::without_query;

/// A success: its typed body, and through `Deref` its status and headers.
#[derive(Clone)]
pub struct Response<T> {
    /// The body.
    pub body: T,
    raw: RawResponse,
}

impl<T> Response<T> {
    pub(crate) fn read(raw: RawResponse, decode: Decode<T>) -> Result<Self, Error> {
        match decode(&raw) {
            Ok(body) => Ok(Self { body, raw }),
            Err(cause) => Err(Error::Decode(raw, cause)),
        }
    }
}

impl<T> std::ops::Deref for Response<T> {
    type Target = RawResponse;

    fn deref(&self) -> &RawResponse {
        &self.raw
    }
}

impl<T: fmt::Debug> fmt::Debug for Response<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Response").field("status", &self.status()).field("body", &self.body).finish()
    }
}

/// An answer as it arrived.
#[derive(Clone)]
pub struct RawResponse(pub(crate) Box<Received>);

#[derive(Clone)]
pub(crate) struct Received {
    pub(crate) method: Method,
    /// After redirects, and without the token.
    pub(crate) url: Url,
    pub(crate) status: StatusCode,
    pub(crate) headers: HeaderMap,
    pub(crate) bytes: Vec<u8>,
}

impl RawResponse {
    /// Its status.
    pub fn status(&self) -> StatusCode {
        self.0.status
    }

    /// Its headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.0.headers
    }

    /// One header, as text.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.0.headers.get(name)?.to_str().ok()
    }

    /// Its `ETag`, to give to `if_none_match`.
    pub fn etag(&self) -> Option<&str> {
        self.header(header::ETAG.as_str())
    }

    /// Its `Location`.
    pub fn location(&self) -> Option<&str> {
        self.header(header::LOCATION.as_str())
    }

    /// Its body.
    pub fn bytes(&self) -> &[u8] {
        &self.0.bytes
    }

    /// Its body as text.
    pub fn text(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(self.bytes())
    }

    /// Its body as JSON of any type.
    ///
    /// # Errors
    ///
    /// If the body is not such JSON.
    pub fn json<T: DeserializeOwned>(&self) -> serde_json::Result<T> {
        serde_json::from_slice(self.bytes().strip_prefix("\u{feff}".as_bytes()).unwrap_or(self.bytes()))
    }
}

impl fmt::Display for RawResponse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} answered {}", self.0.method, without_query(&self.0.url), self.status())?;
        if self.bytes().is_empty() { Ok(()) } else { write!(f, ": {:.500}", self.text().trim()) }
    }
}

impl fmt::Debug for RawResponse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Reads a success's body.
pub(crate) type Decode<T> = fn(&RawResponse) -> serde_json::Result<T>;

/// Reads JSON. No body at all, as in a 204, is read as an empty value if the type has one.
pub(crate) fn json<T: DeserializeOwned>(response: &RawResponse) -> serde_json::Result<T> {
    response.json().or_else(|error| {
        let empty: &[&[u8]] =
            if response.bytes().trim_ascii().is_empty() { &[b"null", b"{}", b"[]"] } else { &[] };
        empty.iter().find_map(|text| serde_json::from_slice(text).ok()).ok_or(error)
    })
}

/// Reads a body that the reference does not describe, which need not be JSON.
pub(crate) fn anything(response: &RawResponse) -> serde_json::Result<serde_json::Value> {
    Ok(json(response).unwrap_or_else(|_| response.text().into()))
}

pub(crate) fn text(response: &RawResponse) -> serde_json::Result<String> {
    Ok(response.text().into_owned())
}

pub(crate) fn bytes(response: &RawResponse) -> serde_json::Result<Vec<u8>> {
    Ok(response.bytes().to_vec())
}

pub(crate) fn nothing(_: &RawResponse) -> serde_json::Result<()> {
    Ok(())
}
