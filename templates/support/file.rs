//! Files to upload and download.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Value, json};

/// Marks the JSON object of a file. Its value has a character for each byte.
const KEY: &str = "$file";

/// A file in a multipart body, or a whole body that is not JSON.
///
/// JSON has no files. One that was read from a string is written back as that string, and any other as an
/// object that only this type reads.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct File {
    /// Its content.
    pub bytes: Vec<u8>,
    /// Its name, as the sender gave it. Never use it as a path unchecked.
    pub name: Option<String>,
    /// Its media type, such as `image/png`.
    pub content_type: Option<String>,
    was_text: bool,
}

impl File {
    /// A file with this content.
    pub fn new(bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: bytes.into(), ..Self::default() }
    }

    /// Sets its name.
    pub fn with_name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Sets its media type.
    pub fn with_content_type(mut self, content_type: impl Into<String>) -> Self {
        self.content_type = Some(content_type.into());
        self
    }

    /// The file that this JSON was serialised from, if it is one.
    pub fn from_value(value: &Value) -> Option<Self> {
        let bytes = value.get(KEY)?.as_str()?.chars().map(|byte| u8::try_from(byte).ok());
        let text = |key| value.get(key).and_then(Value::as_str).map(str::to_owned);
        Some(Self {
            bytes: bytes.collect::<Option<_>>()?,
            name: text("name"),
            content_type: text("content_type"),
            was_text: false,
        })
    }
}

impl From<Vec<u8>> for File {
    fn from(bytes: Vec<u8>) -> Self {
        Self::new(bytes)
    }
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("File")
            .field("bytes", &format_args!("{} bytes", self.bytes.len()))
            .field("name", &self.name)
            .field("content_type", &self.content_type)
            .finish()
    }
}

impl Serialize for File {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match std::str::from_utf8(&self.bytes) {
            Ok(text) if self.was_text => serializer.serialize_str(text),
            _ => {
                let bytes: String = self.bytes.iter().copied().map(char::from).collect();
                json!({ KEY: bytes, "name": self.name, "content_type": self.content_type }).serialize(serializer)
            }
        }
    }
}

impl<'de> Deserialize<'de> for File {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            Value::String(text) => Ok(Self { was_text: true, ..Self::new(text) }),
            value => Self::from_value(&value).ok_or_else(|| de::Error::custom("expected a file")),
        }
    }
}
