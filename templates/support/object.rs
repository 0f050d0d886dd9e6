//! Reading a struct from an object, and keeping the members that it has no field for.
//!
//! serde's derive can do that with `flatten`, but takes several times as long to compile.
#![allow(dead_code, reason = "not every API has required fields")]

use std::{borrow::Cow, fmt, marker::PhantomData};

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, Visitor};
use serde_json::{Map, Value};

/// `Deserialize`, from a line for each field: its key, whether it must be there, any special readers, and the field
/// that has its tag.
macro_rules! deserialize_impl {
    ($name:ident, $($key:literal => $presence:ident $field:ident $(as $($reader:ident)::+)? $(or $($blank:ident)::+)? $(by $tag:ident)?,)*) => {
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
                crate::support::Object::from_deserializer(deserializer)
            }
        }

        impl crate::support::Object for $name {
            fn from_members<'de, A: serde::de::MapAccess<'de>>(
                members: &mut crate::support::Members<'de, A>,
            ) -> std::result::Result<Self, A::Error> {
                $(let mut $field = None;)*
                while members.advance() {
                    match members.key() {
                        $($key => members.read($($($blank)::+)?($($($reader)::+)?(std::marker::PhantomData)), &mut $field),)*
                        _ => members.keep(),
                    }
                }
                let unknown_fields = members.finish()?;
                $($(let $field = $field.map(|pending| pending.select::<_, A::Error>(&$tag)).transpose()?;)?)*
                Ok(Self { $($field: deserialize_impl!(@$presence $field $key),)* unknown_fields })
            }
        }
    };
    (@required $field:ident $key:literal) => {
        crate::support::Members::<A>::required($field, $key)?
    };
    (@optional $field:ident $key:literal) => {
        $field.unwrap_or_default()
    };
    // For a `Patch`, whose reader gives an `Option`.
    (@patch $field:ident $key:literal) => {
        $field.map(|value: std::option::Option<_>| value.into()).unwrap_or_default()
    };
    // For a required field whose reader gives an `Option`.
    (@some $field:ident $key:literal) => {
        crate::support::Members::<A>::required($field.flatten(), $key)?
    };
}

pub(crate) use deserialize_impl;

pub(crate) trait Object: Sized {
    fn from_members<'de, A: MapAccess<'de>>(members: &mut Members<'de, A>) -> Result<Self, A::Error>;

    fn from_deserializer<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(ObjectVisitor(PhantomData))
    }
}

/// An object that is being read. It holds the first error until the end, which keeps each field's code small.
pub(crate) struct Members<'de, A: MapAccess<'de>> {
    pub(super) map: A,
    key: Cow<'de, str>,
    pub(super) unknown: Map<String, Value>,
    error: Option<A::Error>,
}

impl<'de, A: MapAccess<'de>> Members<'de, A> {
    /// Moves to the next member, unless there is none or reading has failed.
    pub(crate) fn advance(&mut self) -> bool {
        if self.error.is_some() {
            return false;
        }
        let key = self.map.next_key_seed(Key).map_err(|error| self.error = Some(error));
        key.ok().flatten().map(|key| self.key = key).is_some()
    }

    pub(crate) fn key(&self) -> &str {
        &self.key
    }

    pub(crate) fn read<R: Reader<'de>>(&mut self, reader: R, field: &mut Option<R::Value>) {
        match reader.read(self) {
            Ok(value) => *field = Some(value),
            Err(error) => self.error = Some(error),
        }
    }

    /// Keeps the member among the unknown ones.
    pub(crate) fn keep(&mut self) {
        match self.map.next_value() {
            Ok(value) => drop(self.unknown.insert(std::mem::take(&mut self.key).into_owned(), value)),
            Err(error) => self.error = Some(error),
        }
    }

    /// The unknown members, or the error.
    pub(crate) fn finish(&mut self) -> Result<Map<String, Value>, A::Error> {
        self.error.take().map_or_else(|| Ok(std::mem::take(&mut self.unknown)), Err)
    }

    pub(crate) fn required<T>(field: Option<T>, key: &'static str) -> Result<T, A::Error> {
        match field {
            Some(value) => Ok(value),
            None => Err(de::Error::missing_field(key)),
        }
    }
}

/// Reads the value of the current member.
pub(crate) trait Reader<'de> {
    type Value;

    fn read<A: MapAccess<'de>>(self, members: &mut Members<'de, A>) -> Result<Self::Value, A::Error>;
}

impl<'de, S: DeserializeSeed<'de>> Reader<'de> for S {
    type Value = S::Value;

    fn read<A: MapAccess<'de>>(self, members: &mut Members<'de, A>) -> Result<S::Value, A::Error> {
        members.map.next_value_seed(self)
    }
}

/// Reads a field whose type has a null of its own as `Some` even if it is null, so that it is written back.
pub(crate) struct EvenNull<T>(pub(crate) PhantomData<T>);

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for EvenNull<T> {
    type Value = Option<T>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<T>, D::Error> {
        T::deserialize(deserializer).map(Some)
    }
}

struct ObjectVisitor<T>(PhantomData<T>);

impl<'de, T: Object> Visitor<'de> for ObjectVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        T::from_members(&mut Members { map, key: Cow::Borrowed(""), unknown: Map::new(), error: None })
    }
}

/// Reads a key, without a copy where the input can be borrowed.
struct Key;

impl<'de> DeserializeSeed<'de> for Key {
    type Value = Cow<'de, str>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for Key {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_borrowed_str<E: de::Error>(self, key: &'de str) -> Result<Self::Value, E> {
        Ok(Cow::Borrowed(key))
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<Self::Value, E> {
        Ok(Cow::Owned(key.to_owned()))
    }
}
