//! The findings of this stage.

crate::finding::codes! {
    /// An entry of the config, or one of its keys, changes nothing.
    NO_EFFECT = Warning "no-effect";
}
