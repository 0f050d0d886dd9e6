//! Words about fields: columns, types and marks.

super::words! {}
