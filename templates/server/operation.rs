//! What the reference says about one operation.

use std::fmt;

use super::error::Slot;
use super::input::Decoder;
use super::pairs::{Style, Styles};
use super::shape::{Field, Shape};

/// An operation of the API.
///
/// Every answer carries its `&'static Operation` as an extension, for layers that log or measure.
pub struct Operation {
    /// The name of its trait method.
    pub id: &'static str,
    /// Its HTTP method, in capitals.
    pub method: &'static str,
    /// Its path after the base path, with parameters in braces.
    pub path: &'static str,
    /// What stands before its path, if the reference serves it outside the API's base path.
    pub base_path: Option<&'static str>,
    /// The token scopes that allow it. Any one is enough; none means that the reference names none.
    pub scopes: &'static [&'static str],
    /// The role that it needs, in the reference's words.
    pub role: Option<&'static str>,
    /// It also works without a credential.
    pub open: bool,
    pub(crate) parameters: &'static [Parameter],
    pub(crate) body: Option<Body>,
    /// The JSON that a body which may be left out is then read from.
    pub(crate) absent_body: Option<&'static str>,
    /// Its handler is given the body unread.
    pub(crate) uploads: bool,
    /// The reference also shows its path with a final slash.
    pub(crate) final_slash: bool,
    /// The status that bad input gets.
    pub(crate) invalid: u16,
    /// It documents 304.
    pub(crate) conditional: bool,
    /// Statuses whose body is not the API's usual error.
    pub(crate) errors: &'static [(u16, &'static Slot)],
    /// Statuses whose body is not only `application/json`. The first media type of each is its usual one.
    pub(crate) media_types: &'static [(u16, &'static str)],
}

impl Operation {
    pub(crate) const fn new(id: &'static str, method: &'static str, path: &'static str) -> Self {
        Self {
            id,
            method,
            path,
            base_path: None,
            scopes: &[],
            role: None,
            open: false,
            parameters: &[],
            body: None,
            absent_body: None,
            uploads: false,
            final_slash: false,
            invalid: 400,
            conditional: false,
            errors: &[],
            media_types: &[],
        }
    }

    pub(crate) fn media_type(&self, status: u16) -> Option<&'static str> {
        self.media_types
            .iter()
            .find(|(documented, _)| *documented == status)
            .map(|(_, media_type)| *media_type)
    }

    pub(crate) fn has_alternatives(&self, status: u16) -> bool {
        self.media_types.iter().filter(|(documented, _)| *documented == status).count() > 1
    }
}

impl fmt::Debug for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({} {})", self.id, self.method, self.path)
    }
}

pub(crate) enum Parameter {
    Path(Field, Style),
    Query(Field, Style),
    Header(Field, Style),
    /// A name and the one value that it must have.
    FixedQuery(&'static str, &'static str),
    FixedHeader(&'static str, &'static str),
}

pub(crate) enum Body {
    Json(Shape),
    /// A form, multipart or JSON lines; or JSON, if that is what arrives.
    Encoded(Shape, Styles, Decoder),
    Text,
    /// Bytes, as they are.
    File,
}
