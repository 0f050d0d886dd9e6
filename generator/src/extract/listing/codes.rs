//! The findings about single tables and lists.

crate::finding::codes! {
    /// A type is one slip away from a well-known one, and is read as that.
    MISSPELT_TYPE = Warning "misspelt-type";
    /// A row of a table, or an item of a list, names no field or value and is left out.
    UNREAD_ROW = Warning "unread-row";
    /// A row has more cells than its table has columns, usually because of a `|` in its text.
    SURPLUS_CELLS = Warning "surplus-cells";
    /// A table or list gives the same field or value twice, and the first is used.
    DUPLICATE_ROW = Warning "duplicate-row";
}
