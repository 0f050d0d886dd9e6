//! HAL lets any relation hold one object or an array of them, whichever the reference shows.
#![allow(dead_code, reason = "not every API has both kinds of relation")]

use std::{fmt, marker::PhantomData};

use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor, value::MapAccessDeserializer,
};
use serde_json::Value;

use crate::support::{Members, Reader};

/// Reads a relation as a list.
pub(crate) struct Several<T>(pub(crate) PhantomData<T>);

impl<'de, T: Deserialize<'de>> Reader<'de> for Several<T> {
    type Value = Option<Vec<T>>;

    fn read<A: MapAccess<'de>>(self, members: &mut Members<'de, A>) -> Result<Self::Value, A::Error> {
        let relation = members.map.next_value_seed(Relation::<T, T>(PhantomData))?;
        Ok(relation.map(|(first, others)| first.into_iter().chain(others).collect()))
    }
}

/// Reads a relation as one object. Any others are kept among the unknown fields, under its key and `[]`.
pub(crate) struct Single<T>(pub(crate) PhantomData<T>);

impl<'de, T: Deserialize<'de>> Reader<'de> for Single<T> {
    type Value = Option<T>;

    fn read<A: MapAccess<'de>>(self, members: &mut Members<'de, A>) -> Result<Option<T>, A::Error> {
        let (first, others) = members.map.next_value_seed(Relation::<T, Value>(PhantomData))?.unwrap_or_default();
        if !others.is_empty() {
            members.unknown.insert(format!("{}[]", members.key()), others.into());
        }
        Ok(first)
    }
}

/// Gives the first object and the others, or none for null.
struct Relation<First, Other>(PhantomData<(First, Other)>);

impl<'de, First: Deserialize<'de>, Other: Deserialize<'de>> DeserializeSeed<'de> for Relation<First, Other> {
    type Value = Option<(Option<First>, Vec<Other>)>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, First: Deserialize<'de>, Other: Deserialize<'de>> Visitor<'de> for Relation<First, Other> {
    type Value = Option<(Option<First>, Vec<Other>)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or an array of objects")
    }

    fn visit_unit<E: Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_map<A: MapAccess<'de>>(self, members: A) -> Result<Self::Value, A::Error> {
        Ok(Some((Some(First::deserialize(MapAccessDeserializer::new(members))?), Vec::new())))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let Some(first) = items.next_element()? else { return Ok(Some((None, Vec::new()))) };
        let others = std::iter::from_fn(|| items.next_element().transpose());
        Ok(Some((Some(first), others.collect::<Result<_, _>>()?)))
    }
}
