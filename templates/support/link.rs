//! Typed HAL links.

use std::{fmt, marker::PhantomData};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

/// A HAL link. A GET of it gives a `T`.
#[derive(Serialize, Deserialize)]
#[serde(bound = "", expecting = "a link object")]
pub struct Link<T = Value> {
    /// Where it leads: a URL, or a URI template if it is `templated`.
    pub href: String,

    /// Whether `href` is a URI template.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub templated: Option<bool>,

    /// What tells it from other links of the same relation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,

    /// A label for people.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,

    /// Any other members.
    #[serde(flatten)]
    pub unknown_fields: Map<String, Value>,

    #[serde(skip)]
    target: PhantomData<fn() -> T>,
}

impl<T> Link<T> {
    /// A link to this URL.
    pub fn new(href: impl Into<String>) -> Self {
        Self {
            href: href.into(),
            templated: None,
            name: None,
            title: None,
            unknown_fields: Map::new(),
            target: PhantomData,
        }
    }

    /// Says whether `href` is a URI template.
    pub fn with_templated(mut self, templated: bool) -> Self {
        self.templated = Some(templated);
        self
    }

    /// Sets its name.
    pub fn with_name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Sets its title.
    pub fn with_title(mut self, title: impl Into<String>) -> Self {
        self.title = Some(title.into());
        self
    }

    /// The same link, taken to lead to another type.
    pub fn cast<U>(self) -> Link<U> {
        let Self { href, templated, name, title, unknown_fields, .. } = self;
        Link { href, templated, name, title, unknown_fields, target: PhantomData }
    }

    fn key(&self) -> impl Eq + std::hash::Hash + '_ {
        (&self.href, self.templated, &self.name, &self.title, &self.unknown_fields)
    }
}

// Derives would ask the same of `T`, which a link does not hold.
impl<T> Clone for Link<T> {
    fn clone(&self) -> Self {
        Self {
            href: self.href.clone(),
            name: self.name.clone(),
            title: self.title.clone(),
            unknown_fields: self.unknown_fields.clone(),
            ..*self
        }
    }
}

impl<T> Default for Link<T> {
    fn default() -> Self {
        Self::new("")
    }
}

impl<T> PartialEq for Link<T> {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl<T> Eq for Link<T> {}

impl<T> std::hash::Hash for Link<T> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl<T> fmt::Debug for Link<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Link")
            .field("href", &self.href)
            .field("templated", &self.templated)
            .field("name", &self.name)
            .field("title", &self.title)
            .field("unknown_fields", &self.unknown_fields)
            .finish()
    }
}

impl<T> From<String> for Link<T> {
    fn from(href: String) -> Self {
        Self::new(href)
    }
}

impl<T> From<&str> for Link<T> {
    fn from(href: &str) -> Self {
        Self::new(href)
    }
}
