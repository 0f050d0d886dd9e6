//! Types: objects, enums and aliases, and the shapes that refer to them.

use std::{borrow::Borrow, fmt};

use serde::{Deserialize, Serialize};

use super::{Json, JsonKind, Node, Place, is_default};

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
    /// An integer from 0 to 2⁶⁴ − 1.
    Unsigned,
    Number,
    /// A JSON number that must keep its digits: money.
    Decimal,
    /// Such a number in a JSON string: `"2.50"`.
    DecimalString,
    String,
    /// An RFC 3339 string, with its offset.
    DateTime,
    /// A `YYYY-MM-DDTHH:MM:SS` string, with no offset.
    LocalDateTime,
    /// A `YYYY-MM-DD` string.
    Date,
    /// A file in a multipart body, or a whole body that is not JSON.
    Binary,
    Array(Box<Shape>),
    /// An array of two to twelve items, each with its own meaning.
    Tuple(Vec<Shape>),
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

    /// The shapes that it is made of: those of its fields or variants, or its target.
    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        let (target, variants) = match &self.kind {
            TypeKind::Alias(shape) => (Some(shape), &[][..]),
            TypeKind::Tagged(tagged) => (None, &tagged.variants[..]),
            _ => (None, &[][..]),
        };
        let fields = self.fields().iter().map(|field| &field.shape);
        fields.chain(target).chain(variants.iter().map(|variant| &variant.shape))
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
    Tagged(Tagged),
    /// A name for another shape, such as a scalar that the pages define.
    Alias(Shape),
}

impl Default for TypeKind {
    fn default() -> Self {
        Self::Object(Vec::new())
    }
}

/// Alternatives that a tag tells apart. A value with another tag is kept as it came.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Tagged {
    /// The member that holds the tag.
    pub key: String,
    /// The tag is in the object that has this value as a member, or in a webhook's header. Otherwise each variant
    /// is an object type with the tag as a field.
    #[serde(skip_serializing_if = "is_default")]
    pub beside: bool,
    /// At least one. No tag is in two.
    pub variants: Vec<Variant>,
}

impl Tagged {
    /// The variant that a tag selects.
    pub fn variant(&self, tag: &Node) -> Option<&Variant> {
        self.variants.iter().find(|variant| variant.tags.iter().any(|own| own.is(tag)))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Variant {
    /// Words to name it by, unique among the variants.
    pub name: String,
    /// At least one.
    pub tags: Vec<Literal>,
    pub shape: Shape,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub description: String,
    pub place: Place,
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
    /// What is sent where there is no value. Null is read as well.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blank: Option<Blank>,
    /// It is required, but a response that lacks it is read all the same.
    #[serde(skip_serializing_if = "is_default")]
    pub tolerant: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub origin: Origin,
    pub place: Place,
}

impl Field {
    pub fn new(name: impl Into<String>, shape: Shape, place: &Place) -> Self {
        Self { name: name.into(), shape, place: place.clone(), ..Self::default() }
    }
}

/// A value that stands for none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Blank {
    EmptyString,
    EmptyArray,
    EmptyObject,
    False,
}

impl Blank {
    pub const ALL: [Self; 4] = [Self::EmptyString, Self::EmptyArray, Self::EmptyObject, Self::False];

    pub fn json(self) -> serde_json::Value {
        match self {
            Self::EmptyString => "".into(),
            Self::EmptyArray => serde_json::json!([]),
            Self::EmptyObject => serde_json::json!({}),
            Self::False => false.into(),
        }
    }

    /// The blank that a value is.
    pub fn of(node: &Node) -> Option<Self> {
        match &node.json {
            Json::String(text) if text.is_empty() => Some(Self::EmptyString),
            Json::Array(items) if items.is_empty() => Some(Self::EmptyArray),
            Json::Object(members) if members.is_empty() => Some(Self::EmptyObject),
            Json::Boolean(false) => Some(Self::False),
            _ => None,
        }
    }
}

/// What a number counts since the start of 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum TimeUnit {
    Seconds,
    Milliseconds,
    Microseconds,
    Nanoseconds,
}

impl TimeUnit {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Seconds => "seconds",
            Self::Milliseconds => "milliseconds",
            Self::Microseconds => "microseconds",
            Self::Nanoseconds => "nanoseconds",
        }
    }
}

/// Limits on a scalar, or on the items of an array of scalars.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Constraints {
    /// A JSON Schema format, as a hint: `uri`, `email`, `uuid`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub format: Option<String>,
    /// The number is a Unix time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unix_time: Option<TimeUnit>,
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

impl Literal {
    pub fn is(&self, node: &Node) -> bool {
        match (self, &node.json) {
            (Self::Integer(own), Json::Number(number)) => number.as_i64() == Some(*own),
            (Self::String(own), Json::String(text)) => own == text,
            _ => false,
        }
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(number) => number.fmt(f),
            Self::String(text) => text.fmt(f),
        }
    }
}
