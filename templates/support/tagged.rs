//! Reading a value whose form a tag names.
#![allow(dead_code, reason = "not every API has tags both inside and beside values")]

use std::{collections::BTreeMap, marker::PhantomData};

use serde::{
    Deserialize, Deserializer, Serialize,
    de::{DeserializeOwned, DeserializeSeed, Error},
};
use serde_json::Value;

use crate::support::Held;

/// `Tagged` and `is_known`, from a line for each variant: its tags as text, and its name.
macro_rules! tagged_impl {
    ($name:ident, $($($tag:literal)|+ => $variant:ident,)*) => {
        impl crate::support::Tagged for $name {
            fn select<E: serde::de::Error>(tag: &str, value: crate::support::Held) -> std::result::Result<Self, E> {
                match tag {
                    $($($tag)|+ => value.read().map(Self::$variant),)*
                    _ => Ok(Self::Unrecognized(value.json)),
                }
            }
        }

        impl $name {
            /// Whether this version knows the tag.
            pub fn is_known(&self) -> bool {
                !matches!(self, Self::Unrecognized(_))
            }
        }
    };
}

pub(crate) use tagged_impl;

pub(crate) trait Tagged: DeserializeOwned {
    fn select<E: Error>(tag: &str, value: Held) -> Result<Self, E>;

    /// Reads an object that has its tag under `key`.
    fn by_member<'de, D: Deserializer<'de>>(key: &str, deserializer: D) -> Result<Self, D::Error> {
        let value = Held::deserialize(deserializer)?;
        let Some(members) = value.json.as_object() else {
            return Err(Error::custom(format_args!("invalid type: expected an object with `{key}`")));
        };
        Self::select(&text(members.get(key).unwrap_or(&Value::Null)), value)
    }
}

fn text(tag: &Value) -> String {
    tag.as_str().map_or_else(|| tag.to_string(), str::to_owned)
}

impl<T: Tagged> Tagged for Option<T> {
    fn select<E: Error>(tag: &str, value: Held) -> Result<Self, E> {
        (!value.json.is_null()).then(|| T::select(tag, value)).transpose()
    }
}

impl<T: Tagged> Tagged for Box<T> {
    fn select<E: Error>(tag: &str, value: Held) -> Result<Self, E> {
        T::select(tag, value).map(Self::new)
    }
}

impl<T: Tagged> Tagged for Vec<T> {
    fn select<E: Error>(tag: &str, value: Held) -> Result<Self, E> {
        value.read::<Vec<Held>, E>()?.into_iter().map(|item| T::select(tag, item)).collect()
    }
}

impl<T: Tagged> Tagged for BTreeMap<String, T> {
    fn select<E: Error>(tag: &str, value: Held) -> Result<Self, E> {
        let members = value.read::<BTreeMap<String, Held>, E>()?;
        members.into_iter().map(|(key, member)| Ok((key, T::select(tag, member)?))).collect()
    }
}

/// Holds a field until the field that has its tag is read, which may come after it.
pub(crate) struct Beside(pub(crate) PhantomData<()>);

pub(crate) struct Pending(Held);

impl<'de> DeserializeSeed<'de> for Beside {
    type Value = Pending;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Pending, D::Error> {
        Held::deserialize(deserializer).map(Pending)
    }
}

impl Pending {
    pub(crate) fn select<T: Tagged, E: Error>(self, tag: &impl Serialize) -> Result<T, E> {
        match serde_json::to_value(tag).map_err(E::custom)? {
            Value::Null => self.0.read(),
            tag => T::select(&text(&tag), self.0),
        }
    }
}
