//! Words about operations and the parts of a page.

super::words! {}
