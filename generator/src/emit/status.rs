//! HTTP status codes in words.

/// The standard reason phrase, or the name of the status's class.
pub(crate) fn reason(status: u16) -> &'static str {
    crate::model::reason_phrase(status).unwrap_or(match status / 100 {
        1 => "Information",
        2 => "Success",
        3 => "Redirection",
        4 => "Client Error",
        _ => "Server Error",
    })
}
