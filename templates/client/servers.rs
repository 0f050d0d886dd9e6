//! Operations that are served outside the base URL.

use reqwest::{Method, Url};

use super::api::{BASE_PATH, BASE_URL};
use super::exchange::Request;
use super::path::{Argument, url};
use super::response::Decode;
use super::{Call, Client, ClientBuilder, Error};

/// Another base URL, as the reference gives it.
pub(crate) struct Server {
    /// Its URL, or its path if it is on the API's own origin.
    pub(crate) name: &'static str,
    pub(crate) base_path: &'static str,
    /// It is in the API's own domain, and so gets the credential unasked.
    pub(crate) trusted: bool,
}

impl ClientBuilder {
    /// Sends the operations that are served at `documented` to `url`, with the credential.
    ///
    /// The docs of each such method give `documented`. Without this setting they follow a
    /// [`base_url`](Self::base_url) of your own, so that nothing goes to a host that you did not choose.
    pub fn server_url(mut self, documented: &str, url: impl Into<String>) -> Self {
        self.servers.push((documented.to_owned(), url.into()));
        self
    }
}

impl Client {
    /// Like `start_call`, under another base URL.
    pub(crate) fn start_call_at<T, O>(
        &self,
        server: &Server,
        method: Method,
        path: &str,
        arguments: &[&dyn Argument],
        decode: Decode<T>,
    ) -> Call<T, O> {
        let request = server.locate(self).and_then(|(base, trusted)| {
            let mut request = Request::new(self, method, url(&base, path, arguments)?)?;
            if trusted {
                request.home = base;
            }
            Ok(request)
        });
        Call::new_call(request, decode)
    }
}

impl Server {
    /// Where it is for this client, and whether the credential may go there.
    fn locate(&self, client: &Client) -> Result<(Url, bool), Error> {
        if let Some((_, chosen)) = client.0.servers.iter().rfind(|(name, _)| name == self.name) {
            return Ok((chosen.clone(), true));
        }
        let mut url = client.base_url().clone();
        let documented = BASE_URL.and_then(|text| Url::parse(text).ok());
        if !self.name.starts_with('/') && documented.is_some_and(|own| own.origin() == url.origin()) {
            let unusable = |error| Error::invalid(format!("{}: {error}: set `server_url`", self.name));
            return Ok((Url::parse(self.name).map_err(unusable)?, self.trusted));
        }
        // What stands before the reference's base path is where the whole service is mounted.
        let mount = url.path().trim_end_matches('/').strip_suffix(BASE_PATH).unwrap_or_default();
        url.set_path(&format!("{mount}{}", self.base_path));
        Ok((url, true))
    }
}
