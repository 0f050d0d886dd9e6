//! The findings of this stage.

crate::finding::codes! {}
