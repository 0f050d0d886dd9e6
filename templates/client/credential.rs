//! Credentials, and where they go in a request.

use std::fmt;

use base64::Engine as _;
use reqwest::header::{HeaderName, HeaderValue};

use super::Error;
use super::api::SCHEME;
use super::encode::{remove_query, set_query};

/// A way to send a token.
pub(crate) enum Scheme {
    /// `Authorization`, with this word before the token.
    Authorization(&'static str),
    /// As the user of HTTP basic authentication.
    Basic,
    Header(&'static str),
    Query(&'static str),
    Cookie(&'static str),
}

#[derive(Clone)]
pub(crate) enum Credential {
    Header(&'static str, String),
    Query(&'static str, String),
}

impl Credential {
    pub(crate) fn token(token: String) -> Self {
        match SCHEME {
            Scheme::Authorization(word) => Self::Header("authorization", format!("{word} {token}")),
            Scheme::Basic => Self::basic(&token, ""),
            Scheme::Header(name) => Self::Header(name, token),
            Scheme::Query(name) => Self::Query(name, token),
            Scheme::Cookie(name) => Self::Header("cookie", format!("{name}={token}")),
        }
    }

    pub(crate) fn basic(user: &str, password: &str) -> Self {
        let pair = base64::prelude::BASE64_STANDARD.encode(format!("{user}:{password}"));
        Self::Header("authorization", format!("Basic {pair}"))
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        match self {
            Self::Header(name, value) => secret_header(name, value).map(drop),
            Self::Query(..) => Ok(()),
        }
    }

    pub(crate) fn add_to(&self, request: &mut reqwest::Request) -> Result<(), Error> {
        match self {
            Self::Header(name, value) => {
                let (name, value) = secret_header(name, value)?;
                request.headers_mut().entry(name).or_insert(value);
            }
            Self::Query(name, token) => set_query(request.url_mut(), name, &token.as_str().into()),
        }
        Ok(())
    }

    /// Servers copy a request's query into their links and redirects, token and all.
    pub(crate) fn remove_from(&self, url: &mut reqwest::Url) {
        if let Self::Query(name, token) = self {
            remove_query(url, |key, value| key.eq_ignore_ascii_case(name) && value == token);
        }
    }
}

impl fmt::Debug for Credential {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// A header whose value no `Debug` or error shows.
pub(crate) fn secret_header(name: &str, value: &str) -> Result<(HeaderName, HeaderValue), Error> {
    let refused =
        || Error::invalid(format!("the header `{name}` holds a character that HTTP does not allow"));
    let mut value = HeaderValue::try_from(value).map_err(|_| refused())?;
    value.set_sensitive(true);
    Ok((HeaderName::try_from(name).map_err(|_| refused())?, value))
}
