//! Who is calling.

use std::fmt;
use std::future::Future;
use std::sync::Arc;

use axum::http::{HeaderMap, header, request::Parts};

use super::api::{ALSO_NEEDED, SCHEMES};
use super::context::Head;
use super::text::Charset;
use super::{Error, Operation};

/// What a caller sent to prove who they are. `Debug` does not show it.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Credential {
    /// A token, from whichever header, query parameter or cookie the API uses.
    Token(String),
    /// HTTP basic authentication.
    Basic {
        /// What stands before the colon.
        user: String,
        /// What stands after it.
        password: String,
    },
}

impl Credential {
    /// The token, if it is one.
    pub fn token(&self) -> Option<&str> {
        match self {
            Self::Token(token) => Some(token),
            Self::Basic { .. } => None,
        }
    }

    /// Whether it is this token, in a time that does not reveal where they differ.
    pub fn is_token(&self, expected: &str) -> bool {
        self.token().is_some_and(|token| {
            let difference = token.bytes().zip(expected.bytes()).fold(0, |sum, (a, b)| sum | (a ^ b));
            std::hint::black_box(difference) == 0 && token.len() == expected.len()
        })
    }

    /// Finds the credential where the reference says that it is sent.
    pub fn find(request: &Parts) -> Option<Self> {
        SCHEMES.iter().find_map(|scheme| scheme.read(request))
    }

    /// Finds one of several credentials, by the header, query parameter or cookie that the reference names for it.
    pub fn named(request: &Parts, name: &str) -> Option<Self> {
        let mut named = SCHEMES.iter().chain(ALSO_NEEDED).filter(|scheme| scheme.name().eq_ignore_ascii_case(name));
        named.find_map(|scheme| scheme.read(request))
    }
}

impl fmt::Debug for Credential {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Token(_) => "Token(..)",
            Self::Basic { .. } => "Basic { .. }",
        })
    }
}

/// A request that is waiting to be let in. Its body has not been read.
#[derive(Debug)]
pub struct Attempt {
    /// What the caller sent. Where a call needs several, [`Credential::named`] gives the others.
    pub credential: Credential,
    /// What they want to do, with its documented scopes and role.
    pub operation: &'static Operation,
    pub(crate) head: Arc<Head>,
}

impl Attempt {
    /// A path parameter, decoded: a role is often held in the thing that the path names.
    pub fn path_parameter(&self, name: &str) -> Option<&str> {
        self.head.path_parameter(name)
    }

    /// Whether a token with these scopes may call the operation.
    pub fn allows_scopes(&self, held: impl IntoIterator<Item = impl AsRef<str>>) -> bool {
        let wanted = self.operation.scopes;
        wanted.is_empty() || held.into_iter().any(|scope| wanted.contains(&scope.as_ref()))
    }

    /// The request's method, URI, headers and extensions.
    pub fn parts(&self) -> &Parts {
        &self.head.parts
    }
}

/// Turns a credential into the principal that handlers get. An `async` closure over an [`Attempt`] is one.
///
/// A request with no credential never gets here: it is answered 401, or has no principal if the operation is open.
pub trait Authenticator: Send + Sync + 'static {
    /// Your type for a caller.
    type Principal: Send + 'static;

    /// Lets the caller in, or refuses with [`Error::unauthorized`], [`Error::forbidden`] or any other error.
    fn authenticate(&self, attempt: Attempt) -> impl Future<Output = Result<Self::Principal, Error>> + Send;

    /// Finds the credential. Override it to accept another kind, such as a cookie.
    fn credential(&self, request: &Parts) -> Option<Credential> {
        Credential::find(request)
    }
}

impl<F, R, P> Authenticator for F
where
    F: Fn(Attempt) -> R + Send + Sync + 'static,
    R: Future<Output = Result<P, Error>> + Send,
    P: Send + 'static,
{
    type Principal = P;

    fn authenticate(&self, attempt: Attempt) -> impl Future<Output = Result<P, Error>> + Send {
        self(attempt)
    }
}

impl<A: Authenticator> Authenticator for Arc<A> {
    type Principal = A::Principal;

    fn authenticate(&self, attempt: Attempt) -> impl Future<Output = Result<A::Principal, Error>> + Send {
        A::authenticate(self, attempt)
    }

    fn credential(&self, request: &Parts) -> Option<Credential> {
        A::credential(self, request)
    }
}

/// A way to send a credential.
pub(crate) enum Scheme {
    /// `Authorization`, with this word before the token.
    Authorization(&'static str),
    /// With what decodes it.
    Basic(fn(&str) -> Option<Credential>),
    Header(&'static str),
    Query(&'static str),
    Cookie(&'static str),
}

impl Scheme {
    fn name(&self) -> &'static str {
        match self {
            Self::Authorization(_) | Self::Basic(_) => "Authorization",
            Self::Header(name) | Self::Query(name) | Self::Cookie(name) => name,
        }
    }

    fn read(&self, request: &Parts) -> Option<Credential> {
        let token = match self {
            Self::Authorization(word) => authorization(&request.headers, word)?.to_owned(),
            Self::Header(name) => request.headers.get(*name)?.to_str().ok()?.trim().to_owned(),
            Self::Query(name) => {
                let mut pairs = Charset::Utf8.pairs(request.uri.query()?.as_bytes()).into_iter().flatten();
                pairs.find(|(key, _)| key.eq_ignore_ascii_case(name))?.1
            }
            Self::Cookie(name) => {
                let lines = request.headers.get_all(header::COOKIE).iter();
                let cookies = lines.flat_map(|line| line.as_bytes().split(|byte| *byte == b';'));
                let mut pairs = cookies.filter_map(|cookie| std::str::from_utf8(cookie).ok()?.split_once('='));
                pairs.find(|(key, _)| key.trim() == *name)?.1.trim().to_owned()
            }
            Self::Basic(decode) => return decode(authorization(&request.headers, "Basic")?),
        };
        (!token.is_empty()).then_some(Credential::Token(token))
    }
}

/// Refuses a request that lacks one of the credentials that every call needs beside the first.
pub(crate) fn require_others(request: &Parts) -> Result<(), Error> {
    match ALSO_NEEDED.iter().find(|scheme| scheme.read(request).is_none()) {
        Some(lacking) => Err(Error::unauthorized(format!("this operation also needs `{}`", lacking.name()))),
        None => Ok(()),
    }
}

fn authorization<'a>(headers: &'a HeaderMap, word: &str) -> Option<&'a str> {
    let (first, rest) = headers.get(header::AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    first.eq_ignore_ascii_case(word).then(|| rest.trim())
}

/// The `WWW-Authenticate` of a 401.
pub(crate) fn challenge() -> &'static str {
    match SCHEMES.first() {
        Some(Scheme::Authorization(word)) if word.bytes().all(|byte| byte.is_ascii_graphic()) => word,
        Some(Scheme::Basic(_)) => "Basic realm=\"api\"",
        _ => "ApiKey",
    }
}
