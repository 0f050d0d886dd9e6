//! Server-sent events.

use std::time::Duration;

use serde::Serialize;

use super::Error;
use super::framing::{Framing, event_field};

/// A server-sent event.
#[derive(Clone, Debug)]
#[must_use]
pub struct Event<T> {
    data: T,
    fields: Vec<(&'static str, String)>,
}

impl<T> Event<T> {
    /// An event with this data, and no name.
    pub fn new(data: T) -> Self {
        Self { data, fields: Vec::new() }
    }

    /// Sets its `event` field.
    pub fn with_name(self, name: impl Into<String>) -> Self {
        self.with("event", name.into())
    }

    /// Sets what a caller who reconnects sends as `Last-Event-ID`.
    pub fn with_id(self, id: impl Into<String>) -> Self {
        self.with("id", id.into())
    }

    /// Sets how long a caller waits before reconnecting.
    pub fn with_retry(self, wait: Duration) -> Self {
        self.with("retry", wait.as_millis().to_string())
    }

    fn with(mut self, field: &'static str, value: String) -> Self {
        self.fields.push((field, value));
        self
    }
}

impl<T: Serialize> Event<T> {
    pub(crate) fn frame(&self, framing: Framing) -> Result<String, Error> {
        let fields = self.fields.iter().map(|(name, value)| event_field(name, value));
        fields.chain([framing.frame(&self.data)]).collect()
    }
}
