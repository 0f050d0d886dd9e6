//! The findings of this stage.

crate::finding::codes! {
    /// An example is not valid JSON, in a way that comments, trailing commas and `...` do not explain.
    INVALID_JSON = Error "invalid-json";
    /// An object in an example has the same key twice; the last value is used.
    DUPLICATE_KEY = Warning "duplicate-key";
    /// A code fence or a comment is never closed, so where it ends was guessed.
    UNCLOSED_BLOCK = Warning "unclosed-block";
    /// A pipe table's delimiter row is missing or does not match its header, so GitHub does not show it as a table.
    TABLE_DELIMITER = Note "table-delimiter";
    /// A list, table or example passes a limit on nesting or size, and was not read as written.
    OVER_LIMIT = Error "over-limit";
}
