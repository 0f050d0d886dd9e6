//! The findings of this stage.

crate::finding::codes! {
    /// A file is not UTF-8 and declares no encoding, so it was read as Windows-1252.
    LEGACY_ENCODING = Warning "legacy-encoding";
    /// A file that a page includes is not in the spec's folder, so its content is absent from the page.
    MISSING_INCLUDE = Warning "missing-include";
    /// An include or a symbolic link leads out of the spec's folder, and was not read.
    OUTSIDE_ROOT = Warning "outside-root";
    /// A document in the spec's folder is in a format that specmill does not read, such as reStructuredText or PDF.
    UNREAD_FORMAT = Note "unread-format";
    /// A page has no content at all, as a failed export or download leaves it.
    EMPTY_PAGE = Note "empty-page";
    /// A template loop runs over data that only the site's build has, so what it would write is absent.
    UNEXPANDED_TEMPLATE = Warning "unexpanded-template";
}
