//! Which redirects are followed (RFC 9110, section 15.4).

use reqwest::{Method, Url};

use super::RawResponse;
use super::exchange::Request;
use super::links::resolve;

pub(crate) enum Redirect {
    /// The same request goes there.
    Repeat(Url),
    /// The request is done, and a GET fetches its result.
    SeeOther(Url),
    /// It is the answer, and a success if the reference documents it.
    Final,
    /// The request is not done, and must not go there.
    Refused,
}

impl Redirect {
    pub(crate) fn of(request: &Request, response: &RawResponse) -> Self {
        let Some(Ok(url)) = response.location().map(|href| resolve(&response.0.url, href)) else {
            return Self::Final;
        };
        let carries_something = !request.method.is_safe() || request.payload.is_some();
        match response.status().as_u16() {
            // Nothing tells "done, now look there" from "sign in first", or from "ask there instead".
            302 if !request.method.is_safe() => Self::Final,
            301 if request.method == Method::POST => Self::Final,
            ..=300 | 304..=306 | 309.. => Self::Final,
            _ if request.url.scheme() == "https" && url.scheme() == "http" => Self::Refused,
            303 => Self::SeeOther(url),
            _ if carries_something && !is_same_server(&request.url, &url) => Self::Refused,
            _ if request.has_streamed_body() => Self::Refused,
            _ => Self::Repeat(url),
        }
    }
}

/// The same origin, or the same host behind TLS.
fn is_same_server(from: &Url, to: &Url) -> bool {
    let is_upgrade = to.scheme() == "https" && from.port().is_none() && to.port().is_none();
    from.origin() == to.origin() || (is_upgrade && from.host() == to.host())
}
