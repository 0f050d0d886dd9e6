//! Multipart bodies. They are built in memory, unlike reqwest's, so that they can be sent again.

use std::hash::{BuildHasher, RandomState};

use serde::Serialize;

use super::Error;
use super::fields::{Styles, fields};
use super::json::Json;
use super::payload::Payload;
use super::style::{Leaf, is_file, json_text};
use crate::support::File;

impl Payload {
    /// Multipart if a file is set, and otherwise what `usual` writes.
    #[allow(dead_code, reason = "an API may take nothing but multipart")]
    pub(crate) fn multipart_or<B: Serialize + ?Sized>(
        usual: impl FnOnce(&B, Styles<'_>) -> Result<Self, Error>,
        body: &B,
        styles: Styles<'_>,
    ) -> Result<Self, Error> {
        if holds_file(&json_text(body)?) { Self::multipart(body, styles) } else { usual(body, styles) }
    }

    pub(crate) fn multipart(body: &(impl Serialize + ?Sized), styles: Styles<'_>) -> Result<Self, Error> {
        let random = RandomState::new();
        let boundary = format!("{:016x}{:016x}", random.hash_one(0), random.hash_one(1));
        let mut bytes = Vec::new();
        for (name, leaf) in fields(&json_text(body)?, styles)? {
            let (rest_of_head, content) = match leaf {
                Leaf::Text(text) => (String::new(), text.into()),
                Leaf::Json(json) => ("\r\nContent-Type: application/json".to_owned(), json.into()),
                Leaf::File(json) => file_part(json)?,
                Leaf::EmptyList => Default::default(),
            };
            let disposition = format!("Content-Disposition: form-data; name=\"{}\"", quoted(&name)?);
            bytes.extend(format!("--{boundary}\r\n{disposition}{rest_of_head}\r\n\r\n").bytes());
            bytes.extend(content);
            bytes.extend(b"\r\n");
        }
        bytes.extend(format!("--{boundary}--\r\n").bytes());
        Self::bytes(&format!("multipart/form-data; boundary={boundary}"), bytes)
    }
}

fn file_part(json: &str) -> Result<(String, Vec<u8>), Error> {
    let file: File = serde_json::from_str(json).map_err(|error| Error::invalid(error.to_string()))?;
    let name = quoted(file.name.as_deref().unwrap_or("file"))?;
    let media_type = file.content_type.as_deref().unwrap_or("application/octet-stream");
    if media_type.contains(char::is_control) {
        return Err(Error::invalid(format!("{media_type:?} is not a media type")));
    }
    Ok((format!("; filename=\"{name}\"\r\nContent-Type: {media_type}"), file.bytes))
}

fn holds_file(json: &str) -> bool {
    match Json::of(json) {
        Json::Object(members) => is_file(json) || members.iter().any(|(_, member)| holds_file(member)),
        Json::Array(items) => items.into_iter().any(holds_file),
        _ => false,
    }
}

/// A name as browsers write it, in which an escape cannot be escaped.
fn quoted(name: &str) -> Result<String, Error> {
    let breaks_header = |c: char| c.is_ascii_control() && !matches!(c, '\r' | '\n' | '\t');
    if name.contains(breaks_header)
        || name.ends_with('\\')
        || ["%22", "%0D", "%0A"].iter().any(|escape| name.contains(escape))
    {
        return Err(Error::invalid(format!("a multipart body cannot hold the name {name:?}")));
    }
    Ok(name.replace('"', "%22").replace('\r', "%0D").replace('\n', "%0A"))
}
