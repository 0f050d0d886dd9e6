//! A value that is kept until it is known what to read it as.
#![allow(dead_code, reason = "not every API reads such values in each way")]

use std::{fmt, marker::PhantomData};

use serde::de::{self, Deserialize, DeserializeOwned, DeserializeSeed, Deserializer};
use serde_json::Value;

pub(crate) struct Held {
    pub(crate) json: Value,
    /// As it came, where it has a fraction whose digits `json` may have lost.
    pub(crate) text: Option<String>,
}

impl Held {
    pub(crate) fn read<T: DeserializeOwned, E: de::Error>(&self) -> Result<T, E> {
        self.read_by(PhantomData)
    }

    pub(crate) fn read_by<T, E: de::Error>(&self, reader: impl for<'a> DeserializeSeed<'a, Value = T>) -> Result<T, E> {
        match &self.text {
            Some(text) => reader.deserialize(&mut serde_json::Deserializer::from_str(text)).map_err(without_position),
            None => reader.deserialize(&self.json).map_err(E::custom),
        }
    }
}

/// A position in a part of the text would be taken for one in the whole.
fn without_position<E: de::Error>(error: serde_json::Error) -> E {
    let message = error.to_string();
    E::custom(message.rsplit_once(" at line ").map_or(&*message, |(message, _)| message))
}

impl<'de> Deserialize<'de> for Held {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // At this name serde_json gives the value's own text, if its `raw_value` feature is on.
        deserializer.deserialize_newtype_struct("$serde_json::private::RawValue", HeldVisitor)
    }
}

struct HeldVisitor;

impl<'de> de::Visitor<'de> for HeldVisitor {
    type Value = Held;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any JSON")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut raw: A) -> Result<Held, A::Error> {
        let (_, text) = raw.next_entry::<de::IgnoredAny, String>()?.unwrap_or_default();
        // This also bounds the depth, which each reading of the text would count anew.
        let json = serde_json::from_str(&text).map_err(without_position)?;
        Ok(Held { text: has_float(&json).then_some(text), json })
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<Held, D::Error> {
        Ok(Held { json: Value::deserialize(deserializer)?, text: None })
    }
}

fn has_float(json: &Value) -> bool {
    match json {
        Value::Array(items) => items.iter().any(has_float),
        Value::Object(members) => members.values().any(has_float),
        _ => json.is_f64(),
    }
}
