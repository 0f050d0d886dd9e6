//! The cookies that the reference names as credentials. No other is kept.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

use reqwest::header::{COOKIE, HeaderMap, SET_COOKIE};

use super::Error;
use super::api::{ALTERNATIVE_COOKIES, COOKIES};
use super::credential::{Credential, Scheme, Session, secret_header};

/// The value of each cookie that is kept, once it has one.
pub(crate) struct Jar(Mutex<BTreeMap<&'static str, Option<String>>>);

impl Jar {
    fn cookies(&self) -> MutexGuard<'_, BTreeMap<&'static str, Option<String>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Session for Jar {
    fn start(credentials: &[Credential]) -> Self {
        // A server may prefer a session to a token, and then ask for more with it.
        let alternatives = if credentials.is_empty() { ALTERNATIVE_COOKIES } else { &[] };
        let given = credentials.iter().filter_map(|credential| match credential.scheme {
            Scheme::Cookie(name) => Some((name, Some(credential.token.clone()))),
            _ => None,
        });
        Self(Mutex::new(COOKIES.iter().chain(alternatives).map(|name| (*name, None)).chain(given).collect()))
    }

    /// A cookie that the call has set itself stays.
    fn add_to(&self, headers: &mut HeaderMap) -> Result<(), Error> {
        let own = headers.get(COOKIE).map(|own| String::from_utf8_lossy(own.as_bytes()).into_owned());
        let is_own = |name| own.iter().flat_map(|own| own.split(';')).any(|cookie| pair(cookie).0 == name);
        let mut cookies: Vec<String> = own.iter().cloned().collect();
        for (name, value) in self.cookies().iter().filter(|(name, _)| !is_own(**name)) {
            cookies.extend(value.as_ref().map(|value| format!("{name}={value}")));
        }
        if !cookies.is_empty() {
            headers.insert(COOKIE, secret_header("cookie", &cookies.join("; "))?.1);
        }
        Ok(())
    }

    fn observe(&self, headers: &HeaderMap) {
        for line in headers.get_all(SET_COOKIE) {
            let mut pairs = std::str::from_utf8(line.as_bytes()).unwrap_or_default().split(';').map(pair);
            let (name, value) = pairs.next().unwrap_or_default();
            if let Some(kept) = self.cookies().get_mut(name) {
                *kept = (!value.is_empty() && !has_expired(&pairs.collect::<Vec<_>>())).then(|| value.into());
            }
        }
    }
}

fn pair(text: &str) -> (&str, &str) {
    let (name, value) = text.split_once('=').unwrap_or((text, ""));
    (name.trim(), value.trim())
}

/// That is how a server takes a cookie back (RFC 6265, section 5.3).
fn has_expired(attributes: &[(&str, &str)]) -> bool {
    let attribute = |name| attributes.iter().rfind(|own| own.0.eq_ignore_ascii_case(name)).map(|own| own.1);
    let date = |text: &str| {
        httpdate::parse_http_date(text).or_else(|_| httpdate::parse_http_date(&text.replace('-', " "))).ok()
    };
    match attribute("max-age").and_then(|seconds| seconds.parse::<i64>().ok()) {
        Some(seconds) => seconds <= 0,
        None => attribute("expires").and_then(date).is_some_and(|date| date <= SystemTime::now()),
    }
}
