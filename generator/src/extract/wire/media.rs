//! Media types, in headers and in sentences.

use crate::model::{Encoding, Framing, is_json};

const FAMILIES: &[&str] =
    &["application/", "text/", "multipart/", "image/", "audio/", "video/", "message/", "font/"];

/// The media types that a text in lower case spells out, without their parameters.
pub(crate) fn media_types(lower: &str) -> impl Iterator<Item = &str> {
    let words = lower.split(|c: char| !c.is_ascii_alphanumeric() && !"/+-.*".contains(c));
    words.map(|word| word.trim_end_matches('.')).filter(|word| {
        FAMILIES
            .iter()
            .filter_map(|family| word.strip_prefix(family))
            .any(|rest| rest.len() > 1 && !rest.contains('/'))
    })
}

/// Whether a text is one media type, and nothing else.
pub(crate) fn is_media_type(text: &str) -> bool {
    media_types(text).next() == Some(text.trim())
}

/// The media type of a `Content-Type` header.
pub(crate) fn content_type(headers: &super::Headers) -> Option<String> {
    media_types(&super::header(headers, "content-type")?.to_lowercase()).next().map(str::to_owned)
}

/// How a request of this media type is written.
pub(crate) fn encoding_of(media: &str) -> Encoding {
    if Framing::of(media) == Some(Framing::Lines) { Encoding::Lines } else { Encoding::of(media) }
}

/// Whether a body of this media type is text or bytes, with no fields and no items.
pub(crate) fn is_opaque(media: &str) -> bool {
    Encoding::of(media) == Encoding::Raw && Framing::of(media).is_none()
}

pub(crate) fn is_text(media: &str) -> bool {
    media.starts_with("text/") || media.ends_with("xml") || media.ends_with("yaml")
}

/// The usual media type of a series.
pub(crate) fn series_type(framing: Framing) -> &'static str {
    match framing {
        Framing::Lines => Encoding::Lines.media_type(),
        Framing::Events => "text/event-stream",
    }
}

/// The media type of a block of code in this language, if that is one of text.
pub(crate) fn language_type(language: &str) -> Option<&'static str> {
    match language {
        "csv" => Some("text/csv"),
        "xml" => Some("application/xml"),
        "html" => Some("text/html"),
        _ => None,
    }
}

/// Whether the value of an `Accept` header picks a vendor's own JSON, or a version of it.
pub(crate) fn is_vendor_accept(value: &str) -> bool {
    let lower = value.to_lowercase();
    let is_own = lower.contains("/vnd.") || lower.contains("version=");
    let is_literal = lower.chars().all(|c| c.is_ascii_alphanumeric() || "/+-.;= _".contains(c));
    is_own
        && is_literal
        && media_types(&lower).next().is_some_and(|media| is_json(media) || !media.contains('+'))
}
