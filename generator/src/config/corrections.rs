//! The sections of a config that change the model.

use serde::Deserialize;

use super::{Entries, OrShort, Placed};
use crate::model::{Encoding, JsonKind, Location};

pub(crate) type FieldEdits = Entries<OrShort<FieldEdit>>;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ApiEdit {
    pub title: Option<Placed>,
    pub description: Option<Placed>,
    pub base_url: Option<Placed>,
    pub auth: Option<Vec<OrShort<AuthEdit>>>,
    pub error_type: Option<Placed>,
}

impl ApiEdit {
    pub fn merge(&mut self, later: Self) {
        self.title = later.title.or(self.title.take());
        self.description = later.description.or(self.description.take());
        self.base_url = later.base_url.or(self.base_url.take());
        self.auth = later.auth.or(self.auth.take());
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

#[derive(Clone, Debug, Default, Deserialize)]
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
    pub rust_type: Option<Placed>,
    pub derives: Vec<Placed>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ValueEdit {
    pub add: bool,
    pub drop: bool,
    pub rename: Option<Placed>,
    pub description: Option<Placed>,
}

/// A field of an object, a parameter or a response header.
#[derive(Clone, Debug, Default, Deserialize)]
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
    pub rust_type: Option<Placed>,
    // The rest are for parameters.
    #[serde(rename = "in")]
    pub location: Option<Location>,
    pub fixed: Option<Placed>,
    pub odata_filter: Option<bool>,
}

impl From<Placed> for FieldEdit {
    fn from(shape: Placed) -> Self {
        Self { shape: Some(shape), ..Self::default() }
    }
}

#[derive(Clone, Debug, Default, Deserialize)]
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

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct BodyEdit {
    pub drop: bool,
    #[serde(rename = "type")]
    pub shape: Option<Placed>,
    pub encodings: Vec<Encoding>,
    pub media_type: Option<Placed>,
    pub fields: FieldEdits,
}

impl From<Placed> for BodyEdit {
    fn from(shape: Placed) -> Self {
        Self { shape: Some(shape), ..Self::default() }
    }
}

#[derive(Clone, Debug, Default, Deserialize)]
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
}

impl From<Placed> for ResponseEdit {
    fn from(shape: Placed) -> Self {
        Self { shape: Some(shape), ..Self::default() }
    }
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PagingEdit {
    pub drop: bool,
    pub items: Option<Vec<Placed>>,
    pub next_link: Option<Vec<Placed>>,
    pub page_parameter: Option<Placed>,
}
