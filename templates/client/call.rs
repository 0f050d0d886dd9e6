//! A call that has not been sent yet.

use std::fmt;
use std::future::{Future, IntoFuture};
use std::marker::PhantomData;
use std::pin::Pin;
use std::time::Duration;

use reqwest::header::HeaderMap;
use reqwest::{Method, StatusCode, Url};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::api::{ACCEPT, FIXED_HEADERS};
use super::builder::without_query;
use super::credential::secret_header;
use super::encode::{self, Encoding, Payload};
use super::exchange::{Request, resolve};
use super::response::{self, Decode};
use super::{Client, Error, RawResponse, Response};

/// A call that gives a `T`. Await it for the body, or [`send`](Self::send) it for the status and headers too.
///
/// `O` names the operation, whose optional inputs are methods of this type.
#[must_use = "a call does nothing until it is awaited"]
pub struct Call<T, O> {
    /// A bad argument is reported when the call is awaited.
    pub(crate) request: Result<Request, Error>,
    decode: Decode<T>,
    /// Documented successes whose body is not a `T`.
    other_successes: &'static [u16],
    operation: PhantomData<fn() -> O>,
}

/// Marks a [`Call`] that follows a link.
#[derive(Debug)]
pub enum Linked {}

impl Client {
    /// Gets what a URL leads to, such as a `Location`. Another origin gets no credential.
    pub fn follow_url<T: DeserializeOwned>(&self, url: &str) -> Call<T, Linked> {
        let url =
            encode::url(self.base_url(), "/", &[]).and_then(|base| resolve(&base, &encode::untemplated(url)));
        Call::new_call(self.start_request(Method::GET, url), response::json)
    }

    /// `arguments` fill the path's parameters in order.
    pub(crate) fn start_call<T, O>(
        &self,
        method: Method,
        path: &str,
        arguments: &[&dyn encode::Argument],
        decode: Decode<T>,
    ) -> Call<T, O> {
        Call::new_call(self.start_request(method, encode::url(self.base_url(), path, arguments)), decode)
    }

    pub(crate) fn start_request(&self, method: Method, url: Result<Url, Error>) -> Result<Request, Error> {
        let headers = FIXED_HEADERS.iter().map(|(name, value)| secret_header(name, value));
        Ok(Request {
            client: self.clone(),
            method,
            url: url?,
            home: self.base_url().clone(),
            headers: headers.collect::<Result<HeaderMap, Error>>()?,
            fixed_query: Vec::new(),
            accept: ACCEPT,
            payload: None,
            timeout: self.0.limits.timeout,
        })
    }
}

impl<T, O> Call<T, O> {
    pub(crate) fn new_call(request: Result<Request, Error>, decode: Decode<T>) -> Self {
        Self { request, decode, other_successes: &[], operation: PhantomData }
    }

    /// Sets any query parameter. An array repeats it, and an object is sent as `name[key]`.
    pub fn with_query(self, name: &str, value: impl Serialize) -> Self {
        Self { request: with_query(self.request, name, encode::value(&value)), ..self }
    }

    /// Sets any header. It is sent to the base URL's origin only.
    pub fn with_header(self, name: &str, value: impl Serialize) -> Self {
        Self { request: with_header(self.request, name, encode::value(&value)), ..self }
    }

    /// Replaces the client's timeout for this call.
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        self.request.iter_mut().for_each(|request| request.timeout = timeout);
        self
    }

    /// Sends it, and gives the body with the status and headers.
    ///
    /// # Errors
    ///
    /// If no answer comes, or it is not a success, or its body cannot be read.
    pub async fn send(self) -> Result<Response<T>, Error> {
        let response = success(self.request).await?;
        let other = self.other_successes.contains(&response.status().as_u16());
        if other && (!response.bytes().is_empty() || (self.decode)(&response).is_err()) {
            return Err(Error::OtherSuccess(response));
        }
        Response::read(response, self.decode)
    }

    pub(crate) fn with_fixed_query(mut self, name: &'static str, value: &'static str) -> Self {
        self.request.iter_mut().for_each(|request| request.fixed_query.push((name, value)));
        self
    }

    pub(crate) fn with_body(self, encoding: Encoding, body: &(impl Serialize + ?Sized)) -> Self {
        self.with_payload(Payload::new(encoding, body))
    }

    pub(crate) fn with_payload(self, payload: Result<Payload, Error>) -> Self {
        let request = self.request.and_then(|request| Ok(Request { payload: Some(payload?), ..request }));
        Self { request, ..self }
    }

    /// Gives the body the reference's media type, unless a file in it has called for another than the usual.
    pub(crate) fn with_media_type(mut self, usual: &str, own: &str) -> Self {
        for payload in self.request.iter_mut().filter_map(|request| request.payload.as_mut()) {
            let rest = payload.media_type.to_str().ok().and_then(|name| name.strip_prefix(usual));
            if let Some(media_type) = rest.and_then(|rest| format!("{own}{rest}").try_into().ok()) {
                payload.media_type = media_type;
            }
        }
        self
    }

    pub(crate) fn accepting(mut self, media_types: &'static str) -> Self {
        self.request.iter_mut().for_each(|request| request.accept = media_types);
        self
    }

    pub(crate) fn with_other_successes(self, other_successes: &'static [u16]) -> Self {
        Self { other_successes, ..self }
    }

    pub(crate) async fn send_as<U>(self, decode: Decode<U>) -> Result<Response<U>, Error> {
        Response::read(success(self.request).await?, decode)
    }

    pub(crate) async fn send_unless(self, etag: &str) -> Result<Option<Response<T>>, Error> {
        match self.with_header("If-None-Match", etag).send().await {
            Err(error) if error.status() == Some(StatusCode::NOT_MODIFIED) => Ok(None),
            result => result.map(Some),
        }
    }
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
            Ok(request) => write!(f, "Call({} {})", request.method, without_query(&request.url)),
            Err(error) => write!(f, "Call({error})"),
        }
    }
}

/// Boxed, so that each call's own future stays small.
pub(crate) fn success(
    request: Result<Request, Error>,
) -> Pin<Box<dyn Future<Output = Result<RawResponse, Error>> + Send>> {
    Box::pin(async {
        let response = request?.send().await?;
        if response.status() == StatusCode::NOT_MODIFIED {
            Err(Error::Status(response))
        } else {
            Ok(response)
        }
    })
}

fn with_query(
    request: Result<Request, Error>,
    name: &str,
    value: Result<Value, Error>,
) -> Result<Request, Error> {
    let mut request = request?;
    encode::set_query(&mut request.url, name, &value?);
    Ok(request)
}

fn with_header(
    request: Result<Request, Error>,
    name: &str,
    value: Result<Value, Error>,
) -> Result<Request, Error> {
    let mut request = request?;
    let (name, value) = secret_header(name, &encode::text(&value?))?;
    request.headers.insert(name, value);
    Ok(request)
}
