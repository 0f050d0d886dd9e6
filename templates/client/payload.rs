//! A request's body.

use std::sync::{Arc, Mutex};

use reqwest::header::HeaderValue;

use super::Error;

#[derive(Clone)]
pub(crate) struct Payload {
    pub(crate) media_type: HeaderValue,
    pub(crate) source: Source,
}

#[derive(Clone)]
pub(crate) enum Source {
    Bytes(Vec<u8>),
    /// Gone once it has been sent.
    Stream(Arc<Mutex<Option<reqwest::Body>>>),
}

impl Payload {
    pub(crate) fn bytes(media_type: &str, bytes: impl Into<Vec<u8>>) -> Result<Self, Error> {
        Self::new(media_type, Source::Bytes(bytes.into()))
    }

    pub(crate) fn stream(media_type: &str, body: reqwest::Body) -> Result<Self, Error> {
        Self::new(media_type, Source::Stream(Arc::new(Mutex::new(Some(body)))))
    }

    fn new(media_type: &str, source: Source) -> Result<Self, Error> {
        let refused = |_| Error::invalid(format!("{media_type:?} is not a media type"));
        Ok(Self { media_type: HeaderValue::try_from(media_type).map_err(refused)?, source })
    }

    /// The body for one attempt.
    pub(crate) fn body(&self) -> Result<reqwest::Body, Error> {
        match &self.source {
            Source::Bytes(bytes) => Ok(bytes.clone().into()),
            Source::Stream(stream) => (stream.lock().ok().and_then(|mut stream| stream.take()))
                .ok_or_else(|| Error::invalid("a streamed body cannot be sent twice")),
        }
    }
}
