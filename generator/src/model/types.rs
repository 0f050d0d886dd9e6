//! Types: objects, enums and aliases, and the shapes that refer to them.

use std::{borrow::Borrow, fmt};

use serde::{Deserialize, Serialize};

use super::{JsonKind, Place, is_default};

/// A type's name in upper camel case, unique in its model. It may hold any letters, so emitters sanitise it.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct TypeId(pub String);

impl From<&str> for TypeId {
    fn from(name: &str) -> Self {
        Self(name.to_owned())
    }
}

impl Borrow<str> for TypeId {
    fn borrow(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for TypeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// What a value looks like on the wire.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Shape {
    /// Any JSON, null included. Checking narrows it where examples show more.
    #[default]
    Any,
    Boolean,
    Integer,
    Number,
    /// A JSON number that must keep its digits: money.
    Decimal,
    String,
    /// An RFC 3339 string, with its offset.
    DateTime,
    /// A `YYYY-MM-DD` string.
    Date,
    /// A file in a multipart body, or a whole body that is not JSON.
    Binary,
    Array(Box<Shape>),
    /// An object with free keys. A bare "object" is a map of [`Shape::Any`] until examples show its keys.
    Map(Box<Shape>),
    /// An item of an array or a map that may be null. A field says so with [`Field::nullable`].
    Nullable(Box<Shape>),
    /// Two or more alternatives, none of them a union. The first that fits is taken.
    Union(Vec<Shape>),
    /// A HAL link object (`href` and optional members), with the type that a GET of it gives.
    Link(Option<TypeId>),
    Named(TypeId),
}

impl Shape {
    pub fn array(item: Shape) -> Self {
        Self::Array(Box::new(item))
    }

    pub fn map(value: Shape) -> Self {
        Self::Map(Box::new(value))
    }
}

/// Who says that a type or a field exists.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Origin {
    /// A table or a list.
    #[default]
    Documented,
    /// Only examples.
    Inferred,
    /// A convention that the pages follow, such as HAL's `_links` or a page of a collection.
    Implied,
    /// The config. Checking reports disagreements but leaves it as it is.
    Configured,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct TypeDef {
    /// A key of [`Model::resources`](super::Model::resources); none for a type that several share.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub resource: Option<String>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description: String,
    pub kind: TypeKind,
    #[serde(skip_serializing_if = "is_default")]
    pub role: Role,
    #[serde(skip_serializing_if = "is_default")]
    pub origin: Origin,
    /// Names of identical types that became this one. They stay usable, so that sharing renames nothing.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub aliases: Vec<TypeId>,
    pub place: Place,
}

impl TypeDef {
    /// An object's fields; nothing for other kinds.
    pub fn fields(&self) -> &[Field] {
        match &self.kind {
            TypeKind::Object(fields) => fields,
            _ => &[],
        }
    }

    pub fn fields_mut(&mut self) -> Option<&mut Vec<Field>> {
        match &mut self.kind {
            TypeKind::Object(fields) => Some(fields),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum TypeKind {
    /// Documented fields in the order of their rows, then inferred ones by name. Other keys are allowed and kept.
    Object(Vec<Field>),
    Enum(Enum),
    /// A name for another shape, such as a scalar that the pages define.
    Alias(Shape),
}

impl Default for TypeKind {
    fn default() -> Self {
        Self::Object(Vec::new())
    }
}

/// What a type is for.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Role {
    /// Stands by itself in the pages.
    #[default]
    Standalone,
    /// Part of another type. Identical parts become one type.
    Part,
    /// The body of one request or response.
    Body,
    /// A HAL `_links` object.
    Links,
    /// A HAL `_embedded` object.
    Embedded,
    /// One page of a collection of that type.
    Page(TypeId),
    /// Changes to that type: each field is absent, null or a value.
    Update(TypeId),
}

/// A member of an object, a parameter or a header.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Field {
    /// As on the wire.
    pub name: String,
    /// The name to use in code instead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rename: Option<String>,
    pub shape: Shape,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description: String,
    #[serde(skip_serializing_if = "is_default")]
    pub required: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub nullable: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub read_only: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub write_only: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub deprecated: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub default: Option<serde_json::Value>,
    #[serde(skip_serializing_if = "is_default")]
    pub constraints: Constraints,
    /// Other JSON kinds that are read and converted without loss (`"26"` for an integer), in the value or its items.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also_reads: Vec<JsonKind>,
    #[serde(skip_serializing_if = "is_default")]
    pub origin: Origin,
    pub place: Place,
}

impl Field {
    pub fn new(name: impl Into<String>, shape: Shape, place: &Place) -> Self {
        Self { name: name.into(), shape, place: place.clone(), ..Self::default() }
    }
}

/// Limits on a scalar, or on the items of an array of scalars.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Constraints {
    /// A JSON Schema format, as a hint: `uri`, `email`, `uuid`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub format: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minimum: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub maximum: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_length: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_length: Option<u64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Enum {
    /// At least one; all strings or all integers.
    pub values: Vec<EnumValue>,
    pub openness: Openness,
}

/// Generated types always keep an unknown value; this says whether a server accepts one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Openness {
    #[default]
    Closed,
    Open,
    /// Integers that combine with bitwise or.
    Flags,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct EnumValue {
    pub value: Literal,
    /// The pages' symbolic name for it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub description: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub origin: Origin,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Literal {
    Integer(i64),
    String(String),
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(number) => number.fmt(f),
            Self::String(text) => text.fmt(f),
        }
    }
}
