//! Examples, each tied to what it illustrates.

use serde::{Deserialize, Serialize};

use super::{Node, Place, Shape, is_default};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Example {
    pub subject: Subject,
    /// As the pages have it. None for a message with no body, or one that could not be read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub body: Option<Node>,
    /// The body as the model's types write it back, where conversions make that differ.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub converted: Option<Node>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub outcome: Outcome,
    /// Where its body starts, or its first line if it has none.
    pub place: Place,
}

impl Example {
    pub fn new(subject: Subject, body: Option<Node>, place: &Place) -> Self {
        Self { subject, body, converted: None, outcome: Outcome::default(), place: place.clone() }
    }

    /// The body in a form that the model accepts, fit to embed, serve and test.
    pub fn valid_body(&self) -> Option<&Node> {
        self.converted.as_ref().or(self.body.as_ref()).filter(|_| self.outcome != Outcome::Unusable)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Subject {
    /// A value by itself.
    Value { shape: Shape },
    Request {
        operation: String,
        /// The path and query as written, after the base path: `/petitions/42?page=2`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        target: Option<String>,
        /// It is shown without a credential on purpose.
        #[serde(default, skip_serializing_if = "is_default")]
        anonymous: bool,
    },
    Response {
        operation: String,
        status: u16,
        /// The place of the request example that it answers.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        request: Option<Place>,
    },
}

impl Subject {
    /// The id of the operation whose message it is.
    pub fn operation(&self) -> Option<&str> {
        match self {
            Self::Request { operation, .. } | Self::Response { operation, .. } => Some(operation),
            Self::Value { .. } => None,
        }
    }
}

/// What checking made of an example.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Outcome {
    /// It agrees with the tables.
    #[default]
    Agrees,
    /// It disagreed, and the model now reads it.
    Reconciled,
    /// The model cannot read it; a finding says why.
    Unusable,
}
