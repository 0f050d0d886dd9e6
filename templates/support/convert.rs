//! Fields that the API's own examples send as another kind of JSON than its tables say, such as `"26"` for 26.
#![allow(dead_code, reason = "not every API needs each conversion")]

use std::marker::PhantomData;

use serde::{
    Deserialize, Deserializer,
    de::{DeserializeOwned, DeserializeSeed},
};
use serde_json::Value;

use crate::support::Held;

macro_rules! reader {
    ($(#[$doc:meta])* $name:ident, $accepts:expr) => {
        $(#[$doc])*
        pub(crate) struct $name<T>(pub(crate) PhantomData<T>);

        impl<'de, T: DeserializeOwned> DeserializeSeed<'de> for $name<T> {
            type Value = T;

            fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
                read(deserializer, $accepts)
            }
        }
    };
}

reader! {
    /// Also reads a string that spells the value.
    OrString, Value::is_string
}

reader! {
    /// Also reads a number.
    OrNumber, Value::is_number
}

reader! {
    /// Also reads anything that converts without loss.
    OrConvertible, |_| true
}

type Accepts = fn(&Value) -> bool;
type Conversion = fn(&Value) -> Option<Value>;

fn read<'de, D: Deserializer<'de>, T: DeserializeOwned>(deserializer: D, accepts: Accepts) -> Result<T, D::Error> {
    let value = Held::deserialize(deserializer)?;
    value.read().or_else(|error| {
        let conversions: [Conversion; 3] = [to_number, to_boolean, to_string];
        let mut converted = conversions.into_iter().map(|conversion| convert(&value.json, accepts, conversion));
        let requoted = accepts(&value.json).then(|| requote(&value)).flatten();
        (requoted.and_then(|text| serde_json::from_str(&text).ok()))
            .or_else(|| converted.find_map(|json| T::deserialize(&json).ok()))
            .ok_or(error)
    })
}

/// A number in quotes without them, or the reverse, with the digits that it came with: `"2.50"` and `2.50`.
fn requote(value: &Held) -> Option<String> {
    match &value.json {
        Value::String(text) => to_number(&value.json).map(|_| text.clone()),
        Value::Number(_) => value.text.as_ref().map(|text| format!("\"{text}\"")),
        _ => None,
    }
}

fn convert(json: &Value, accepts: Accepts, conversion: Conversion) -> Value {
    match json {
        Value::Array(items) => items.iter().map(|item| convert(item, accepts, conversion)).collect(),
        Value::Object(members) => {
            members.iter().map(|(key, value)| (key.clone(), convert(value, accepts, conversion))).collect()
        }
        _ => Some(json).filter(|json| accepts(json)).and_then(conversion).unwrap_or_else(|| json.clone()),
    }
}

fn to_number(json: &Value) -> Option<Value> {
    // A float keeps any decimal of this many digits.
    const EXACT_DIGITS: usize = 15;
    let text = json.as_str()?;
    let number: serde_json::Number = text.parse().ok()?;
    let is_exact = !number.is_f64() || text.bytes().filter(u8::is_ascii_digit).count() <= EXACT_DIGITS;
    is_exact.then(|| number.into())
}

fn to_boolean(json: &Value) -> Option<Value> {
    json.as_str()?.parse().ok().map(Value::Bool)
}

fn to_string(json: &Value) -> Option<Value> {
    (json.is_number() || json.is_boolean()).then(|| json.to_string().into())
}
