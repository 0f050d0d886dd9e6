//! JSON that remembers where each value stands in the pages.

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Number, Value};

use super::Place;

/// It is saved as plain JSON, without its places.
#[derive(Clone, Debug, Default)]
pub(crate) struct Node {
    pub json: Json,
    /// For a member of an object, the place of its key.
    pub place: Place,
    /// The pages left part of this container out (`...`), so an absent key proves nothing.
    pub partial: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Json {
    #[default]
    Null,
    Boolean(bool),
    Number(Number),
    String(String),
    Array(Vec<Node>),
    /// In the order written, each key once.
    Object(Vec<(String, Node)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum JsonKind {
    Null,
    Boolean,
    Integer,
    Number,
    String,
    Array,
    Object,
}

impl Node {
    pub fn kind(&self) -> JsonKind {
        match &self.json {
            Json::Null => JsonKind::Null,
            Json::Boolean(_) => JsonKind::Boolean,
            Json::Number(number) if !number.is_f64() => JsonKind::Integer,
            Json::Number(_) => JsonKind::Number,
            Json::String(_) => JsonKind::String,
            Json::Array(_) => JsonKind::Array,
            Json::Object(_) => JsonKind::Object,
        }
    }

    /// An object's members; nothing for other kinds.
    pub fn members(&self) -> &[(String, Node)] {
        match &self.json {
            Json::Object(members) => members,
            _ => &[],
        }
    }

    /// The keys of an object.
    pub fn keys(&self) -> impl Iterator<Item = &str> + Clone {
        self.members().iter().map(|(key, _)| key.as_str())
    }

    /// The value itself if it is an object, or the first item of a list.
    pub fn first_object(&self) -> Option<&Node> {
        match &self.json {
            Json::Object(_) => Some(self),
            _ => self.items().first()?.first_object(),
        }
    }

    /// An array's items; nothing for other kinds.
    pub fn items(&self) -> &[Node] {
        match &self.json {
            Json::Array(items) => items,
            _ => &[],
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.members().iter().find(|(name, _)| name == key).map(|(_, node)| node)
    }

    pub fn as_str(&self) -> Option<&str> {
        match &self.json {
            Json::String(text) => Some(text),
            _ => None,
        }
    }

    /// Says of every container in it that the pages left parts out.
    pub fn mark_partial(&mut self) {
        self.partial = true;
        match &mut self.json {
            Json::Array(items) => items.iter_mut().for_each(Self::mark_partial),
            Json::Object(members) => members.iter_mut().for_each(|(_, node)| node.mark_partial()),
            _ => {}
        }
    }

    pub fn to_value(&self) -> Value {
        match &self.json {
            Json::Null => Value::Null,
            Json::Boolean(value) => Value::Bool(*value),
            Json::Number(number) => Value::Number(number.clone()),
            Json::String(text) => Value::String(text.clone()),
            Json::Array(items) => items.iter().map(Self::to_value).collect(),
            Json::Object(members) => {
                members.iter().map(|(key, node)| (key.clone(), node.to_value())).collect()
            }
        }
    }
}

impl From<Value> for Node {
    fn from(value: Value) -> Self {
        let json = match value {
            Value::Null => Json::Null,
            Value::Bool(value) => Json::Boolean(value),
            Value::Number(number) => Json::Number(number),
            Value::String(text) => Json::String(text),
            Value::Array(items) => Json::Array(items.into_iter().map(Self::from).collect()),
            Value::Object(members) => {
                Json::Object(members.into_iter().map(|(key, value)| (key, value.into())).collect())
            }
        };
        Self { json, ..Self::default() }
    }
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.json == other.json
    }
}

impl Serialize for Node {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.json {
            Json::Null => serializer.serialize_unit(),
            Json::Boolean(value) => value.serialize(serializer),
            Json::Number(number) => number.serialize(serializer),
            Json::String(text) => text.serialize(serializer),
            Json::Array(items) => items.serialize(serializer),
            Json::Object(members) => serializer.collect_map(members.iter().map(|(key, node)| (key, node))),
        }
    }
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Value::deserialize(deserializer).map(Self::from)
    }
}
