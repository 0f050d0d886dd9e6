//! Dates and times.

/// An instant and the offset that it was written with, as an RFC 3339 string.
pub type DateTime = chrono::DateTime<chrono::FixedOffset>;

/// A day, as a `YYYY-MM-DD` string.
pub type Date = chrono::NaiveDate;
