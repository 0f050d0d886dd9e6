//! What a row says to checking alone. Each stands as a field's `format` until checking is finished.

/// The row says that any JSON may stand here, so examples must not narrow it.
pub(crate) const ANY_JSON: &str = "any-json";

/// The row says that a number is a moment, so examples may settle its unit.
pub(crate) const MOMENT: &str = "unix-time";
