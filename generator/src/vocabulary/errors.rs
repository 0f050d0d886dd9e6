//! Names that say what a member of an error body is for, in snake case and the likeliest first.

#[rustfmt::skip]
pub(crate) const MESSAGE_NAMES: &[&str] = &[
    "message", "error_message", "error_description", "description", "detail", "msg", "errmsg", "err_msg",
    "error_msg", "error_summary", "reason", "text", "messages", "errors", "error", "err", "details", "title",
    "summary", "notice",
];

#[rustfmt::skip]
pub(crate) const CODE_NAMES: &[&str] =
    &["code", "error_code", "errcode", "err_code", "errno", "error_type", "type", "error", "reason", "title"];

pub(crate) const STATUS_NAMES: &[&str] =
    &["status", "status_code", "response_code", "http_status", "http_code", "http_status_code"];

/// These hold the path of the field at fault.
#[rustfmt::skip]
pub(crate) const FIELD_NAMES: &[&str] = &[
    "field", "fields", "property", "properties", "param", "parameter", "attribute", "target", "loc",
    "error_details",
];

/// An optional object with one of these in its name says more about the error.
pub(crate) const DETAIL_STEMS: &[&str] = &["err", "status", "detail", "fault", "problem", "issue", "message"];
