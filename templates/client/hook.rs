//! The user's own last word on each request.

use std::fmt;
use std::future::Future;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use reqwest::header::HeaderMap;

use super::exchange::Pending;
use super::{ClientBuilder, Error, RawResponse};

type Failure = Box<dyn std::error::Error + Send + Sync>;
pub(crate) type Hook =
    Arc<dyn Fn(OutgoingRequest) -> Pending<Result<OutgoingRequest, Failure>> + Send + Sync>;

/// A finished request in the hands of a hook. It dereferences to reqwest's, with its URL, headers and body.
pub struct OutgoingRequest {
    request: reqwest::Request,
    refusal: Option<Refusal>,
}

pub(crate) struct Refusal {
    pub(crate) response: RawResponse,
    pub(crate) sent_headers: HeaderMap,
}

impl OutgoingRequest {
    /// The 401 that the attempt before this one got.
    pub fn refusal(&self) -> Option<&RawResponse> {
        self.refusal.as_ref().map(|refusal| &refusal.response)
    }

    /// The headers that got the 401. If their token is not your current one, another call has renewed it.
    pub fn refused_headers(&self) -> Option<&HeaderMap> {
        self.refusal.as_ref().map(|refusal| &refusal.sent_headers)
    }
}

impl Deref for OutgoingRequest {
    type Target = reqwest::Request;

    fn deref(&self) -> &Self::Target {
        &self.request
    }
}

impl DerefMut for OutgoingRequest {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.request
    }
}

impl fmt::Debug for OutgoingRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OutgoingRequest").field("method", self.method()).finish_non_exhaustive()
    }
}

impl ClientBuilder {
    /// Lets `hook` change each request just before it is sent, to sign it or to give it a fresh token.
    ///
    /// It runs for every attempt that may have the credential: each retry, page and redirect on the API's origin,
    /// and none elsewhere. After a 401 the call is repeated once, with [`OutgoingRequest::refusal`] set.
    /// Several hooks run in the order in which they were added.
    pub fn before_attempt<F>(mut self, hook: impl Fn(OutgoingRequest) -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = Result<OutgoingRequest, Box<dyn std::error::Error + Send + Sync>>>
            + Send
            + 'static,
    {
        self.hooks.push(Arc::new(move |request| Box::pin(hook(request))));
        self
    }
}

pub(crate) async fn run(
    hooks: &[Hook],
    request: reqwest::Request,
    refusal: Option<Refusal>,
) -> Result<reqwest::Request, Error> {
    let mut outgoing = OutgoingRequest { request, refusal };
    for hook in hooks {
        outgoing = hook(outgoing).await.map_err(Error::Hook)?;
    }
    Ok(outgoing.request)
}
