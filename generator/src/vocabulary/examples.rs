//! Words that say what an object in an example is. A config retypes the field instead of adding to these.

/// Fields whose keys are the user's to choose, in snake case.
#[rustfmt::skip]
pub(crate) const FREE_FORM_NAMES: &[&str] = &[
    "annotations", "custom_attributes", "custom_data", "custom_fields", "custom_properties", "env", "headers",
    "labels", "localizations", "metadata", "tags", "translations", "user_data", "variables",
];

/// Last words of the names of fields that lead to another page.
pub(crate) const CURSOR_NAMES: &[&str] =
    &["after", "continuation", "cursor", "marker", "next", "page", "token"];

/// Fields that hold more of the type that they are in, in the singular.
pub(crate) const RECURSIVE_NAMES: &[&str] =
    &["ancestor", "child", "descendant", "next", "parent", "previous", "reply", "sibling"];

#[rustfmt::skip]
pub(crate) const LANGUAGES: &[&str] = &[
    "ar", "bg", "ca", "cs", "da", "de", "el", "en", "es", "fa", "fi", "fr", "he", "hi", "hr", "hu", "it", "ja",
    "ko", "lt", "nb", "nl", "no", "pl", "pt", "ro", "ru", "sk", "sv", "th", "tr", "uk", "vi", "zh",
];

#[rustfmt::skip]
pub(crate) const FILE_EXTENSIONS: &[&str] = &[
    "css", "csv", "gif", "go", "html", "java", "jpg", "js", "json", "md", "pdf", "png", "py", "rb", "rs", "sh",
    "svg", "toml", "ts", "txt", "xml", "yaml", "yml", "zip",
];

/// Strings that an example has in place of a value of another kind.
#[rustfmt::skip]
pub(crate) const PLACEHOLDERS: &[&str] = &[
    "...", "…", "array", "bool", "boolean", "double", "float", "int", "int32", "int64", "integer", "long",
    "number", "object",
];
