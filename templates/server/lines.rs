//! Requests with a JSON value on each line.

use axum::body::Bytes;
use serde::de::IgnoredAny;

use super::Error;
use super::input::{Decoding, json};
use super::pairs::Styles;
use super::shape::Shape;
use super::text::essence;

/// Gives the lines as an array. One that is sent as plain JSON is taken as it is.
pub(crate) fn decode<'a>(shape: &'a Shape, _: Styles, media_type: Option<&'a str>, bytes: &'a Bytes) -> Decoding<'a> {
    let is_plain = media_type.is_none_or(|name| essence(name) == "application/json");
    let is_array = is_plain && serde_json::from_slice::<Vec<IgnoredAny>>(bytes).is_ok();
    Box::pin(std::future::ready(if is_array { json(shape, media_type, bytes) } else { array(bytes) }))
}

fn array(bytes: &[u8]) -> Result<Bytes, Error> {
    let mut items = Vec::new();
    let lines = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).split(|byte| *byte == b'\n');
    for (number, line) in (1..).zip(lines) {
        // RFC 7464 starts each with a record separator.
        let line = line.strip_prefix(b"\x1e").unwrap_or(line).trim_ascii();
        if !line.is_empty() {
            serde_json::from_slice::<IgnoredAny>(line)
                .map_err(|_| Error::malformed(format!("line {number} of the body is not one JSON value")))?;
            items.push(line);
        }
    }
    Ok([&b"["[..], &items.join(&b','), b"]"].concat().into())
}
