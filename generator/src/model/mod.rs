//! The API as plain, serialisable data. No Markdown structure and no Rust is in it.
//!
//! Every `description` is inline CommonMark limited to text, code spans, paragraphs and `http(s)` links.
//! It comes from the pages, so emitters escape it.

mod describe;
mod example;
mod json;
mod lookup;
mod operation;
mod place;
#[cfg(test)]
pub(crate) mod sketch;
mod status;
mod types;
mod visit;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

pub(crate) use self::{example::*, json::*, operation::*, place::*, status::reason_phrase, types::*};

/// Everything that the pages say about an API.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Model {
    pub title: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description: String,
    /// Scheme and host, with no trailing slash: `https://api.example.com`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub origin: Option<String>,
    /// What stands before every operation's path: `/api/v1`, or nothing.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub base_path: String,
    /// Alternative ways to send a credential. A client uses the first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub auth: Vec<AuthScheme>,
    /// Credentials that a call needs together with one of `auth`: headers, query parameters or cookies.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also_auth: Vec<AuthScheme>,
    /// The prefix of the API's own HAL relations: `shop` in `shop:orders`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curie: Option<String>,
    /// The body of an error response, where the API has one for all operations.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error_shape: Option<Shape>,
    /// By id, in snake case: `petitions`.
    pub resources: BTreeMap<String, Resource>,
    pub types: BTreeMap<TypeId, TypeDef>,
    /// In the order of the pages.
    pub operations: Vec<Operation>,
    /// In the order of the pages.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub webhooks: Vec<Webhook>,
    /// The type that reads the body of any webhook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub webhook_event: Option<TypeId>,
    /// In the order of the pages.
    pub examples: Vec<Example>,
}

/// A group of types and operations: one module, one server trait, one page of docs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Resource {
    pub title: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description: String,
    /// The type that the resource is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub main_type: Option<TypeId>,
    pub place: Place,
}

impl Model {
    pub fn operation(&self, id: &str) -> Option<&Operation> {
        self.operations.iter().find(|operation| operation.id == id)
    }

    /// What stands before the paths of a server's operations, or of the API's own. It lacks an unknown origin.
    pub fn base_url(&self, server: Option<&Server>) -> String {
        let origin = server.and_then(|server| server.origin.as_deref()).or(self.origin.as_deref());
        format!("{}{}", origin.unwrap_or_default(), self.base_path_at(server))
    }

    /// The path of [`Self::base_url`].
    pub fn base_path_at<'a>(&'a self, server: Option<&'a Server>) -> &'a str {
        server.map_or(&self.base_path, |server| &server.base_path)
    }

    /// The base URLs other than the API's own, sorted and each once.
    pub fn servers(&self) -> Vec<&Server> {
        let servers: BTreeSet<_> = self.operations.iter().filter_map(|of| of.server.as_ref()).collect();
        servers.into_iter().collect()
    }

    /// The shape that an example's body must have.
    pub fn shape_of<'a>(&'a self, example: &'a Example) -> Option<&'a Shape> {
        match &example.subject {
            Subject::Value { shape } => Some(shape),
            Subject::Request { operation, .. } => {
                self.operation(operation)?.body.as_ref().map(|body| &body.shape)
            }
            Subject::Response { operation, status, .. } => {
                self.operation(operation)?.response(*status)?.shape.as_ref()
            }
        }
    }

    /// `wanted`, or the first free id made by numbering it.
    pub fn free_type_id(&self, wanted: &str) -> TypeId {
        let mut id = TypeId::from(wanted);
        let mut number = 1;
        while self.types.contains_key(&id) {
            number += 1;
            id = TypeId(format!("{wanted}{number}"));
        }
        id
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
