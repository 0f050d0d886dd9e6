//! Times that name no zone.

/// A date and a time of day with no offset, as a `YYYY-MM-DDTHH:MM:SS` string.
pub type LocalDateTime = chrono::NaiveDateTime;
