//! What the methods of operations make their calls with.
#![allow(dead_code, reason = "an API needs only some of these")]

use reqwest::StatusCode;
use reqwest::header::ACCEPT;
use serde::Serialize;

use super::json::Json;
use super::payload::Payload;
use super::response::Decode;
use super::style::{Style, json_text};
use super::{Call, Error, Response};
use crate::support::File;

impl<T, O> Call<T, O> {
    pub(crate) fn with_styled_query(self, name: &str, style: Style, value: impl Serialize) -> Self {
        self.with_request_changed(|request| request.set_query(name, style, &json_text(&value)?))
    }

    pub(crate) fn with_styled_header(self, name: &str, style: Style, value: impl Serialize) -> Self {
        self.with_request_changed(|request| request.set_header(name, style, &json_text(&value)?))
    }

    pub(crate) fn with_fixed_query(mut self, name: &'static str, value: &'static str) -> Self {
        self.request.iter_mut().for_each(|request| request.fixed_query.push((name, value)));
        self
    }

    pub(crate) fn with_payload(self, payload: Result<Payload, Error>) -> Self {
        self.with_request_changed(|request| payload.map(|payload| request.payload = Some(payload)))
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

    pub(crate) fn with_other_successes(mut self, statuses: &'static [u16]) -> Self {
        self.other_successes = statuses;
        self
    }

    pub(crate) fn with_documented_redirects(mut self, statuses: &'static [u16]) -> Self {
        self.request.iter_mut().for_each(|request| request.documented_redirects = statuses);
        self
    }

    /// The same call, for the answer in another media type.
    pub(crate) fn asking_for_alternative<U>(self, media_type: &'static str, decode: Decode<U>) -> Call<U, O> {
        let Self { mut request, other_successes, .. } = self;
        request.iter_mut().for_each(|request| _ = request.headers.remove(ACCEPT));
        Call::new_call(request, decode).accepting(media_type).with_other_successes(other_successes)
    }

    pub(crate) async fn send_as<U>(self, decode: Decode<U>) -> Result<Response<U>, Error> {
        Response::read(self.request?.send().await?, decode)
    }

    pub(crate) async fn send_unless(self, etag: &str) -> Result<Option<Response<T>>, Error> {
        match self.with_header("If-None-Match", etag).send().await {
            Err(error) if error.status() == Some(StatusCode::NOT_MODIFIED) => Ok(None),
            result => result.map(Some),
        }
    }
}

impl Payload {
    pub(crate) fn json(body: &(impl Serialize + ?Sized)) -> Result<Self, Error> {
        Self::bytes("application/json", json_text(body)?)
    }

    /// Each item of a list on a line of its own, after `separator`.
    pub(crate) fn lines(separator: &str, body: &(impl Serialize + ?Sized)) -> Result<Self, Error> {
        let json = json_text(body)?;
        let items = if let Json::Array(items) = Json::of(&json) { items } else { vec![&*json] };
        Self::bytes(
            "application/x-ndjson",
            items.iter().flat_map(|item| [separator, item, "\n"]).collect::<String>(),
        )
    }

    pub(crate) fn file(file: &File) -> Result<Self, Error> {
        Self::bytes(file.content_type.as_deref().unwrap_or("application/octet-stream"), &*file.bytes)
    }

    pub(crate) fn text(text: &str) -> Result<Self, Error> {
        Self::bytes("text/plain", text)
    }
}
