//! Sending a request: credentials, redirects and retries.

use std::future::Future;
use std::pin::Pin;
use std::time::{Duration, SystemTime};

use reqwest::header::{self, HeaderMap, HeaderValue};
use reqwest::{Method, StatusCode, Url};

use super::api::FIXED_HEADERS;
use super::credential::{Session as _, secret_header};
use super::download::within;
use super::hook::{self, Refusal};
use super::payload::{Payload, Source};
use super::query::{ESCAPED, ESCAPED_BUT_COMMAS, add_query, query_pairs, remove_query, set_query};
use super::redirect::Redirect;
use super::style::Style;
use super::{ByteStream, Client, Error, RawResponse};

const MOST_REDIRECTS: usize = 10;
const FIRST_WAIT: Duration = Duration::from_millis(250);

/// A request without its credential, ready to be sent any number of times.
#[derive(Clone)]
pub(crate) struct Request {
    pub(crate) client: Client,
    pub(crate) method: Method,
    pub(crate) url: Url,
    /// The credential, `headers` and `fixed_query` go to its origin only, and hooks run only for that.
    pub(crate) home: Url,
    pub(crate) headers: HeaderMap,
    pub(crate) fixed_query: Vec<(&'static str, &'static str)>,
    /// Each query parameter that was set, with a key that spells a part of it.
    query_keys: Vec<(String, String)>,
    pub(crate) accept: &'static str,
    pub(crate) payload: Option<Payload>,
    /// In place of the client's.
    pub(crate) timeout: Option<Duration>,
    /// They are successes, where they are not followed.
    pub(crate) documented_redirects: &'static [u16],
}

/// How the body of the answer will be read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pace {
    AtOnce,
    Streamed,
}

pub(crate) type Pending<T> = Pin<Box<dyn Future<Output = T> + Send>>;

impl Request {
    pub(crate) fn new(client: &Client, method: Method, url: Url) -> Result<Self, Error> {
        let headers = FIXED_HEADERS.iter().map(|(name, value)| secret_header(name, value));
        Ok(Self {
            client: client.clone(),
            method,
            url,
            home: client.base_url().clone(),
            headers: headers.collect::<Result<_, _>>()?,
            fixed_query: Vec::new(),
            query_keys: Vec::new(),
            accept: "application/json",
            payload: None,
            timeout: None,
            documented_redirects: &[],
        })
    }

    /// Replaces a query parameter. Null removes it.
    pub(crate) fn set_query(&mut self, name: &str, style: Style, json: &str) -> Result<(), Error> {
        let pairs = query_pairs(name, style, json)?;
        self.query_keys.extend(pairs.iter().map(|(key, _)| (name.to_owned(), key.clone())));
        self.query_keys.dedup();
        let spells_it = |key: &str| self.query_keys.iter().any(|own| own.0 == name && own.1 == key);
        remove_query(&mut self.url, |key, _| key == name || spells_it(key));
        let escaped = if style == Style::Commas { ESCAPED_BUT_COMMAS } else { ESCAPED };
        pairs.iter().for_each(|(key, text)| add_query(&mut self.url, key, text, escaped));
        Ok(())
    }

    pub(crate) fn set_header(&mut self, name: &str, style: Style, json: &str) -> Result<(), Error> {
        let text = style.text(name, json)?;
        if text.trim_matches([' ', '\t']) != text {
            return Err(Error::invalid(format!("the header `{name}` has spaces around it, which HTTP would drop")));
        }
        let (name, value) = secret_header(name, &text)?;
        self.headers.insert(name, value);
        Ok(())
    }

    pub(crate) fn has_streamed_body(&self) -> bool {
        matches!(self.payload, Some(Payload { source: Source::Stream(_), .. }))
    }

    /// The whole answer, if it is a success. Boxed, so that each call's own future stays small.
    pub(crate) fn send(self) -> Pending<Result<RawResponse, Error>> {
        Box::pin(async { self.open(Pace::AtOnce).await?.whole().await })
    }

    /// The answer with its body unread, if it is a success. Only the last hop is ever repeated.
    pub(crate) async fn open(mut self, pace: Pace) -> Result<ByteStream, Error> {
        let (mut redirects, mut retries) = (0, 0);
        let (mut trusted, mut refusal, mut was_refused) = (true, None, false);
        while redirects <= MOST_REDIRECTS {
            // Another origin must not be able to aim the credential by redirecting back.
            trusted &= self.url.origin() == self.home.origin();
            let mut request = self.finish(trusted)?;
            let hooks = if trusted { &*self.client.0.hooks } else { &[] };
            request = hook::run(hooks, request, refusal.take()).await?;
            let may_renew = !hooks.is_empty() && !was_refused && !self.has_streamed_body();
            let sent_headers = may_renew.then(|| request.headers().clone());
            let answer = self.execute(request, pace).await?;
            let status = answer.head.status();
            if trusted {
                self.client.0.session.observe(answer.head.headers());
            }
            match Redirect::of(&self, &answer.head) {
                _ if status.is_success() => return Ok(answer),
                Redirect::Final if self.documented_redirects.contains(&status.as_u16()) => return Ok(answer),
                Redirect::Repeat(url) => (self.url, redirects) = (url, redirects + 1),
                Redirect::SeeOther(url) => {
                    self.see_other(url);
                    redirects += 1;
                }
                Redirect::Final | Redirect::Refused => {
                    let response = answer.whole().await?;
                    if let Some(sent_headers) = sent_headers.filter(|_| status == StatusCode::UNAUTHORIZED) {
                        (refusal, was_refused) = (Some(Refusal { response, sent_headers }), true);
                    } else if let Some(wait) = self.wait_before_retry(&response, retries) {
                        tokio::time::sleep(wait).await;
                        retries += 1;
                    } else {
                        return Err(Error::from_status(response));
                    }
                }
            }
        }
        Err(Error::Endless("too many redirects"))
    }

    /// Makes it a request for the result of what it asked.
    pub(crate) fn see_other(&mut self, url: Url) {
        if self.method != Method::HEAD {
            self.method = Method::GET;
        }
        (self.url, self.payload, self.documented_redirects) = (url, None, &[]);
        self.headers.remove(header::CONTENT_TYPE);
        self.headers.remove(header::CONTENT_LENGTH);
    }

    fn wait_before_retry(&self, response: &RawResponse, retries: u32) -> Option<Duration> {
        let limits = self.client.0.limits;
        let busy =
            matches!(response.status(), StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE);
        if !busy || !self.method.is_idempotent() || self.has_streamed_body() || retries >= limits.retries {
            return None;
        }
        match response.header("retry-after").and_then(retry_after) {
            Some(wait) => (wait <= limits.longest_wait).then_some(wait),
            None => Some(FIRST_WAIT.saturating_mul(2u32.saturating_pow(retries)).min(limits.longest_wait)),
        }
    }

    /// What one attempt sends. Secrets that a server has copied into `url` are taken out of it.
    fn finish(&mut self, trusted: bool) -> Result<reqwest::Request, Error> {
        let client = &self.client.0;
        if !trusted && client.limits.stay_on_origin {
            return Err(Error::invalid(format!("{} is on another origin", client.show(&self.url))));
        }
        client.credentials.iter().for_each(|credential| credential.remove_from(&mut self.url));
        remove_query(&mut self.url, |key, value| self.fixed_query.contains(&(key, value)));
        let mut request = reqwest::Request::new(self.method.clone(), self.url.clone());
        if trusted {
            request.headers_mut().clone_from(&self.headers);
            self.fixed_query.iter().for_each(|(name, value)| set_query(request.url_mut(), name, value));
            for credential in &client.credentials {
                request = credential.add_to(request, &client.http)?;
            }
            client.session.add_to(request.headers_mut())?;
        }
        let headers = request.headers_mut();
        if let Ok(accept) = HeaderValue::try_from(self.accept) {
            headers.entry(header::ACCEPT).or_insert(accept);
        }
        // Without this header, a server may compress in any way.
        headers.entry(header::ACCEPT_ENCODING).or_insert(HeaderValue::from_static("identity"));
        if let Some(payload) = &self.payload {
            headers.entry(header::CONTENT_TYPE).or_insert(payload.media_type.clone());
            *request.body_mut() = Some(payload.body()?);
        }
        Ok(request)
    }

    async fn execute(&self, mut request: reqwest::Request, pace: Pace) -> Result<ByteStream, Error> {
        let client = &self.client.0;
        let is_empty = request.body().is_none_or(|body| body.as_bytes().is_some_and(<[u8]>::is_empty));
        if is_empty && matches!(self.method, Method::POST | Method::PUT | Method::PATCH) {
            request.headers_mut().insert(header::CONTENT_LENGTH, HeaderValue::from(0));
        }
        let timeout = self.timeout.unwrap_or(client.limits.timeout);
        let (until_head, idle) = match pace {
            // How far an upload has come cannot be seen, so only the caller can say how long is too long.
            _ if self.has_streamed_body() => (self.timeout, Some(client.limits.idle_timeout)),
            Pace::Streamed => (Some(timeout), Some(client.limits.idle_timeout)),
            Pace::AtOnce => (None, None),
        };
        *request.timeout_mut() = Some(if idle.is_none() { timeout } else { Duration::MAX });
        let mut response = within(until_head, client.http.execute(request)).await?;
        Ok(ByteStream::new(RawResponse::head(self, &mut response), response, idle, client.limits.reply_limit))
    }
}

/// Seconds, or a date.
fn retry_after(text: &str) -> Option<Duration> {
    match text.trim().parse::<f64>() {
        Ok(seconds) => {
            (seconds >= 0.0).then(|| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        }
        Err(_) => {
            Some(httpdate::parse_http_date(text).ok()?.duration_since(SystemTime::now()).unwrap_or_default())
        }
    }
}
