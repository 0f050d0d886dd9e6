//! The kinds of value that a config is made of.

use std::{collections::BTreeSet, fmt, marker::PhantomData, ops::Deref, panic::Location, sync::Arc};

use serde::{
    Deserialize, Deserializer,
    de::{self, DeserializeSeed, MapAccess, Visitor, value::MapAccessDeserializer},
};

use super::yaml;
use crate::{Error, finding::near_miss, model::Place};

/// A scalar as it was written, and where.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Placed {
    text: String,
    pub place: Place,
    /// The file as errors name it.
    shown: Arc<str>,
}

impl Placed {
    /// An argument of a builder's method, placed at the call.
    #[track_caller]
    pub fn argument(text: impl Into<String>) -> Self {
        let call = Location::caller();
        let name = call.file().rsplit(['/', '\\']).next().unwrap_or_default();
        let place = Place { file: name.into(), line: call.line(), column: call.column() };
        Self { text: text.into(), place, shown: call.file().into() }
    }

    fn read<E: de::Error>(text: &str) -> Result<Self, E> {
        let (place, shown) = yaml::locate(text);
        Ok(Self { text: yaml::without_curly_quotes(text).map_err(E::custom)?.to_owned(), place, shown })
    }

    /// Another text at the same place.
    pub fn with_text(&self, text: &str) -> Self {
        Self { text: text.to_owned(), ..self.clone() }
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(message).at(Place { file: self.shown.clone(), ..self.place.clone() })
    }

    /// The error for a name that is none of `known`. `lead` is the message up to the name.
    pub fn unknown<'a>(&self, lead: &str, known: impl IntoIterator<Item = &'a str>) -> Error {
        self.error(format!("{lead} `{self}`")).help(suggestion(self, known))
    }
}

/// The name that was probably meant, or else those that there are.
pub(crate) fn suggestion<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const LISTED: usize = 20;
    let known: Vec<&str> = known.into_iter().collect();
    if let Some(meant) = near_miss(name, known.iter().copied()) {
        return format!("did you mean `{meant}`?");
    }
    let listed: Vec<String> = known.iter().take(LISTED).map(|name| format!("`{name}`")).collect();
    match known.len() {
        0 => "there are none to choose from".to_owned(),
        1..=LISTED => format!("the choices are {}", listed.join(", ")),
        count => format!("the choices are {} and {} more", listed.join(", "), count - LISTED),
    }
}

impl Deref for Placed {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for Placed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Reads a [`Placed`]. For a mapping's key it has the earlier keys, so that a repeat fails at its own line.
struct Scalar<'a>(Option<&'a mut BTreeSet<String>>);

impl Visitor<'_> for Scalar<'_> {
    type Value = Placed;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Placed, E> {
        if self.0.is_some_and(|earlier| !earlier.insert(text.to_owned())) {
            return Err(E::custom(format!("duplicate field `{text}`")));
        }
        Placed::read(text)
    }
}

impl<'de> DeserializeSeed<'de> for Scalar<'_> {
    type Value = Placed;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Placed, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<'de> Deserialize<'de> for Placed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Scalar(None).deserialize(deserializer)
    }
}

/// A mapping whose keys the user chooses, in the order written.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entries<T>(pub Vec<(Placed, T)>);

impl<T> Default for Entries<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for Entries<T> {
    type Target = [(Placed, T)];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'a, T> IntoIterator for &'a Entries<T> {
    type Item = &'a (Placed, T);
    type IntoIter = std::slice::Iter<'a, (Placed, T)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Mapping<T>(PhantomData<T>);
        impl<'de, T: Deserialize<'de>> Visitor<'de> for Mapping<T> {
            type Value = Entries<T>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("`name: …` entries")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
                let mut entries = Vec::new();
                let mut seen = BTreeSet::new();
                while let Some(key) = map.next_key_seed(Scalar(Some(&mut seen)))? {
                    entries.push((key, map.next_value()?));
                }
                Ok(Entries(entries))
            }
        }
        deserializer.deserialize_map(Mapping(PhantomData))
    }
}

/// A mapping that may be written as its main value alone: `total: decimal` for `total: {type: decimal}`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OrShort<T>(pub T);

impl<T> Deref for OrShort<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<'de, T: Deserialize<'de> + From<Placed>> Deserialize<'de> for OrShort<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either<T>(PhantomData<T>);
        impl<'de, T: Deserialize<'de> + From<Placed>> Visitor<'de> for Either<T> {
            type Value = T;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("text or `key: value` entries")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
                Placed::read(text).map(T::from)
            }

            fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
                self.visit_str(&number.to_string())
            }

            fn visit_f64<E: de::Error>(self, _: f64) -> Result<T, E> {
                Err(E::custom("put this number in quotes: YAML reads 0.10 and 0.1 as the same"))
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
                T::deserialize(MapAccessDeserializer::new(map))
            }
        }
        deserializer.deserialize_any(Either(PhantomData)).map(OrShort)
    }
}
