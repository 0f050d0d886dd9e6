//! Credentials, and where they go in a request.

use std::fmt;

use reqwest::header::{AUTHORIZATION, HeaderMap, HeaderName, HeaderValue};

use super::Error;
use super::query::{remove_query, set_query};

/// A way to send a token.
#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(dead_code, reason = "an API has only some of them")]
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
pub(crate) struct Credential {
    pub(crate) scheme: Scheme,
    pub(crate) token: String,
    pub(crate) password: String,
}

impl Credential {
    pub(crate) fn new(scheme: Scheme, token: String) -> Self {
        Self { scheme, token, password: String::new() }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        match self.scheme {
            Scheme::Cookie(name) if self.token.contains(|c: char| c == ';' || c.is_control()) => {
                Err(Error::invalid(format!("the cookie `{name}` holds a character that HTTP does not allow")))
            }
            _ => self.header().map(drop),
        }
    }

    fn header(&self) -> Result<Option<(HeaderName, HeaderValue)>, Error> {
        Ok(match self.scheme {
            Scheme::Authorization(word) => {
                Some(secret_header("authorization", &format!("{word} {}", self.token))?)
            }
            Scheme::Header(name) => Some(secret_header(name, &self.token)?),
            Scheme::Basic | Scheme::Query(_) | Scheme::Cookie(_) => None,
        })
    }

    /// A header that the call has set itself stays. A cookie is the [`Session`]'s to send.
    pub(crate) fn add_to(
        &self,
        mut request: reqwest::Request,
        http: &reqwest::Client,
    ) -> Result<reqwest::Request, Error> {
        if let Some((name, value)) = self.header()? {
            request.headers_mut().entry(name).or_insert(value);
        } else if let Scheme::Query(name) = self.scheme {
            set_query(request.url_mut(), name, &self.token);
        } else if self.scheme == Scheme::Basic && !request.headers().contains_key(AUTHORIZATION) {
            let builder = reqwest::RequestBuilder::from_parts(http.clone(), request);
            request = builder.basic_auth(&self.token, Some(&self.password)).build()?;
        }
        Ok(request)
    }

    /// Servers copy a request's query into their links and redirects, token and all.
    pub(crate) fn remove_from(&self, url: &mut reqwest::Url) {
        if let Scheme::Query(name) = self.scheme {
            remove_query(url, |key, value| key.eq_ignore_ascii_case(name) && value == self.token);
        }
    }
}

impl fmt::Debug for Credential {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// Credentials that the API's answers may change.
pub(crate) trait Session {
    fn start(credentials: &[Credential]) -> Self;

    fn add_to(&self, _headers: &mut HeaderMap) -> Result<(), Error> {
        Ok(())
    }

    fn observe(&self, _headers: &HeaderMap) {}
}

/// The session of an API that has none.
#[allow(dead_code, reason = "an API may have cookies")]
pub(crate) struct Stateless;

impl Session for Stateless {
    fn start(_: &[Credential]) -> Self {
        Self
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
