//! Operations: what goes over the wire in each direction.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Field, Place, Shape, is_default};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Operation {
    /// In snake case and unique: `list_petitions`.
    pub id: String,
    /// A key of [`Model::resources`](super::Model::resources).
    pub resource: String,
    pub method: Method,
    /// After the base path: `/petitions/{petition_id}`. A parameter may share its segment (`{id}.json`).
    /// A final slash is part of it.
    /// Each has a path [`Parameter`]. No two operations have the same method and path, parameter names aside.
    pub path: String,
    /// Where it is served, if not under the API's base URL. `path` then follows this instead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub server: Option<Server>,
    /// One line of plain text.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub summary: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description: String,
    #[serde(skip_serializing_if = "is_default")]
    pub deprecated: bool,
    pub access: Access,
    /// Path parameters first, in the path's order. Credentials are not among them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parameters: Vec<Parameter>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub body: Option<Body>,
    /// By status, each once; at least one is below 400.
    pub responses: Vec<Response>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub paging: Option<Paging>,
    pub place: Place,
}

impl Operation {
    /// Its method and path: `GET /petitions/{petition_id}`.
    pub fn route(&self) -> String {
        format!("{} {}", self.method.as_str(), self.path)
    }

    pub fn response(&self, status: u16) -> Option<&Response> {
        self.responses.iter().find(|response| response.status == status)
    }
}

/// The base URL of an operation that lies outside the API's.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Server {
    /// Scheme and host, where they are not the API's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub origin: Option<String>,
    /// What stands before the operation's path, in place of the API's base path.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub base_path: String,
}

impl Server {
    /// Its URL, or only its path if it is on the API's origin.
    pub fn name(&self) -> String {
        let url = format!("{}{}", self.origin.as_deref().unwrap_or_default(), self.base_path);
        if url.is_empty() { "/".to_owned() } else { url }
    }
}

/// The names between braces, in a path.
pub(crate) fn placeholders(template: &str) -> impl Iterator<Item = &str> {
    template.split(['{', '}']).skip(1).step_by(2)
}

/// A path without the names of its parameters: what makes two routes the same.
pub(crate) fn skeleton(template: &str) -> String {
    template.split(['{', '}']).step_by(2).collect::<Vec<_>>().join("{}")
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub(crate) enum Method {
    #[default]
    Get,
    Post,
    Put,
    Patch,
    Delete,
    Head,
    Options,
}

impl Method {
    pub const ALL: [Self; 7] =
        [Self::Get, Self::Post, Self::Put, Self::Patch, Self::Delete, Self::Head, Self::Options];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Get => "GET",
            Self::Post => "POST",
            Self::Put => "PUT",
            Self::Patch => "PATCH",
            Self::Delete => "DELETE",
            Self::Head => "HEAD",
            Self::Options => "OPTIONS",
        }
    }

    /// Whether a request of this method usually has a body.
    pub fn has_body(self) -> bool {
        matches!(self, Self::Post | Self::Put | Self::Patch)
    }

    /// In any letter case.
    pub fn parse(word: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|method| method.as_str().eq_ignore_ascii_case(word))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum AuthScheme {
    Bearer,
    Basic,
    /// A token in the header of this name.
    Header(String),
    /// A token in the query parameter of this name, in any letter case.
    Query(String),
    /// `Authorization` with this word in front of the token: `Token`, `Bot`.
    Prefixed(String),
    /// A token in the cookie of this name, which an answer of the API may set.
    Cookie(String),
}

/// Who may call an operation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Access {
    /// The pages say that it also works without a credential.
    #[serde(skip_serializing_if = "is_default")]
    pub open: bool,
    /// Any one of these is enough.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub scopes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Parameter {
    pub location: Location,
    pub field: Field,
    /// The one value that it always has; a client sends it unasked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fixed: Option<String>,
    /// Its value is an OData filter expression.
    #[serde(skip_serializing_if = "is_default")]
    pub odata_filter: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub style: Style,
}

/// How a parameter, or a field of a form, spells a value with several parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Style {
    /// An array of scalars repeats the name as it is: `id=1&id=2`. In a path or a header it has commas.
    /// Objects, and all inside them, are written as for `Brackets`.
    #[default]
    Repeated,
    /// `id[]=1&id[]=2`, `page[size]=5`, `line[0][sku]=a`. A name that ends in `[]` gets no second pair.
    Brackets,
    /// `id[0]=1&id[1]=2`.
    Indexed,
    /// `id=1,2`.
    Commas,
    /// `id=1%202`.
    Spaces,
    /// `id=1|2`.
    Pipes,
    /// `page.size=5`. Arrays of scalars repeat, and those of objects are numbered: `line.0.sku=a`.
    Dots,
    /// The whole value as JSON text.
    Json,
    /// A path parameter whose slashes are not escaped, so that it spans segments.
    Slashes,
}

impl Style {
    /// What stands between the items of an array that is one value.
    pub fn separator(self) -> Option<char> {
        match self {
            Self::Commas => Some(','),
            Self::Spaces => Some(' '),
            Self::Pipes => Some('|'),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Location {
    Path,
    #[default]
    Query,
    Header,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Body {
    pub shape: Shape,
    /// At least one. A client uses the first, or multipart when a file is set.
    pub encodings: Vec<Encoding>,
    /// What the first encoding is sent as, where that is not its usual type: `text/csv`, `application/vnd.api+json`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub media_type: Option<String>,
    /// How a form or multipart body spells its top fields, by name, where that is not the default.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub styles: BTreeMap<String, Style>,
    /// The request may have no body.
    #[serde(skip_serializing_if = "is_default")]
    pub optional: bool,
    /// It is a PUT's, and the pages say that fields which it lacks stay as they are.
    #[serde(skip_serializing_if = "is_default")]
    pub merges: bool,
    pub place: Place,
}

impl Body {
    /// The encoding that a client uses.
    pub fn encoding(&self) -> Encoding {
        self.encodings.first().copied().unwrap_or(Encoding::Json)
    }

    /// What it is sent as in one of its encodings.
    pub fn media_type_in(&self, encoding: Encoding) -> &str {
        self.media_type.as_deref().filter(|_| encoding == self.encoding()).unwrap_or(encoding.media_type())
    }

    /// The media type that a client sends.
    pub fn sent_as(&self) -> &str {
        self.media_type_in(self.encoding())
    }
}

/// Whether a body of this media type is one JSON value. A stream of them is not.
pub(crate) fn is_json(media_type: &str) -> bool {
    essence(media_type).contains("json") && Framing::of(media_type).is_none()
}

fn essence(media_type: &str) -> String {
    media_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
}

/// How a body holds a series of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Framing {
    /// A JSON value on each line.
    Lines,
    /// Server-sent events.
    Events,
}

impl Framing {
    pub fn of(media_type: &str) -> Option<Self> {
        let name = essence(media_type);
        let lines =
            ["ndjson", "jsonl", "json-l", "json-s", "stream+json"].iter().any(|mark| name.contains(mark));
        if name == "text/event-stream" { Some(Self::Events) } else { lines.then_some(Self::Lines) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Encoding {
    Json,
    Form,
    Multipart,
    /// The bytes of a [`Shape::Binary`], or the text of a [`Shape::String`].
    Raw,
    /// The items of a [`Shape::Array`] as JSON, one on each line.
    Lines,
}

impl Encoding {
    /// How a body of this media type is written.
    pub fn of(media_type: &str) -> Self {
        match media_type {
            _ if is_json(media_type) => Self::Json,
            _ if media_type.starts_with(Self::Form.media_type()) => Self::Form,
            _ if media_type.starts_with("multipart/") => Self::Multipart,
            _ => Self::Raw,
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Json => "application/json",
            Self::Form => "application/x-www-form-urlencoded",
            Self::Multipart => "multipart/form-data",
            Self::Raw => "application/octet-stream",
            Self::Lines => "application/x-ndjson",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Response {
    pub status: u16,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description: String,
    /// None where there is no body. [`Shape::Any`] where the pages do not say.
    /// Under a media type with a [`Framing`] it is the shape of each value, and each example is one value.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shape: Option<Shape>,
    /// Where it is not `application/json`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub media_type: Option<String>,
    /// Other media types that `Accept` can ask for, each once.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<Alternative>,
    /// `Location`, `ETag` and the like.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub headers: Vec<Field>,
    pub place: Place,
}

impl Response {
    /// The media type of its body.
    pub fn sent_as(&self) -> &str {
        let usual = if self.shape == Some(Shape::Binary) { Encoding::Raw } else { Encoding::Json };
        self.media_type.as_deref().unwrap_or(usual.media_type())
    }
}

/// A response's body in another media type.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Alternative {
    pub media_type: String,
    /// As [`Response::shape`].
    pub shape: Shape,
    /// What the pages show of a text body.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub example: Option<String>,
    pub place: Place,
}

/// A request that the API sends to its user. Its examples are values of its shape.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Webhook {
    /// The event as the API spells it, unique: `booking.confirmed`.
    pub name: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description: String,
    /// Of the JSON body that is posted.
    pub shape: Shape,
    pub place: Place,
}

/// How to walk a collection. Each path is a list of keys from the top of the success body.
///
/// A next link, in the body or the `Link` header, comes before the other ways. It may be the only one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Paging {
    /// To the array of items; empty where the body is that array.
    pub items: Vec<String>,
    /// To the next page's URL, a string or a link object.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next_link: Option<Vec<String>>,
    /// The query parameter that numbers pages: from 1, or from 0 if its default or minimum says so.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub page_parameter: Option<String>,
    /// The query parameter that says how many items to skip.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offset_parameter: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cursor: Option<Cursor>,
    /// To a boolean that is false on the last page.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub has_more: Option<Vec<String>>,
    /// To the number of items on all pages together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total: Option<Vec<String>>,
}

/// A value of one page that asks for the next. The last page has none, or null, `""` or `false`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Cursor {
    /// A query or header parameter, or else a top field of the request's body.
    pub parameter: String,
    pub source: CursorSource,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum CursorSource {
    /// Keys from the top of the body.
    Body(Vec<String>),
    /// Keys from the page's last item. An empty page is the last.
    LastItem(Vec<String>),
    Header(String),
}
