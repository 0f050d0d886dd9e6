//! The sections of a config that change the model.

use serde::Deserialize;

use super::{Entries, OrShort, Placed};
use crate::model::{Encoding, JsonKind, Location, Style, TimeUnit};

pub(crate) type FieldEdits = Entries<OrShort<FieldEdit>>;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ApiEdit {
    pub title: Option<Placed>,
    pub description: Option<Placed>,
    pub base_url: Option<Placed>,
    pub auth: Option<Vec<OrShort<AuthEdit>>>,
    pub extra_auth: Option<Vec<OrShort<AuthEdit>>>,
    pub error_type: Option<Placed>,
    pub tolerant_responses: Option<bool>,
}

impl ApiEdit {
    pub fn merge(&mut self, later: Self) {
        self.title = later.title.or(self.title.take());
        self.description = later.description.or(self.description.take());
        self.base_url = later.base_url.or(self.base_url.take());
        self.auth = later.auth.or(self.auth.take());
        self.extra_auth = later.extra_auth.or(self.extra_auth.take());
        self.tolerant_responses = later.tolerant_responses.or(self.tolerant_responses);
        self.error_type = later.error_type.or(self.error_type.take());
    }
}

/// `bearer` or `basic` by itself, or one kind with its name: `header: X-Token`.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "Entries<Placed>")]
pub(crate) struct AuthEdit {
    pub kind: Placed,
    pub name: Option<Placed>,
}

impl From<Placed> for AuthEdit {
    fn from(kind: Placed) -> Self {
        Self { kind, name: None }
    }
}

impl TryFrom<Entries<Placed>> for AuthEdit {
    type Error = &'static str;

    fn try_from(entries: Entries<Placed>) -> Result<Self, Self::Error> {
        let [(kind, name)] = <[_; 1]>::try_from(entries.0)
            .map_err(|_| "each item of `auth` names one way to send a credential")?;
        Ok(Self { kind, name: Some(name) })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct TypeEdit {
    pub add: bool,
    pub drop: bool,
    pub rename: Option<Placed>,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
    pub description: Option<Placed>,
    pub resource: Option<Placed>,
    pub fields: FieldEdits,
    pub values: Entries<ValueEdit>,
    pub open: Option<bool>,
    pub tag: Option<Placed>,
    pub tag_beside: Option<Placed>,
    /// By tag.
    pub variants: Entries<OrShort<VariantEdit>>,
    pub rust_type: Option<Placed>,
    pub derives: Vec<Placed>,
}

impl TypeEdit {
    pub fn is_of_union(&self) -> bool {
        self.tag.is_some() || self.tag_beside.is_some() || !self.variants.is_empty()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct VariantEdit {
    pub add: bool,
    pub drop: bool,
    pub rename: Option<Placed>,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
    pub description: Option<Placed>,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ValueEdit {
    pub add: bool,
    pub drop: bool,
    pub rename: Option<Placed>,
    pub description: Option<Placed>,
}

/// A field of an object, a parameter or a response header.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct FieldEdit {
    pub add: bool,
    pub drop: bool,
    pub rename: Option<Placed>,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
    pub one_of: Vec<Placed>,
    pub description: Option<Placed>,
    pub required: Option<bool>,
    pub nullable: Option<bool>,
    pub read_only: Option<bool>,
    pub write_only: Option<bool>,
    pub deprecated: Option<bool>,
    pub default: Option<serde_json::Value>,
    pub also_reads: Option<Vec<JsonKind>>,
    pub format: Option<Placed>,
    pub minimum: Option<i64>,
    pub maximum: Option<i64>,
    pub min_length: Option<u64>,
    pub max_length: Option<u64>,
    pub unix_time: Option<UnixTime>,
    /// The JSON value itself, or `none`.
    pub blank: Option<serde_json::Value>,
    pub rust_type: Option<Placed>,
    /// For a parameter, or a top field of a form.
    pub style: Option<Style>,
    // The rest are for parameters.
    #[serde(rename = "in")]
    pub location: Option<Location>,
    pub fixed: Option<Placed>,
    pub odata_filter: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum UnixTime {
    Seconds,
    Milliseconds,
    Microseconds,
    Nanoseconds,
    None,
}

impl UnixTime {
    pub fn unit(self) -> Option<TimeUnit> {
        Some(match self {
            Self::Seconds => TimeUnit::Seconds,
            Self::Milliseconds => TimeUnit::Milliseconds,
            Self::Microseconds => TimeUnit::Microseconds,
            Self::Nanoseconds => TimeUnit::Nanoseconds,
            Self::None => return None,
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct OperationEdit {
    pub add: bool,
    pub drop: bool,
    pub rename: Option<Placed>,
    pub resource: Option<Placed>,
    pub base_url: Option<Placed>,
    pub summary: Option<Placed>,
    pub description: Option<Placed>,
    pub deprecated: Option<bool>,
    pub open: Option<bool>,
    pub scopes: Option<Vec<Placed>>,
    pub role: Option<Placed>,
    pub parameters: FieldEdits,
    pub body: Option<OrShort<BodyEdit>>,
    pub responses: Entries<OrShort<ResponseEdit>>,
    pub paging: Option<PagingEdit>,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct BodyEdit {
    pub drop: bool,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
    pub encodings: Vec<Encoding>,
    pub optional: Option<bool>,
    pub merges: Option<bool>,
    pub media_type: Option<Placed>,
    pub fields: FieldEdits,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ResponseEdit {
    pub add: bool,
    pub drop: bool,
    /// The status that it really has.
    pub status: Option<Placed>,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
    pub description: Option<Placed>,
    pub media_type: Option<Placed>,
    pub fields: FieldEdits,
    pub headers: FieldEdits,
    /// By media type.
    pub other_media_types: Entries<OrShort<AlternativeEdit>>,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct AlternativeEdit {
    pub drop: bool,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PagingEdit {
    pub drop: bool,
    pub items: Option<Vec<Placed>>,
    pub next_link: Option<Vec<Placed>>,
    pub page_parameter: Option<Placed>,
    pub offset_parameter: Option<Placed>,
    pub cursor: Option<CursorEdit>,
    pub has_more: Option<Vec<Placed>>,
    pub total: Option<Vec<Placed>>,
}

/// The parameter that takes a cursor, and the one place where a page gives it.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CursorEdit {
    pub parameter: Placed,
    pub body: Option<Vec<Placed>>,
    pub last_item: Option<Vec<Placed>>,
    pub header: Option<Placed>,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct WebhookEdit {
    pub add: bool,
    pub drop: bool,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
    pub description: Option<Placed>,
    pub fields: FieldEdits,
}

/// A type by itself is short for `{ type: … }`.
macro_rules! short_for_type {
    ($($edit:ident),*) => {$(
        impl From<Placed> for $edit {
            fn from(shape: Placed) -> Self {
                Self { shape: Some(shape), ..Self::default() }
            }
        }
    )*};
}
short_for_type!(AlternativeEdit, BodyEdit, FieldEdit, ResponseEdit, VariantEdit, WebhookEdit);

/// An entry that can remove its target.
pub(crate) trait Removable {
    fn drops_and_says_more(&self) -> bool;
}

macro_rules! removable {
    ($($edit:ident),*) => {$(
        impl Removable for $edit {
            fn drops_and_says_more(&self) -> bool {
                self.drop && *self != Self { drop: true, ..Self::default() }
            }
        }
    )*};
}
removable!(
    AlternativeEdit,
    OperationEdit,
    PagingEdit,
    ResponseEdit,
    TypeEdit,
    ValueEdit,
    VariantEdit,
    WebhookEdit
);

impl Removable for FieldEdit {
    fn drops_and_says_more(&self) -> bool {
        // `in` says which parameter of that name is meant.
        self.drop && *self != Self { drop: true, location: self.location, ..Self::default() }
    }
}

impl BodyEdit {
    pub fn removes(&self) -> bool {
        self.drop || self.shape.as_deref() == Some("none")
    }
}

impl Removable for BodyEdit {
    fn drops_and_says_more(&self) -> bool {
        let shape = self.shape.clone().filter(|shape| &**shape == "none");
        self.removes() && *self != Self { drop: self.drop, shape, ..Self::default() }
    }
}
