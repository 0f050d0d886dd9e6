//! The client and its settings.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use reqwest::Url;

use super::Error;
use super::api::{ALSO_SCHEMES, ApiSession, BASE_PATH, BASE_URL, HAS_FIXED_VALUES, SCHEME, SERVER_NAMES};
use super::credential::{Credential, Scheme, Session as _};
use super::hook::Hook;

const USER_AGENT: &str = concat!(env!("CARGO_PKG_NAME"), "/", env!("CARGO_PKG_VERSION"));

/// Calls the API. It is cheap to clone, and clones share their connections.
#[derive(Clone)]
pub struct Client(pub(crate) Arc<Shared>);

pub(crate) struct Shared {
    pub(crate) http: reqwest::Client,
    pub(crate) base_url: Url,
    /// The user's URLs for the reference's other base URLs.
    pub(crate) servers: Vec<(String, Url)>,
    pub(crate) credentials: Vec<Credential>,
    pub(crate) session: ApiSession,
    pub(crate) hooks: Vec<Hook>,
    pub(crate) limits: Limits,
}

impl Shared {
    /// A URL that is safe to show. What the user has added to a base URL's path may be a token.
    pub(crate) fn show(&self, url: &Url) -> String {
        let chosen = || self.servers.iter().map(|(_, url)| url).chain([&self.base_url]);
        let documented = || SERVER_NAMES.iter().chain([&BASE_PATH]).flat_map(|path| path.split('/'));
        let is_secret = |segment: &str| {
            let version = segment.strip_prefix('v').unwrap_or(segment);
            let is_version = version.len() <= 3 && version.chars().all(|c| c.is_ascii_digit() || c == '.');
            chosen().any(|base| base.path().split('/').any(|own| own == segment))
                && !(is_version || segment == "api" || documented().any(|own| own == segment))
        };
        let segments = url.path().split('/').map(|segment| if is_secret(segment) { "***" } else { segment });
        url.origin().ascii_serialization() + &segments.collect::<Vec<_>>().join("/")
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub(crate) timeout: Duration,
    pub(crate) idle_timeout: Duration,
    pub(crate) reply_limit: Option<usize>,
    pub(crate) retries: u32,
    pub(crate) longest_wait: Duration,
    pub(crate) stay_on_origin: bool,
}

impl Client {
    /// Starts from the defaults: the reference's base URL, no credential, 30 seconds, 3 retries.
    pub fn builder() -> ClientBuilder {
        let half_minute = Duration::from_secs(30);
        let limits = Limits {
            timeout: half_minute,
            idle_timeout: Duration::from_secs(300),
            reply_limit: None,
            retries: 3,
            longest_wait: half_minute,
            stay_on_origin: false,
        };
        ClientBuilder {
            base_url: BASE_URL.map(str::to_owned),
            servers: Vec::new(),
            http: None,
            credential: None,
            other_tokens: Vec::new(),
            hooks: Vec::new(),
            limits,
        }
    }

    /// What stands before each operation's path.
    pub fn base_url(&self) -> &Url {
        &self.0.base_url
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Client")
            .field("base_url", &self.0.show(&self.0.base_url))
            .field("credentials", &self.0.credentials)
            .field("limits", &self.0.limits)
            .finish_non_exhaustive()
    }
}

/// The settings of a [`Client`].
#[derive(Clone)]
#[must_use]
pub struct ClientBuilder {
    base_url: Option<String>,
    pub(crate) servers: Vec<(String, String)>,
    http: Option<reqwest::Client>,
    credential: Option<Credential>,
    /// For the credentials that go with the first, by their names.
    pub(crate) other_tokens: Vec<(String, String)>,
    pub(crate) hooks: Vec<Hook>,
    limits: Limits,
}

impl ClientBuilder {
    /// What stands before each operation's path, the base path included: `https://example.com/api/v1`.
    pub fn base_url(mut self, url: impl Into<String>) -> Self {
        self.base_url = Some(url.into());
        self
    }

    /// Sends this token in the way that the reference describes, to the base URL's origin only.
    pub fn token(mut self, token: impl Into<String>) -> Self {
        self.credential = Some(Credential::new(SCHEME, token.into()));
        self
    }

    /// Sends HTTP basic authentication, to the base URL's origin only.
    pub fn basic_auth(mut self, user: &str, password: &str) -> Self {
        self.credential =
            Some(Credential { scheme: Scheme::Basic, token: user.into(), password: password.into() });
        self
    }

    /// Uses your own HTTP client. Make it with [`http_builder`], or with `redirect(Policy::none())`.
    ///
    /// reqwest would carry a token header along a redirect to another origin, so [`build`](Self::build) refuses
    /// a client that follows redirects when there is something to protect. This client follows them itself.
    pub fn http_client(mut self, http: reqwest::Client) -> Self {
        self.http = Some(http);
        self
    }

    /// How long one request may take, with its body. Each retry and redirect gets as long again.
    ///
    /// Where the answer is streamed, it is only how long its headers may take.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.limits.timeout = timeout;
        self
    }

    /// How long a streamed answer may stay silent. The default is five minutes.
    pub fn idle_timeout(mut self, timeout: Duration) -> Self {
        self.limits.idle_timeout = timeout;
        self
    }

    /// The most bytes of a body that is read whole, and of one line or event in a stream.
    ///
    /// The defaults are 128 MiB and 16 MiB. A body that is streamed has no limit.
    pub fn reply_limit(mut self, bytes: usize) -> Self {
        self.limits.reply_limit = Some(bytes);
        self
    }

    /// How often an idempotent call is repeated after 429 or 503. POST and PATCH never are.
    pub fn retries(mut self, retries: u32) -> Self {
        self.limits.retries = retries;
        self
    }

    /// The longest wait before a retry. A longer `Retry-After` ends the call with its error.
    pub fn longest_wait(mut self, wait: Duration) -> Self {
        self.limits.longest_wait = wait;
        self
    }

    /// Refuses links and redirects to other origins, which are otherwise followed without credentials.
    pub fn stay_on_origin(mut self) -> Self {
        self.limits.stay_on_origin = true;
        self
    }

    /// Makes the client.
    ///
    /// # Errors
    ///
    /// If the base URL, the token or the HTTP client cannot be used, or TLS cannot be set up.
    pub fn build(self) -> Result<Client, Error> {
        let Self { base_url, servers, http, credential, other_tokens, hooks, limits } = self;
        let base_url =
            base_url.ok_or_else(|| Error::invalid("the reference names no host: set `base_url`"))?;
        let base_url = parse_base_url(&base_url)?;
        let server = |(name, url): (String, String)| match SERVER_NAMES.contains(&&*name) {
            true => Ok((name, parse_base_url(&url)?)),
            false => Err(Error::invalid(format!("`server_url` takes one of {SERVER_NAMES:?}"))),
        };
        let servers = servers.into_iter().map(server).collect::<Result<_, _>>()?;
        let mut credentials = Vec::from_iter(credential);
        for (name, token) in other_tokens {
            let scheme = other_scheme(&name)?;
            credentials.retain(|earlier| earlier.scheme != scheme);
            credentials.push(Credential::new(scheme, token));
        }
        credentials.iter().try_for_each(Credential::check)?;
        let guarded =
            !credentials.is_empty() || !hooks.is_empty() || HAS_FIXED_VALUES || limits.stay_on_origin;
        let http = match http {
            Some(http) if guarded && follows_redirects(&http) => {
                return Err(Error::invalid(
                    "this reqwest::Client follows redirects, and could take credentials to another origin: \
                     build it with `client::http_builder()` or `.redirect(Policy::none())`",
                ));
            }
            Some(http) => http,
            None => http_builder().build()?,
        };
        let session = ApiSession::start(&credentials);
        Ok(Client(Arc::new(Shared { http, base_url, servers, credentials, session, hooks, limits })))
    }
}

impl fmt::Debug for ClientBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientBuilder")
            .field("credential", &self.credential)
            .field("limits", &self.limits)
            .finish_non_exhaustive()
    }
}

fn other_scheme(name: &str) -> Result<Scheme, Error> {
    let found = ALSO_SCHEMES.iter().find(|(own, _)| own.eq_ignore_ascii_case(name));
    let names: Vec<_> = ALSO_SCHEMES.iter().map(|(name, _)| name).collect();
    found
        .map(|(_, scheme)| *scheme)
        .ok_or_else(|| Error::invalid(format!("`credential` takes one of {names:?}")))
}

fn parse_base_url(text: &str) -> Result<Url, Error> {
    let base_url = Url::parse(text).map_err(|error| Error::invalid(format!("base URL: {error}")))?;
    if !matches!(base_url.scheme(), "http" | "https") {
        return Err(Error::invalid("the base URL must start with http:// or https://"));
    }
    if !base_url.username().is_empty() || base_url.password().is_some() {
        return Err(Error::invalid("the base URL holds a user or password: use `basic_auth`"));
    }
    Ok(base_url)
}

/// A reqwest builder to add proxies, certificates and the like to, for [`ClientBuilder::http_client`].
pub fn http_builder() -> reqwest::ClientBuilder {
    reqwest::Client::builder().redirect(reqwest::redirect::Policy::none()).user_agent(USER_AGENT)
}

/// reqwest shows its policy only through `Debug`. Should that change, clients are refused, not trusted.
fn follows_redirects(http: &reqwest::Client) -> bool {
    !format!("{http:?}").contains(r#"redirect_policy: "Policy(None)""#)
}
