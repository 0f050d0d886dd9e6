//! Sending a request: credentials, redirects and retries.

use std::time::{Duration, SystemTime};

use reqwest::header::{self, HeaderMap, HeaderValue};
use reqwest::{Method, StatusCode, Url};

use super::builder::without_query;
use super::encode::{Payload, remove_query, set_query};
use super::response::Received;
use super::{Client, Error, RawResponse};

const MOST_REDIRECTS: usize = 10;
const FIRST_WAIT: Duration = Duration::from_millis(250);

/// A request without its credential, ready to be sent any number of times.
#[derive(Clone)]
pub(crate) struct Request {
    pub(crate) client: Client,
    pub(crate) method: Method,
    pub(crate) url: Url,
    /// The credential, `headers` and `fixed_query` go to its origin only.
    pub(crate) home: Url,
    pub(crate) headers: HeaderMap,
    pub(crate) fixed_query: Vec<(&'static str, &'static str)>,
    pub(crate) accept: &'static str,
    pub(crate) payload: Option<Payload>,
    pub(crate) timeout: Duration,
}

impl Request {
    /// The answer, if it is a success or 304.
    pub(crate) async fn send(&self) -> Result<RawResponse, Error> {
        let mut retries = 0;
        loop {
            let response = self.follow_redirects().await?;
            match self.wait_before_retry(&response, retries) {
                Some(wait) => tokio::time::sleep(wait).await,
                None if response.status().as_u16() < 400 => return Ok(response),
                None => return Err(Error::from_status(response)),
            }
            retries += 1;
        }
    }

    fn wait_before_retry(&self, response: &RawResponse, retries: u32) -> Option<Duration> {
        let limits = self.client.0.limits;
        let busy =
            matches!(response.status(), StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE);
        if !busy || !self.method.is_idempotent() || retries >= limits.retries {
            return None;
        }
        match response.header("retry-after").and_then(retry_after) {
            Some(wait) => (wait <= limits.longest_wait).then_some(wait),
            None => Some(FIRST_WAIT.saturating_mul(2u32.saturating_pow(retries)).min(limits.longest_wait)),
        }
    }

    async fn follow_redirects(&self) -> Result<RawResponse, Error> {
        let (mut method, mut url, mut payload) =
            (self.method.clone(), self.url.clone(), self.payload.as_ref());
        let mut trusted = true;
        for _ in 0..=MOST_REDIRECTS {
            // Another origin must not be able to aim the credential by redirecting back.
            trusted &= url.origin() == self.home.origin();
            let response = self.send_once(method.clone(), url, payload, trusted).await?;
            let status = response.status().as_u16();
            let Some(location) = response.location().filter(|_| matches!(status, 301..=303 | 307 | 308))
            else {
                return Ok(response);
            };
            url = resolve(&response.0.url, location)?;
            if (status == 303 && method != Method::HEAD) || (status < 303 && method == Method::POST) {
                (method, payload) = (Method::GET, None);
            }
        }
        Err(Error::Endless("too many redirects"))
    }

    async fn send_once(
        &self,
        method: Method,
        mut url: Url,
        payload: Option<&Payload>,
        trusted: bool,
    ) -> Result<RawResponse, Error> {
        let client = &self.client.0;
        if !trusted && client.limits.stay_on_origin {
            return Err(Error::invalid(format!("{} is on another origin", without_query(&url))));
        }
        client.credential.iter().for_each(|credential| credential.remove_from(&mut url));
        remove_query(&mut url, |key, value| self.fixed_query.contains(&(key, value)));
        let mut request = reqwest::Request::new(method.clone(), url.clone());
        if trusted {
            request.headers_mut().clone_from(&self.headers);
            for (name, value) in &self.fixed_query {
                set_query(request.url_mut(), name, &(*value).into());
            }
            client.credential.iter().try_for_each(|credential| credential.add_to(&mut request))?;
        }
        if let Ok(accept) = HeaderValue::try_from(self.accept) {
            request.headers_mut().entry(header::ACCEPT).or_insert(accept);
        }
        if let Some(Payload { media_type, bytes }) = payload {
            request.headers_mut().entry(header::CONTENT_TYPE).or_insert(media_type.clone());
            *request.body_mut() = Some(bytes.clone().into());
        } else if matches!(method, Method::POST | Method::PUT | Method::PATCH) {
            request.headers_mut().insert(header::CONTENT_LENGTH, HeaderValue::from(0));
        }
        *request.timeout_mut() = Some(self.timeout);
        let mut response = client.http.execute(request).await?;
        let (status, headers) = (response.status(), std::mem::take(response.headers_mut()));
        let bytes = response.bytes().await?.into();
        Ok(RawResponse(Box::new(Received { method, url, status, headers, bytes })))
    }
}

/// Seconds, or a date.
fn retry_after(text: &str) -> Option<Duration> {
    match text.trim().parse() {
        Ok(seconds) => Some(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)),
        Err(_) => {
            Some(httpdate::parse_http_date(text).ok()?.duration_since(SystemTime::now()).unwrap_or_default())
        }
    }
}

/// Where a link leads.
pub(crate) fn resolve(base: &Url, href: &str) -> Result<Url, Error> {
    let url = base.join(href).map_err(|error| Error::invalid(format!("cannot follow a link: {error}")))?;
    match url.scheme() {
        "http" | "https" => Ok(url),
        scheme => Err(Error::invalid(format!("cannot follow a `{scheme}:` link"))),
    }
}
