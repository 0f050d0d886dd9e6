//! What the server answered.

use std::borrow::Cow;
use std::fmt;

use reqwest::header::{self, HeaderMap};
use reqwest::{Method, StatusCode, Url};
use serde::de::{DeserializeOwned, Error as _};
use serde_json::Value;

use super::exchange::Request;
use super::{Error, charset};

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
    /// `url`, and where it redirects to, as they are safe to show.
    shown: (String, Option<String>),
    pub(crate) status: StatusCode,
    pub(crate) headers: HeaderMap,
    pub(crate) bytes: Vec<u8>,
}

impl RawResponse {
    /// All but the body.
    pub(crate) fn head(request: &Request, response: &mut reqwest::Response) -> Self {
        let (method, url) = (request.method.clone(), request.url.clone());
        let (status, headers) = (response.status(), std::mem::take(response.headers_mut()));
        let location = headers.get(header::LOCATION).filter(|_| status.is_redirection());
        let target = location.and_then(|href| url.join(&String::from_utf8_lossy(href.as_bytes())).ok());
        let shown = (request.client.0.show(&url), target.map(|url| request.client.0.show(&url)));
        Self(Box::new(Received { method, url, shown, status, headers, bytes: Vec::new() }))
    }

    /// This answer, with one item of it for a body.
    #[allow(dead_code, reason = "an API may have no pages and no streams")]
    pub(crate) fn with_item(&self, item: impl Into<Vec<u8>>) -> Self {
        let Received { method, url, shown, status, headers, .. } = &*self.0;
        let (method, url, shown, mut headers) = (method.clone(), url.clone(), shown.clone(), headers.clone());
        headers.remove(header::CONTENT_TYPE);
        Self(Box::new(Received { method, url, shown, status: *status, headers, bytes: item.into() }))
    }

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
        std::str::from_utf8(self.0.headers.get(name)?.as_bytes()).ok()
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

    /// Its body as text in its charset, with U+FFFD for what is not text.
    pub fn text(&self) -> Cow<'_, str> {
        self.exact_text().unwrap_or_else(|_| String::from_utf8_lossy(self.bytes()))
    }

    /// Its body as JSON of any type.
    ///
    /// # Errors
    ///
    /// If the body is not such JSON.
    pub fn json<T: DeserializeOwned>(&self) -> serde_json::Result<T> {
        serde_json::from_str(&self.json_text()?)
    }

    /// Its `Content-Type` in lower case, without parameters.
    pub(crate) fn media_type(&self) -> String {
        let content_type = self.header("content-type").unwrap_or_default();
        content_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
    }

    /// Fails if the server has compressed the body all the same.
    pub(crate) fn check_coding(&self) -> serde_json::Result<()> {
        let coding = self.header("content-encoding").unwrap_or_default().to_ascii_lowercase();
        if ["gzip", "deflate", "br", "zstd", "compress"].iter().any(|name| coding.contains(name)) {
            return Err(serde_json::Error::custom(format!("it is compressed with {coding}")));
        }
        Ok(())
    }

    fn exact_text(&self) -> serde_json::Result<Cow<'_, str>> {
        if !self.bytes().is_empty() {
            self.check_coding()?;
        }
        let content_type = self.header("content-type").unwrap_or_default();
        charset::decode(self.bytes(), content_type).map_err(serde_json::Error::custom)
    }

    /// JSON is UTF-8 whatever its label says (RFC 8259, section 11), so that counts only where it is not.
    pub(crate) fn json_text(&self) -> serde_json::Result<Cow<'_, str>> {
        match std::str::from_utf8(self.bytes()) {
            Ok(text) if !text.contains('\0') => Ok(text.trim_start_matches('\u{feff}').into()),
            _ => self.exact_text(),
        }
    }
}

impl fmt::Display for RawResponse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} answered {}", self.0.method, self.0.shown.0, self.status())?;
        if let Some(target) = &self.0.shown.1 {
            write!(f, ", a redirect to {target}")?;
        }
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

pub(crate) fn bytes(response: &RawResponse) -> serde_json::Result<Vec<u8>> {
    Ok(response.bytes().to_vec())
}

/// Reads a body that the reference does not describe: JSON, or else text.
#[allow(dead_code, reason = "an API may describe every body")]
pub(crate) fn anything(response: &RawResponse) -> serde_json::Result<Value> {
    let media_type = response.media_type();
    let is_text = media_type.starts_with("text/") && !media_type.contains("json");
    let cause = match json::<Value>(response) {
        // The version `4.10` is not the number 4.1.
        Ok(Value::Number(number)) if is_text && number.to_string() != response.text().trim() => None,
        Ok(value) => return Ok(value),
        Err(cause) => Some(cause),
    };
    let text = text(response)?;
    let is_file = ["image/", "audio/", "video/", "font/"].iter().any(|kind| media_type.starts_with(kind));
    if is_file || media_type.ends_with("/pdf") || text.contains('\0') {
        return Err(serde_json::Error::custom("it is a file, not JSON or text"));
    }
    let opens_json = text.trim_start().starts_with(['{', '[', '"']);
    match cause {
        Some(cause) if opens_json && (cause.is_eof() || media_type.ends_with("json")) => Err(cause),
        _ => Ok(text.into()),
    }
}

#[allow(dead_code, reason = "an API may give no text")]
pub(crate) fn text(response: &RawResponse) -> serde_json::Result<String> {
    response.exact_text().map(Cow::into_owned)
}

/// Fails where a server has ignored `Accept`, and sent its usual JSON.
#[allow(dead_code, reason = "an API may have one media type for each answer")]
pub(crate) fn not_json(response: &RawResponse) -> serde_json::Result<&RawResponse> {
    match response.media_type() {
        name if name.ends_with("json") => Err(serde_json::Error::custom(format!("{name} was not asked for"))),
        _ => Ok(response),
    }
}

#[allow(dead_code, reason = "an API may always give a body")]
pub(crate) fn nothing(_: &RawResponse) -> serde_json::Result<()> {
    Ok(())
}
