//! Fields that have an empty value, such as `""`, where they have no value.
#![allow(dead_code, reason = "not every API has each kind of empty value")]

use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{DeserializeSeed, Error},
};
use serde_json::{Value, json};

use crate::support::Held;

macro_rules! blank {
    ($name:ident, $blank:tt) => {
        #[doc = concat!("Reads `", stringify!($blank), "` as null, and the rest by the reader inside it.")]
        pub(crate) struct $name<R>(pub(crate) R);

        impl<'de, T, R: for<'a> DeserializeSeed<'a, Value = T>> DeserializeSeed<'de> for $name<R> {
            type Value = T;

            fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
                let value = Held::deserialize(deserializer)?;
                if value.json == json!($blank) {
                    return self.0.deserialize(Value::Null).map_err(Error::custom);
                }
                value.read_by(self.0)
            }
        }

        impl $name<()> {
            /// Writes a field that is null as the empty value.
            pub(crate) fn write<S: Serializer>(field: &impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
                if is_null(field) { json!($blank).serialize(serializer) } else { field.serialize(serializer) }
            }
        }
    };
}

blank!(OrEmptyString, "");
blank!(OrEmptyArray, []);
blank!(OrEmptyObject, {});
blank!(OrFalse, false);

/// Any longer value overflows the buffer at once, so this costs little.
fn is_null(field: &impl Serialize) -> bool {
    let mut start = [0; 4];
    serde_json::to_writer(&mut start[..], field).is_ok() && start == *b"null"
}
