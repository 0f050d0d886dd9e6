//! A call that has not been sent yet.

use std::fmt;
use std::future::{Future, IntoFuture};
use std::marker::PhantomData;
use std::pin::Pin;
use std::time::Duration;

use reqwest::header::CONTENT_TYPE;
use serde::Serialize;

use super::exchange::{Pace, Request};
use super::payload::Payload;
use super::response::Decode;
use super::style::{Style, json_text};
use super::{ByteStream, Error, Response};

/// A call that gives a `T`. Await it for the body, or [`send`](Self::send) it for the status and headers too.
///
/// `O` names the operation, whose optional inputs are methods of this type.
#[must_use = "a call does nothing until it is awaited"]
pub struct Call<T, O> {
    /// A bad argument is reported when the call is awaited.
    pub(crate) request: Result<Request, Error>,
    decode: Decode<T>,
    /// Documented successes whose body is not a `T`.
    pub(crate) other_successes: &'static [u16],
    operation: PhantomData<fn() -> O>,
}

impl<T, O> Call<T, O> {
    pub(crate) fn new_call(request: Result<Request, Error>, decode: Decode<T>) -> Self {
        Self { request, decode, other_successes: &[], operation: PhantomData }
    }

    /// Sets any query parameter. An array repeats it, an object is sent as `name[key]`, and `None` removes it.
    pub fn with_query(self, name: &str, value: impl Serialize) -> Self {
        self.with_request_changed(|request| request.set_query(name, Style::Repeated, &json_text(&value)?))
    }

    /// Sets any header. It is sent to the base URL's origin only.
    pub fn with_header(self, name: &str, value: impl Serialize) -> Self {
        self.with_request_changed(|request| request.set_header(name, Style::Commas, &json_text(&value)?))
    }

    /// Replaces the client's timeout for this call.
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        self.request.iter_mut().for_each(|request| request.timeout = Some(timeout));
        self
    }

    /// Sends it, and gives the body with the status and headers.
    ///
    /// # Errors
    ///
    /// If no answer comes, or it is not a success, or its body cannot be read.
    pub async fn send(self) -> Result<Response<T>, Error> {
        let response = self.request?.send().await?;
        let is_other = self.other_successes.contains(&response.status().as_u16());
        let is_empty = response.status().is_success() && response.bytes().is_empty();
        if is_other && !(is_empty && (self.decode)(&response).is_ok()) {
            return Err(Error::OtherSuccess(response));
        }
        Response::read(response, self.decode)
    }

    pub(crate) fn accepting(mut self, media_types: &'static str) -> Self {
        self.request.iter_mut().for_each(|request| request.accept = media_types);
        self
    }

    /// Replaces the operation's own body, and the media type that went with it.
    pub(crate) fn with_body(self, payload: Result<Option<Payload>, Error>) -> Self {
        self.with_request_changed(|request| {
            request.headers.remove(CONTENT_TYPE);
            payload.map(|payload| request.payload = payload)
        })
    }

    pub(crate) fn with_request_changed(self, change: impl FnOnce(&mut Request) -> Result<(), Error>) -> Self {
        Self { request: self.request.and_then(|mut request| change(&mut request).map(|()| request)), ..self }
    }
}

/// Sends a request, and leaves the body of its usual success to be read.
pub(crate) async fn open(request: Result<Request, Error>, others: &[u16]) -> Result<ByteStream, Error> {
    let body = Box::pin(request?.open(Pace::Streamed)).await?;
    if others.contains(&body.head.status().as_u16()) {
        return Err(Error::OtherSuccess(body.whole().await?));
    }
    Ok(body)
}

impl<T: Send + 'static, O: 'static> IntoFuture for Call<T, O> {
    type Output = Result<T, Error>;
    type IntoFuture = Pin<Box<dyn Future<Output = Self::Output> + Send>>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(async { Ok(self.send().await?.body) })
    }
}

impl<T, O> fmt::Debug for Call<T, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.request {
            Ok(request) => write!(f, "Call({} {})", request.method, request.client.0.show(&request.url)),
            Err(error) => write!(f, "Call({error})"),
        }
    }
}
