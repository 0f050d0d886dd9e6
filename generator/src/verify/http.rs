//! The only code that touches the network: one origin, no redirects, and a bound on everything.

use std::{
    io::Read,
    thread,
    time::{Duration, Instant, SystemTime},
};

use ureq::{
    Agent, AsSendBody, http,
    tls::{RootCerts, TlsConfig},
};

use super::{
    Limits, Progress, Step,
    address::{self, Url},
    secrets::Credentials,
};
use crate::model::{Framing, Method, is_json};

pub(super) const LONGEST_JSON: usize = 16 << 20;
/// Of a stream, a file or text, the start is enough.
const LONGEST_OTHER: usize = 256 << 10;
pub(super) const MOST_STREAMED: usize = 20;
const STREAM_TIME: Duration = Duration::from_secs(2);
const MOST_RETRIES: u32 = 4;
/// Deleting what was created goes on after the run's own time is over, and waits this long for a rate limit.
const CLEANUP_WAIT: Duration = Duration::from_secs(60);

#[derive(Clone)]
pub(super) struct Request {
    pub method: Method,
    pub url: Url,
    pub headers: Vec<(String, String)>,
    pub body: Option<Vec<u8>>,
    /// The pages say that the answer may never end.
    pub streams: bool,
}

pub(super) struct Answer {
    pub method: Method,
    pub url: Url,
    pub status: u16,
    pub headers: Vec<(String, String)>,
    pub body: Vec<u8>,
    /// The body was read to its end.
    pub is_whole: bool,
}

impl Answer {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|(_, value)| &**value)
    }

    pub fn media_type(&self) -> &str {
        self.header("content-type").unwrap_or_default()
    }
}

pub(super) enum Failure {
    /// The run is over, for this reason.
    Stopped(String),
    NoAnswer(String),
}

pub(super) struct Http<'a> {
    agent: Agent,
    origin: String,
    credentials: Credentials,
    limits: Limits,
    started: Instant,
    progress: Progress<'a>,
    pub sent: usize,
    /// Lifts the limits on the whole run.
    pub cleans_up: bool,
}

impl<'a> Http<'a> {
    pub fn new(origin: &str, credentials: Credentials, limits: Limits, progress: Progress<'a>) -> Self {
        let config = Agent::config_builder()
            .http_status_as_error(false)
            .max_redirects(0)
            .proxy(None)
            // A kept connection that the server has closed would look like a fault of the server.
            .max_idle_connections(0)
            .timeout_global(Some(limits.timeout))
            .user_agent(concat!("specmill/", env!("CARGO_PKG_VERSION")))
            .tls_config(TlsConfig::builder().root_certs(RootCerts::PlatformVerifier).build());
        let (agent, origin) = (config.build().new_agent(), origin.to_owned());
        Self {
            agent,
            origin,
            credentials,
            limits,
            started: Instant::now(),
            progress,
            sent: 0,
            cleans_up: false,
        }
    }

    /// Sends a request, and again after each wait that the server asks for.
    pub fn send(&mut self, request: &Request) -> Result<Answer, Failure> {
        assert_eq!(request.url.origin, self.origin, "callers leave out other origins");
        for retry in 0..=MOST_RETRIES {
            let left = self.limits.time.saturating_sub(self.started.elapsed());
            if !self.cleans_up && self.sent >= self.limits.requests {
                return Err(Failure::Stopped(format!(
                    "the run reached --max-requests {}",
                    self.limits.requests
                )));
            } else if !self.cleans_up && left.is_zero() {
                return Err(Failure::Stopped(format!(
                    "the run reached --max-time {}",
                    self.limits.time.as_secs()
                )));
            }
            self.sent += 1;
            let answer = match &request.body {
                Some(body) => self.exchange(request, &body[..]),
                None if request.method.has_body() => self.exchange(request, &[0u8; 0][..]),
                None => self.exchange(request, ()),
            };
            let answer = answer.map_err(|cause| Failure::NoAnswer(self.credentials.secrets.mask(&cause)))?;
            let asked = answer.header("retry-after").and_then(wait_of);
            if answer.status != 429
                && (answer.status != 503 || asked.is_none() || request.method == Method::Post)
            {
                return Ok(answer);
            }
            let wait = asked.unwrap_or(Duration::from_secs(1 << retry));
            if retry == MOST_RETRIES || wait > if self.cleans_up { CLEANUP_WAIT } else { left } {
                break;
            }
            (self.progress)(
                Step::Waiting,
                &format!("{} s, as the server's {} asks", wait.as_secs(), answer.status),
            );
            thread::sleep(wait);
        }
        Err(Failure::Stopped("the server limits the rate of requests, and waiting did not help".to_owned()))
    }

    fn exchange(&self, request: &Request, body: impl AsSendBody) -> Result<Answer, String> {
        let Credentials { headers, query, .. } = &self.credentials;
        let is_ours = |pair: &&str| {
            query.iter().any(|(name, _)| pair.split('=').next() == Some(&address::encode(name)))
        };
        let credentials = address::query_text(query);
        let pairs = request.url.query.split('&').filter(|pair| !is_ours(pair)).chain([&*credentials]);
        let url = Url {
            query: pairs.filter(|it| !it.is_empty()).collect::<Vec<_>>().join("&"),
            ..request.url.clone()
        };
        let mut builder =
            http::Request::builder().method(request.method.as_str()).uri(self.origin.clone() + &url.target());
        let own = request
            .headers
            .iter()
            .filter(|(name, _)| !headers.iter().any(|(it, _)| it.eq_ignore_ascii_case(name)));
        for (name, value) in own.chain(headers) {
            builder = builder.header(name, value);
        }
        let built = self.agent.configure_request(builder.body(body).map_err(|cause| cause.to_string())?);
        let built = built.timeout_recv_body(request.streams.then_some(STREAM_TIME)).build();
        let (head, body) = self.agent.run(built).map_err(|cause| self.describe(cause))?.into_parts();
        let headers = head
            .headers
            .iter()
            .map(|(name, it)| (name.to_string(), String::from_utf8_lossy(it.as_bytes()).into()));
        let (method, url, status) = (request.method, request.url.clone(), head.status.as_u16());
        let mut answer =
            Answer { method, url, status, headers: headers.collect(), body: Vec::new(), is_whole: false };

        let framing = Framing::of(answer.media_type());
        let streams = request.streams || framing.is_some();
        let longest = if is_json(answer.media_type()) && !streams { LONGEST_JSON } else { LONGEST_OTHER };
        // An event takes up to four lines and a blank one.
        let most_lines = MOST_STREAMED * if framing == Some(Framing::Events) { 5 } else { 1 };
        let (mut reader, mut buffer, mut lines) = (body.into_reader(), [0; 16 << 10], 0);
        while !answer.is_whole && answer.body.len() <= longest && !(streams && lines >= most_lines) {
            match reader.read(&mut buffer) {
                Ok(length) => {
                    answer.is_whole = length == 0;
                    answer.body.extend(&buffer[..length]);
                    lines += buffer[..length].iter().filter(|byte| **byte == b'\n').count();
                }
                Err(_) if streams => break,
                Err(cause) => return Err(format!("the body broke off: {}", self.describe(cause.into()))),
            }
        }
        Ok(answer)
    }

    fn describe(&self, cause: ureq::Error) -> String {
        match cause {
            ureq::Error::Timeout(_) => {
                format!("it took longer than --timeout {}", self.limits.timeout.as_secs())
            }
            ureq::Error::Io(cause) => cause.to_string(),
            other => other.to_string(),
        }
    }
}

/// `Retry-After` is seconds or a date.
fn wait_of(header: &str) -> Option<Duration> {
    let seconds = header.trim().parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.or_else(|| {
        Some(httpdate::parse_http_date(header).ok()?.duration_since(SystemTime::now()).unwrap_or_default())
    })
}
