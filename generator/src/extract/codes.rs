//! The findings of this stage.

crate::finding::codes! {
    /// A page is a template or a draft, so nothing was read from it.
    PAGE_SKIPPED = Note "page-skipped";
    /// A table is plainly about something other than the wire, such as permissions or changes.
    TABLE_SKIPPED = Note "table-skipped";
    /// No column of a table has a title that says what it holds.
    TABLE_NOT_UNDERSTOOD = Warning "table-not-understood";
    /// A table was read, but belongs to no type and no operation.
    TABLE_NOT_ATTACHED = Warning "table-not-attached";
    /// A JSON block fits no type and belongs to no operation.
    EXAMPLE_NOT_ATTACHED = Warning "example-not-attached";
    /// A JSON block sketches a shape with type names or placeholders, so it is not checked.
    EXAMPLE_IS_SKETCH = Note "example-is-sketch";
    /// A route is mentioned in passing, and no operation has it.
    ROUTE_NOT_ATTACHED = Warning "route-not-attached";
    /// An example request calls another route than the operation that it illustrates.
    ROUTE_MISMATCH = Warning "route-mismatch";
    /// A route has an evident slip, and was read as meant.
    ROUTE_TYPO = Warning "route-typo";
    /// A type's link leads to a missing page or heading, or to another type than it names.
    BROKEN_TYPE_LINK = Warning "broken-type-link";
    /// A type is neither built in nor defined by the pages.
    UNKNOWN_TYPE = Warning "unknown-type";
    /// Two tables give one field different types; the first was taken.
    CONFLICTING_TABLES = Warning "conflicting-tables";
    /// A decision was close, or a guess, and the other reading would change a call.
    UNSURE = Warning "unsure";
    /// The pages leave out something that the output needs, and a common convention was taken.
    ASSUMED = Note "assumed";
}
