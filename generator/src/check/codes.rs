//! The findings of this stage.

crate::finding::codes! {
    /// An example has a key that its type's table lacks.
    UNKNOWN_KEY = Warning "unknown-key";
    /// An example has a HAL relation that its type's table lacks.
    UNKNOWN_LINK = Warning "unknown-link";
    /// An example has a value that its enum does not list.
    UNKNOWN_VALUE = Warning "unknown-value";
    /// A value in an example is not of the documented type.
    WRONG_TYPE = Warning "wrong-type";
    /// A complete example lacks a required field.
    MISSING_FIELD = Warning "missing-field";
    /// A required field is null in an example.
    UNEXPECTED_NULL = Warning "unexpected-null";
    /// A value in an example is outside the documented range or length.
    OUT_OF_RANGE = Warning "out-of-range";
    /// An example as a whole is not what its operation or section describes, or the model cannot read it.
    UNUSABLE_EXAMPLE = Warning "unusable-example";
    /// An optional field or an item is null in an example, and is now nullable.
    INFERRED_NULL = Note "inferred-null";
    /// An open enum allows any value, but this one differs from a listed one only in letter case.
    VALUE_CASE = Note "value-case";
    /// Fields or their types come from examples alone.
    INFERRED_TYPE = Note "inferred-type";
    /// An operation's body follows its examples: a list for one object, an envelope, or another object.
    RESHAPED_BODY = Note "reshaped-body";
    /// A request example sends a read-only field.
    READ_ONLY_SENT = Note "read-only-sent";
    /// An example is no fault of the pages, but cannot be tested: it leaves out a required field, or holds a placeholder.
    UNTESTED_EXAMPLE = Note "untested-example";
}
