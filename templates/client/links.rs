//! Calls to URLs that the API hands out.

use reqwest::{Method, Url};
use serde::de::DeserializeOwned;

use super::api::LINK_ACCEPT;
use super::exchange::Request;
use super::response::{self, Decode};
use super::{Call, Client, Error, RawResponse};

/// Marks a [`Call`] to a URL, such as a link's.
#[derive(Debug)]
pub enum Linked {}

impl Client {
    /// Gets what a URL leads to, such as a `Location`. Another origin gets no credential.
    ///
    /// `/a` starts at the base URL's origin, and `a` at the base URL. For a link that is relative to the answer
    /// that held it, such as `?page=2`, see [`RawResponse::resolve`].
    pub fn follow_url<T: DeserializeOwned>(&self, url: &str) -> Call<T, Linked> {
        call_url(self, Method::GET, expanded(url), response::json).accepting(LINK_ACCEPT)
    }
}

impl RawResponse {
    /// Where a link in this answer leads, be it as short as `?page=2` or `../3`.
    ///
    /// # Errors
    ///
    /// If it is not an HTTP link, or is a template with a part that must be filled in.
    pub fn resolve(&self, href: &str) -> Result<Url, Error> {
        resolve(&self.0.url, &expanded(href)?)
    }
}

pub(crate) fn call_url<T>(
    client: &Client,
    method: Method,
    href: Result<String, Error>,
    decode: Decode<T>,
) -> Call<T, Linked> {
    let request = href.and_then(|href| {
        if href.starts_with(['?', '#']) {
            return Err(Error::invalid(
                "this link is relative to an answer: give it to that answer's `resolve`",
            ));
        }
        let mut base = client.base_url().clone();
        base.set_path(&format!("{}/", client.base_url().path().trim_end_matches('/')));
        Request::new(client, method, resolve(&base, &href)?)
    });
    Call::new_call(request, decode)
}

pub(crate) fn resolve(base: &Url, href: &str) -> Result<Url, Error> {
    let url = base.join(href).map_err(|error| Error::invalid(format!("cannot follow a link: {error}")))?;
    match url.scheme() {
        "http" | "https" => Ok(url),
        scheme => Err(Error::invalid(format!("cannot follow a `{scheme}:` link"))),
    }
}

/// A URI template with no variable set, which drops its optional parts: `{?page,size}`.
fn expanded(href: &str) -> Result<String, Error> {
    let is_variables = |text: &str| {
        !text.is_empty() && text.chars().all(|c| c.is_ascii_alphanumeric() || "+_-.%,:*".contains(c))
    };
    let mut pieces = href.split('{');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('}') {
            Some((expression, rest)) if expression.starts_with(['?', '&', '/', '#', ';', '.']) => {
                plain.push_str(rest)
            }
            Some((expression, _)) if is_variables(expression) => {
                return Err(Error::invalid(format!(
                    "the link is a template: fill in its `{{{expression}}}`"
                )));
            }
            _ => plain.extend(["{", piece]),
        }
    }
    Ok(plain)
}
