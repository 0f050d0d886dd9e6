//! Optional fields whose type has a null of its own.

use serde::{Deserialize, Deserializer};

/// Reads a field that is there as `Some`, even if it is null, so that it is written back.
pub(crate) fn even_null<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}
