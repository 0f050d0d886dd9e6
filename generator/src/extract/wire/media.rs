//! Media types, in headers and in sentences.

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
